/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import com.google.common.primitives.Longs;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A link between two routers, or a multi-access segment among more.
 *
 * @param configured whether the routers start with its TE links, or only with its interfaces
 * @param members the bundle's TE links; a plain link is its own only member
 */
public record LinkSpec(String place, String name, List<String> ends, Ip area, boolean bundle, boolean unnumbered,
        boolean configured, List<Member> members, Routing routing) {

    /**
     * What only the IGPs know of a link. It is the same in each direction.
     *
     * @param metric the IGP metric
     * @param delay in microseconds
     */
    public record Routing(long metric, Optional<Long> delay) {
        private static final long MAX_METRIC = 0xFFFF;
        private static final long MAX_DELAY = 0xFF_FFFF;

        static Routing of(final List<Member> members) {
            return new Routing(Longs.constrainToRange(members.get(0).metric, 1, MAX_METRIC), Optional.empty());
        }

        static Routing read(final YamlSection section, final List<Member> members) {
            return new Routing(section.number("igp-metric", 1, MAX_METRIC, of(members).metric),
                section.find("delay").map(value -> value.number(0, MAX_DELAY)));
        }
    }

    /**
     * A TE link over one port.
     *
     * @param guarded whether a second port protects it one for one
     */
    public record Member(long bandwidth, long metric, long groups, List<Long> srlgs, int switching, boolean guarded) {
    }

    private static final Map<String, Integer> SWITCHING = Map.of("psc1", 1, "psc2", 2, "psc3", 3, "psc4", 4,
        "l2sc", 51, "tdm", 100, "lsc", 150, "fsc", 200);

    public LinkSpec(final String place, final String name, final List<String> ends, final Ip area,
            final boolean bundle, final boolean unnumbered, final boolean configured, final List<Member> members) {
        this(place, name, ends, area, bundle, unnumbered, configured, members, Routing.of(members));
    }

    public boolean isMultiAccess() {
        return ends.size() > 2;
    }

    static LinkSpec read(final YamlSection section, final TopologyNames names) {
        section.get("ends").list().forEach(end -> end.oneOf(names.routers()));
        final var ends = section.get("ends").list().stream().map(YamlValue::text).toList();
        if (ends.size() < 2 || ends.size() > 14 || Set.copyOf(ends).size() < ends.size()) {
            throw section.get("ends").error("expected 2 to 14 different routers");
        }
        final var shared = member(section, new Member(10_000_000_000L, 10, 0, List.of(), 1, false), names);
        final List<Member> members = section.find("members").filter(YamlValue::isScalar)
            .map(count -> Collections.nCopies((int) count.number(1, 64), shared))
            .orElseGet(() -> section.each("members", (item, position) -> member(item, shared, names)));
        final boolean unnumbered = section.flag("unnumbered", false);
        if (ends.size() > 2 && (unnumbered || !members.isEmpty())) {
            throw section.error("a multi-access segment is numbered and has no members");
        }
        final var teLinks = members.isEmpty() ? List.of(shared) : members;
        return new LinkSpec(section.location(), section.text("name", String.join("-", ends)), ends,
            section.find("area").map(YamlValue::addressV4).orElse(Ip.v4(0)), !members.isEmpty(), unnumbered,
            section.flag("configured", true), teLinks, Routing.read(section, teLinks));
    }

    private static Member member(final YamlSection section, final Member shared, final TopologyNames names) {
        return new Member(section.rate("bandwidth", shared.bandwidth),
            section.number("metric", 0, YamlValue.MAX_UNSIGNED, shared.metric),
            names.mask(section, "groups", shared.groups),
            Stream.concat(shared.srlgs.stream(),
                section.list("srlgs").stream().map(srlg -> srlg.number(0, YamlValue.MAX_UNSIGNED))).distinct().toList(),
            section.find("switching").map(value -> value.oneOf(SWITCHING)).orElse(shared.switching),
            section.flag("protected", shared.guarded));
    }
}
