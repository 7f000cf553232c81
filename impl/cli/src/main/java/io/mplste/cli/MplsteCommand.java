/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli;

import com.google.gson.JsonPrimitive;
import io.mplste.cli.input.UserInput;
import io.mplste.cli.text.Screen;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.yang.binding.Rpc;
import org.opendaylight.yangtools.yang.binding.RpcInput;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.RpcError;

/** What all commands share: access to MD-SAL, {@code --json}, and the way in which they fail. */
public abstract class MplsteCommand implements Action {
    public static final String SCOPE = "mplste";

    @Reference
    private DataBroker broker;
    @Reference
    private RpcService rpcs;
    @Reference
    private DOMSchemaService schemas;
    @Reference
    private BindingNormalizedNodeSerializer serializer;
    @Reference
    private Session session;

    @Option(name = "--json", description = "Print JSON, in the form that RESTCONF gives it.")
    private boolean json;

    private final Screen screen = Screen.output();
    private boolean answered;

    /** Does the work, or throws a {@link Refusal}. */
    protected abstract void run();

    @Override
    public final Object execute() throws CommandException {
        try {
            run();
            return null;
        } catch (Refusal e) {
            // Karaf's ssh server loses standard error. It ends the last line itself, and sets the exit status
            if (!json) {
                screen.text(e.getMessage());
            } else if (!answered) {
                screen.text(asError(e.getMessage()));
            }
            throw new CommandException("", e.getMessage(), e);
        }
    }

    private static String asError(final String message) {
        return "{\"errors\": {\"error\": [{\"error-message\": " + new JsonPrimitive(message) + "}]}}";
    }

    protected final Datastore datastore() {
        return new Datastore(broker);
    }

    protected final YangJson yang() {
        return new YangJson(schemas.getGlobalContext(), serializer);
    }

    protected final Screen screen() {
        return screen;
    }

    protected final UserInput input() {
        return new UserInput(session);
    }

    protected final <I extends RpcInput, O extends RpcOutput, R extends Rpc<I, O>> O call(final Class<R> rpc,
            final I input) {
        final var result = Replies.await(rpcs.getRpc(rpc).invoke(input));
        if (!result.isSuccessful()) {
            throw new Refusal(result.getErrors().stream().map(RpcError::getMessage).collect(Collectors.joining("\n")));
        }
        return result.getResult();
    }

    /** Prints the result as JSON if that was asked for, and otherwise runs what prints it for people. */
    protected final void show(final Supplier<String> asJson, final Runnable forPeople) {
        if (json) {
            asJson.get().lines().forEach(screen::line);
            answered = true;
        } else {
            forPeople.run();
        }
    }

    /** Reports a change that has no result. */
    protected final void confirm(final String message) {
        show(() -> "{}", () -> screen.line(message));
    }

    protected final void warnIfStale(final Boolean stale) {
        if (Boolean.TRUE.equals(stale)) {
            screen.line("Stale: this rests in part on routers that no longer answer.");
        }
    }
}
