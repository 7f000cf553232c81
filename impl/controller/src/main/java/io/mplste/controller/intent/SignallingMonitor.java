/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import io.mplste.api.ServiceException;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.spi.ReadScope;
import io.mplste.te.optimize.PathMove;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Reads head ends until they show paths on their new routes. It blocks. */
record SignallingMonitor(Map<String, ManagedDevice> devices, Duration timeout) {
    /** A head end that makes before it breaks never shows the path down, so a long wait would only lose traffic. */
    private static final Duration LONGEST_OUTAGE = Duration.ofSeconds(5);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    /** Gives why some move is not done, or nothing once all are. */
    Optional<String> await(final List<PathMove> moves) {
        final var waited = Stopwatch.createStarted();
        final var downSince = new HashMap<PathMove, Duration>();
        var waiting = moves;
        for (var pause = FIRST_PAUSE; true; pause = Comparators.min(pause.multipliedBy(2), LONGEST_PAUSE)) {
            waiting.stream().map(move -> move.tunnel().device()).distinct()
                .map(name -> devices.get(name).refresh(ReadScope.afterWriting(Set.of(ItemKind.Tunnel)))).toList()
                .forEach(CompletableFuture::join);
            waiting = waiting.stream().filter(move -> stateOf(move).filter(move::isDoneOn).isEmpty()).toList();
            if (waiting.isEmpty()) {
                return Optional.empty();
            }
            final var now = waited.elapsed();
            for (var move : waiting) {
                final boolean down = stateOf(move).filter(state -> !move.isUp(state)).isPresent();
                final var since = downSince.compute(move, (same, earlier) ->
                    down ? Objects.requireNonNullElse(earlier, now) : null);
                if (now.compareTo(timeout) >= 0 || since != null && now.minus(since).compareTo(LONGEST_OUTAGE) >= 0) {
                    return Optional.of("Device '" + move.tunnel().device() + "', " + move + ": " + why(move, down));
                }
            }
            pause(pause);
        }
    }

    static void pause(final Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceException(ErrorTag.OPERATION_FAILED, "The controller is stopping", e);
        }
    }

    private String why(final PathMove move, final boolean down) {
        final var view = devices.get(move.tunnel().device()).view();
        if (!view.isReachable()) {
            return view.whyUnreachable();
        }
        return down ? "It did not come up over " + move.describeRoute()
            : "It is not on its route over " + move.describeRoute() + " after " + timeout.toSeconds() + " s";
    }

    private Optional<Device> stateOf(final PathMove move) {
        final var view = devices.get(move.tunnel().device()).view();
        return view.network().filter(any -> view.isReachable());
    }
}
