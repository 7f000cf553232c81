/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import static io.mplste.controller.device.FakeInventory.failureOf;
import static io.mplste.controller.device.FakeInventory.resultOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.RequestChannel;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DiscoveryLockTest {
    private final Map<String, Function<Object, ?>> handlers = new HashMap<>();
    private final DiscoveryLock first = new DiscoveryLock(member("member-1"));
    private final DiscoveryLock second = new DiscoveryLock(member("member-2"));

    @Test
    void runOnOneMemberRefusesTheOthersAndAnyMemberStopsIt() {
        final var run = second.runAlone(stop -> stop);

        assertThat(failureOf(first.runAlone(stop -> stop))).hasMessageContaining("already running on member-2");
        resultOf(first.stopEverywhere());

        assertThat(run).isCompletedWithValue("It was cancelled");
        assertThat(first.runAlone(stop -> CompletableFuture.completedFuture("ran"))).isCompletedWithValue("ran");
    }

    @Test
    void memberThatHasLeftHoldsNoLock() {
        assertThat(second.runAlone(stop -> stop)).isNotDone();
        handlers.remove("member-2");

        assertThat(first.runAlone(stop -> CompletableFuture.completedFuture("ran"))).isCompletedWithValue("ran");
    }

    /** A member whose requests to the others are plain calls. */
    @SuppressWarnings("unchecked")
    private ControllerCluster member(final String name) {
        return proxy(ControllerCluster.class, (cluster, method, arguments) -> switch (method.getName()) {
            case "self" -> name;
            case "members" -> handlers.keySet();
            case "leader" -> Optional.of("member-1");
            case "openChannel" -> {
                handlers.put(name, (Function<Object, ?>) arguments[3]);
                yield proxy(RequestChannel.class, (channel, send, sent) -> handlers.get(sent[0]).apply(sent[1]));
            }
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    private static <T> T proxy(final Class<T> type, final InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
