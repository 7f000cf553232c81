/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import io.mplste.lab.fault.Fault;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One router of a topology. */
public record RouterSpec(String place, String name, Ip id, Ip idV6, MibSpec mibs, AgentSpec agent, Ports ports,
        Services services, List<Fault> faults, IsisSpec isis) {

    public RouterSpec(final String place, final String name, final Ip id, final Ip idV6, final MibSpec mibs,
            final AgentSpec agent, final Ports ports, final Services services, final List<Fault> faults) {
        this(place, name, id, idV6, mibs, agent, ports, services, faults, IsisSpec.DEFAULT);
    }

    /**
     * The interfaces that belong to no link.
     *
     * @param indexes the ifIndex of those interfaces, of any kind, that do not take the next free one
     */
    public record Ports(List<String> access, long sparePorts, long spareTeLinks, Map<String, Long> indexes) {
        static Ports read(final YamlSection section) {
            return new Ports(
                section.find("interfaces").map(names -> names.list().stream().map(YamlValue::text).toList())
                    .orElse(List.of("ge0", "ge1")),
                section.number("spare-ports", 0, 10_000, 4), section.number("spare-te-links", 0, 10_000, 3),
                section.map("if-indexes", index -> index.number(1, Integer.MAX_VALUE)));
        }
    }

    /** The start-up configuration. {@code ftnMaps} gives rule names by interface name, or by {@code all}. */
    public record Services(Map<String, Long> adminGroups, List<TunnelSpec> tunnels, List<LspSpec> lsps,
            List<FtnRuleSpec> ftnRules, Map<String, List<String>> ftnMaps, List<PseudowireSpec> pseudowires) {

        static Services read(final YamlSection section, final TopologyNames names) {
            final var tunnels = section.each("tunnels", (item, position) -> TunnelSpec.read(item, position, names));
            final var lsps = section.each("lsps", (item, position) -> LspSpec.read(item, position, names));
            final var targets = new Targets(byName(section, tunnels, TunnelSpec::name),
                byName(section, lsps, LspSpec::name));
            final var rules = section.each("ftn-rules", (item, position) -> FtnRuleSpec.read(item, position, targets));
            final var rulesByName = byName(section, rules, FtnRuleSpec::name);
            return new Services(names.groups(), tunnels, lsps, rules,
                section.map("ftn-maps", map -> map.list().stream().map(rule -> rule.oneOf(rulesByName).name())
                    .toList()),
                section.each("pseudowires", (item, position) -> PseudowireSpec.read(item, position, names, targets)));
        }

        private static <T> Map<String, T> byName(final YamlSection section, final List<T> items,
                final Function<T, String> name) {
            return items.stream().collect(Collectors.toMap(name, item -> item, (first, second) -> {
                throw section.error("the name '" + name.apply(first) + "' is used twice");
            }));
        }
    }

    /** What a router's rules and pseudowires can point at. */
    record Targets(Map<String, TunnelSpec> tunnels, Map<String, LspSpec> lsps) {
    }

    static RouterSpec read(final YamlSection section, final Ip id, final int position, final TopologyNames names,
            final NetworkSpec network) {
        section.find("id");
        return new RouterSpec(section.location(), section.get("name").text(), id,
            Ip.parse("2001:db8::").orElseThrow().plus(position), MibSpec.read(section, network),
            AgentSpec.read(section, id, network), Ports.read(section), Services.read(section, names),
            section.list("faults").stream().map(RouterSpec::fault).toList(), IsisSpec.read(section, network));
    }

    private static Fault fault(final YamlValue value) {
        final var text = value.text();
        try {
            return Fault.parse(text);
        } catch (IllegalArgumentException e) {
            throw new TopologyException(value.location(), e.getMessage(), e);
        }
    }
}
