/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.maintenance;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.controller.schedule.WindowProgress;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.maintenance.MaintenancePlanner;
import io.mplste.te.maintenance.MaintenanceWindow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.Window.Announced;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventFields.Change;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;

/** The events that a round calls for, and what to store so that no later leader publishes them again. */
final class WindowAnnouncements {
    record Announcement(String window, Change change, String detail) {
    }

    final Map<String, WindowProgress> progress = new TreeMap<>();
    final List<Announcement> events = new ArrayList<>();

    WindowAnnouncements(final List<MaintenanceWindow> windows, final Map<String, WindowProgress> before,
            final MaintenancePlanner.Plan plan, final TeGraph graph, final Instant now) {
        final var byName = Maps.uniqueIndex(windows, MaintenanceWindow::name);
        final var returning = plan.detours().values().stream().flatMap(detour -> detour.windows().stream())
            .collect(Collectors.toSet());
        for (var name : new TreeSet<>(Sets.union(byName.keySet(), before.keySet()))) {
            final var window = Optional.ofNullable(byName.get(name)).filter(found -> now.isBefore(found.end()));
            final var known = before.getOrDefault(name, WindowProgress.NONE);
            final var ends = window.map(found -> found.linkEnds(graph)).orElse(Map.of());
            final var after = window.filter(found -> found.isInForce(now)).isPresent()
                ? inForce(name, known, plan.statuses().get(name), ends)
                : new WindowProgress(notInForce(name, known, returning.contains(name)), 0, ends);
            if (!after.equals(WindowProgress.NONE)) {
                progress.put(name, after);
            }
        }
    }

    private WindowProgress inForce(final String name, final WindowProgress known, final Status status,
            final Map<String, ExplicitHop> ends) {
        final var told = known.announced().filter(announced -> announced != Announced.Ended);
        if (told.isEmpty()) {
            events.add(new Announcement(name, Change.Started, "has started"));
        }
        if (status.getState() != Status.State.Drained) {
            return new WindowProgress(told.or(() -> Optional.of(Announced.Started)), known.stranded(), ends);
        }
        final int stranded = status.nonnullStranded().size();
        if (!told.equals(Optional.of(Announced.Drained)) || stranded != known.stranded()) {
            events.add(new Announcement(name, Change.Modified,
                "is drained: " + status.nonnullMove().size() + " moved, " + stranded + " stranded"));
        }
        return new WindowProgress(Optional.of(Announced.Drained), stranded, ends);
    }

    private Optional<Announced> notInForce(final String name, final WindowProgress known, final boolean returning) {
        if (known.announced().isEmpty()) {
            return Optional.empty();
        }
        if (known.announced().orElseThrow() != Announced.Ended) {
            events.add(new Announcement(name, Change.Ended, returning ? "has ended, and paths return" : "has ended"));
        } else if (!returning) {
            events.add(new Announcement(name, Change.Modified, "has no path left to return"));
        }
        return Optional.of(Announced.Ended).filter(any -> returning);
    }
}
