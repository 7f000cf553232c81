/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.recordings;

import static io.mplste.it.harness.RestconfClient.entries;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a walk and the controller must agree on about a tunnel.
 *
 * @param bandwidth the bit/s of all its paths together
 * @param routes the recorded route of each path that has one, from head to tail
 */
record TunnelFacts(String name, String role, String source, String destination, String state, long bandwidth,
        List<List<String>> routes) {
    static final String NOKIA_LSP = "1.3.6.1.4.1.6527.3.1.2.6.1.1.";

    private static final String NOKIA_PATH = "1.3.6.1.4.1.6527.3.1.2.6.4.1.";
    private static final String DRAFT_AR_HOP_ADDRESS = "1.3.6.1.3.95.1.8.1.4.";
    private static final String TUNNEL = "1.3.6.1.2.1.10.166.3.2.2.1.";
    private static final String AR_HOP_ADDRESS = "1.3.6.1.2.1.10.166.3.2.7.1.4.";
    private static final String OSPF_ROUTER_ID = "1.3.6.1.2.1.14.1.1.0";
    private static final List<String> ROLES = List.of("head", "transit", "tail");

    static TunnelFacts shown(final JsonNode tunnel) {
        return new TunnelFacts(routersName(tunnel), tunnel.path("role").asText(), tunnel.path("source").asText(),
            tunnel.path("destination").asText(), tunnel.path("oper-status").asText(),
            entries(tunnel.path("path")).mapToLong(path -> path.path("bandwidth").asLong()).sum(),
            entries(tunnel.path("path")).map(path -> entries(path.path("recorded-route").path("hop"))
                .map(hop -> hop.path("address").asText()).toList()).filter(hops -> !hops.isEmpty()).toList());
    }

    /** The name without the indexes by which the controller tells tunnels of one name apart. */
    static String routersName(final JsonNode tunnel) {
        return tunnel.path("name").asText().replaceFirst("~.*", "");
    }

    static List<TunnelFacts> decode(final SnmprecFile walk) {
        final var tunnels = new ArrayList<TunnelFacts>();
        walk.below(TUNNEL + 5).forEach((row, name) -> tunnels.add(junos(walk, row, name)));
        walk.below(NOKIA_LSP + 4).forEach((row, name) -> tunnels.add(nokia(walk, row, name)));
        return tunnels;
    }

    /** A row of RFC 3812's table, of which these walks have one for each tunnel. */
    private static TunnelFacts junos(final SnmprecFile walk, final String row, final String name) {
        final var index = row.split("\\.");
        // The resource pointer names mplsTunnelResourceMaxRate, in kbit/s
        final var rate = walk.at(walk.at(TUNNEL + "17." + row));
        final var hops = new ArrayList<>(walk.below(AR_HOP_ADDRESS + walk.at(TUNNEL + "22." + row)).values().stream()
            .map(SnmprecFile::dotted).toList());
        if (!hops.isEmpty()) {
            // Junos lists the hops towards the head, nearest first, then itself, then those towards the tail
            final int self = hops.indexOf(walk.at(OSPF_ROUTER_ID));
            Collections.reverse(hops.subList(0, self));
            if (self == 0) {
                // The head is no hop of its own route
                hops.remove(0);
            }
        }
        return new TunnelFacts(name, ROLES.get(Integer.parseInt(walk.at(TUNNEL + "10." + row)) - 1),
            SnmprecFile.dottedNumber(index[2]), SnmprecFile.dottedNumber(index[3]),
            "1".equals(walk.at(TUNNEL + "35." + row)) ? "up" : "down", rate == null ? 0 : Long.parseLong(rate) * 1000,
            hops.isEmpty() ? List.of() : List.of(hops));
    }

    private static TunnelFacts nokia(final SnmprecFile walk, final String row, final String name) {
        // In these walks, vRtrMplsLspPathLspId starts with the sender, an LSP number and the end point
        final var lspId = walk.below(NOKIA_PATH + "20." + row).values().iterator().next();
        return new TunnelFacts(name, "head", SnmprecFile.dotted(lspId), SnmprecFile.dotted(lspId.substring(6)),
            "2".equals(walk.at(NOKIA_LSP + "6." + row)) ? "up" : "down",
            walk.below(NOKIA_PATH + "31." + row).values().stream().mapToLong(Long::parseLong).sum() * 1_000_000,
            walk.below(NOKIA_PATH + "22." + row).values().stream()
                .map(list -> List.copyOf(walk.below(DRAFT_AR_HOP_ADDRESS + list).values()))
                .filter(hops -> !hops.isEmpty()).toList());
    }
}
