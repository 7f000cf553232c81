/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.mplste.fuzz.FuzzTarget;
import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.net.SimulatedNetwork;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A topology file, and the routers that are built from it, short of their sockets. */
public final class TopologyTarget implements FuzzTarget {
    private static final List<String> SEEDS = List.of("""
        admin-groups: {gold: 1}
        defaults: {form: rfc}
        routers:
          - name: a
            id: 192.0.2.9
            tunnels:
              - {name: t, to: b, bandwidth: 2.5G, exclude: [gold], paths: [{name: p, route: [b loose]}]}
            lsps: [{name: s, interface: xe-b, label: 150, next-hop: b}]
            ftn-rules:
              - {name: r, destination: 203.0.113.0/24, source-port: 1-2, tunnel: t}
              - {name: q, source: '2001:db8::1-2001:db8::9', lsp: s, pointer: 1.3.6}
            ftn-maps: {all: [r, q]}
            pseudowires: [{name: w, id: 100, peer: b, tunnels: [t]}]
          - {name: b, form: draft, ted: lsdb}
        links: [{ends: [a, b], groups: [gold], metric: 5, srlgs: [10]}]
        """, """
        {"routers": [{"name": "a", "roots": {"TE-MIB": "1.3.6.1.3.9"}, "faults": ["too-big 484"],
          "users": [{"name": "u", "auth": "sha256", "auth-password": "password"}]}, {"name": "b"}],
         "links": [{"ends": ["a", "b"], "members": [{"srlgs": [1]}, {}], "protected": true}]}
        """);

    @Override
    public List<byte[]> seeds() {
        return SEEDS.stream().map(seed -> seed.getBytes(StandardCharsets.UTF_8)).toList();
    }

    @Override
    public List<String> words() {
        return List.of(", index: 1", ", members: 2", ", unnumbered: true", ", te-mib: false", ", drop: true",
            ", setup-priority: 7", ", type: secondary", ", class: 63", ", area: 0.0.0.1", ", name: a", "&x ", "*x",
            "4294967295", "9999999999", "4T", "'::1'", "[]", "{}");
    }

    @Override
    public boolean accepts(final byte[] input) {
        try {
            final var topology = Topology.parse(new String(input, StandardCharsets.UTF_8));
            assertEquals(topology.routers().size(), AgentMibs.install(new SimulatedNetwork(topology)).size());
            return true;
        } catch (TopologyException e) {
            assertTrue(e.getMessage().startsWith("topology"), e::getMessage);
            return false;
        }
    }
}
