/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A configured TE link as it works now.
 *
 * @param members the TE links that it bundles
 * @param components its own component links, and its members'
 * @param working those components that are up and not merely protecting
 */
public record SimulatedTeLink(SimulatedInterface owner, SimulatedInterface.TeSettings settings,
        List<SimulatedTeLink> members, List<SimulatedInterface> components, List<SimulatedInterface> working) {

    public SimulatedTeLink {
        members = List.copyOf(members);
        components = List.copyOf(components);
        working = List.copyOf(working);
    }

    static SimulatedTeLink of(final SimulatedInterface owner) {
        final var members = owner.lower().stream().filter(below -> below.teSettings().isPresent())
            .map(SimulatedTeLink::of).toList();
        final var components = new ArrayList<>(
            owner.lower().stream().filter(below -> below.component().isPresent()).toList());
        final var working = new ArrayList<>(working(components));
        for (var member : members) {
            components.addAll(member.components);
            working.addAll(member.working);
        }
        return new SimulatedTeLink(owner, owner.teSettings().orElseThrow(), members, components,
            owner.isEnabled() ? working : List.of());
    }

    // Each primary that is down hands its traffic to one secondary
    private static List<SimulatedInterface> working(final List<SimulatedInterface> components) {
        final var byRole = components.stream()
            .collect(Collectors.partitioningBy(port -> port.component().orElseThrow().primary()));
        return Stream.concat(byRole.get(true).stream(), byRole.get(false).stream()).filter(SimulatedInterface::isUp)
            .limit(byRole.get(true).size()).toList();
    }

    public long metric() {
        return inherited(SimulatedInterface.TeSettings::metric);
    }

    public long groups() {
        return inherited(SimulatedInterface.TeSettings::groups);
    }

    private long inherited(final ToLongFunction<SimulatedInterface.TeSettings> setting) {
        final long own = setting.applyAsLong(settings);
        return own != 0 || members.isEmpty() ? own : members.get(0).inherited(setting);
    }

    public List<Long> srlgs() {
        return Stream.concat(settings.srlgs().stream(), members.stream().flatMap(member -> member.srlgs().stream()))
            .distinct().sorted().toList();
    }

    public long reservable() {
        return working.stream().mapToLong(port -> port.component().orElseThrow().reservable()).sum();
    }

    public long unreserved(final int priority) {
        return working.stream().mapToLong(port -> port.unreserved(priority)).sum();
    }

    public long maxLsp(final int priority) {
        return working.stream().mapToLong(port -> port.unreserved(priority)).max().orElse(0);
    }

    /** Whether the members disagree on something that a bundle needs them to share. */
    public boolean isMismatched() {
        return members.stream().map(member -> List.of(member.metric(), member.groups(), member.settings.switching()))
            .distinct().count() > 1;
    }

    Optional<SimulatedLink> link() {
        return working.stream().flatMap(port -> port.cable().stream()).map(SimulatedCable::link).findFirst();
    }
}
