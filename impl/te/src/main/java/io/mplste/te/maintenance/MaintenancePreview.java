/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.te.graph.OptionalLeaves;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.StatusBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.Clash;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.ClashBuilder;

/** What the windows that have not started would do in the network as it is, and which windows clash. */
public final class MaintenancePreview {
    public static final MaintenancePreview NONE = new MaintenancePreview();

    private static final String CUT_SHORT = "The preview is incomplete, since those of earlier windows took too long";

    private final Map<String, Status> scheduled = new HashMap<>();
    private final ListMultimap<String, Clash> clashes = ArrayListMultimap.create();
    private final Set<String> incomplete = new HashSet<>();

    private MaintenancePreview() {
    }

    /** The windows are those that have not ended, by their starts. */
    MaintenancePreview(final DrainSimulation simulation, final PathPositions present, final List<WindowDrain> windows,
            final BooleanSupplier inTime) {
        final var now = simulation.now();
        var positions = present;
        var inForce = windows.stream().filter(window -> window.window().isInForce(now)).toList();
        for (var start : windows.stream().map(window -> window.window().start()).filter(now::isBefore).distinct()
                .toList()) {
            final var starting = windows.stream().filter(window -> window.window().start().equals(start)).toList();
            if (!inTime.getAsBoolean()) {
                starting.forEach(window -> incomplete.add(window.name()));
                continue;
            }
            // Paths return from the windows that have ended by then
            positions = simulation.settle(positions,
                inForce.stream().filter(window -> !window.window().end().isBefore(start)).toList()).positions;
            inForce = windows.stream().filter(window -> window.window().isInForce(start)).toList();
            final var round = simulation.settle(positions, inForce);
            starting.forEach(window ->
                scheduled.put(window.name(), new WindowStatusBuilder(round, window, now).scheduled()));
            positions = round.positions;
        }
        findClashes(new ClashFinder(simulation, present), windows, inTime);
    }

    private void findClashes(final ClashFinder finder, final List<WindowDrain> windows, final BooleanSupplier inTime) {
        for (int position = 0; position < windows.size(); position++) {
            final var one = windows.get(position);
            for (var other : windows.subList(0, position)) {
                if (!one.window().overlaps(other.window())) {
                    continue;
                }
                if (inTime.getAsBoolean()) {
                    finder.clash(one, other).ifPresent(reason -> {
                        clashes.put(one.name(), new ClashBuilder().setWindow(other.name()).setReason(reason).build());
                        clashes.put(other.name(), new ClashBuilder().setWindow(one.name()).setReason(reason).build());
                    });
                } else {
                    incomplete.addAll(List.of(one.name(), other.name()));
                }
            }
        }
    }

    public boolean isComplete() {
        return incomplete.isEmpty();
    }

    /** The whole status of a window, which is what the plan tells of it, or else what this preview does. */
    public Status status(final MaintenanceWindow window, final MaintenancePlanner.Plan plan, final Instant now) {
        final var name = window.name();
        final var planned = plan.statuses().get(name);
        if (!now.isBefore(window.end())) {
            return planned != null ? planned : new StatusBuilder().setState(Status.State.Ended).build();
        }
        final var known = planned != null ? planned : scheduled.get(name);
        final var status = known != null ? new StatusBuilder(known)
            : new StatusBuilder().setState(Status.State.Scheduled);
        if (incomplete.contains(name)) {
            status.setWarning(Stream.concat(OptionalLeaves.all(status.getWarning()).stream(), Stream.of(CUT_SHORT))
                .toList());
        }
        return status.setClash(List.copyOf(clashes.get(name))).build();
    }
}
