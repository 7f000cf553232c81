/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands one running controller to all test classes, as a {@link ControllerProcess} or {@link RestconfClient} parameter,
 * since starting one is slow. Devices, credentials, intent and maintenance windows are removed after each class.
 */
public final class SharedController implements ParameterResolver, AfterAllCallback {
    private record Running(ControllerProcess controller) implements CloseableResource {
        @Override
        public void close() {
            controller.close();
        }
    }

    @Override
    public boolean supportsParameter(final ParameterContext parameter, final ExtensionContext context) {
        final var type = parameter.getParameter().getType();
        return type == ControllerProcess.class || type == RestconfClient.class;
    }

    @Override
    public Object resolveParameter(final ParameterContext parameter, final ExtensionContext context) {
        final var controller = controller(context);
        return parameter.getParameter().getType() == ControllerProcess.class ? controller : controller.restconf();
    }

    @Override
    public void afterAll(final ExtensionContext context) {
        final var restconf = controller(context).restconf();
        for (var tree : List.of("mplste-planning:maintenance", "mplste-devices:devices", "mplste-intent:intent",
                "mplste-ownership:ownership")) {
            restconf.delete(tree);
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> restconf.get("mplste-network:network").isEmpty()
            && restconf.get("mplste-ted:ted").path("link").isEmpty()
            && restconf.get("mplste-detours:detours").isEmpty());
        restconf.get("mplste-devices:devices").path("credentials").forEach(credentials ->
            restconf.call("mplste-devices:delete-credentials", "{\"name\":" + credentials.path("name") + "}"));
    }

    private static ControllerProcess controller(final ExtensionContext context) {
        return context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(Running.class, key -> {
            try {
                final var controller = ControllerProcess.install("shared");
                return new Running(controller.start(ControllerProcess.QUICK_START + " "
                    + HostsFile.install(controller)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }, Running.class).controller();
    }
}
