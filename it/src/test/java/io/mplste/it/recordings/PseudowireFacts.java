/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.recordings;

import static io.mplste.it.harness.RestconfClient.entries;
import static io.mplste.it.harness.RestconfClient.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/**
 * What a walk and the controller must agree on about a pseudowire.
 *
 * @param tunnels each by name and tail end, since a Nokia router may have several of one name
 */
record PseudowireFacts(long id, String peer, String state, List<String> tunnels) {
    private static final String JUNIPER_PW = "1.3.6.1.4.1.2636.3.26.1.4.1.";
    private static final String SDP = "1.3.6.1.4.1.6527.3.1.2.4.4.3.1.";
    private static final String SDP_BIND = "1.3.6.1.4.1.6527.3.1.2.4.4.4.1.";

    static PseudowireFacts shown(final JsonNode pseudowire, final JsonNode tunnels) {
        return new PseudowireFacts(pseudowire.path("id").asLong(), pseudowire.path("peer").asText(),
            pseudowire.path("oper-status").asText(),
            entries(pseudowire.path("outer")).filter(outer -> outer.has("tunnel"))
                .map(outer -> entry(tunnels, "name", outer.path("tunnel").asText()))
                .map(tunnel -> TunnelFacts.routersName(tunnel) + " to " + tunnel.path("destination").asText())
                .toList());
    }

    static List<PseudowireFacts> decode(final SnmprecFile walk) {
        final var pseudowires = new ArrayList<PseudowireFacts>();
        walk.below(JUNIPER_PW + 15).forEach((row, status) -> pseudowires.add(junos(walk, row, status)));
        walk.below(SDP_BIND + 8).forEach((row, status) -> pseudowires.add(nokia(walk, row, status)));
        return pseudowires;
    }

    /** Junos gives a layer 2 circuit's ID as its site ID, and the peer's address as text. */
    private static PseudowireFacts junos(final SnmprecFile walk, final String row, final String status) {
        final var peer = walk.at(JUNIPER_PW + "10." + row);
        final var tunnel = walk.at(JUNIPER_PW + "12." + row);
        return new PseudowireFacts(Long.parseLong(walk.at(JUNIPER_PW + "7." + row)), peer,
            "2".equals(status) ? "up" : "down", tunnel.isEmpty() ? List.of() : List.of(tunnel + " to " + peer));
    }

    /** An SdpBindId is the SDP's number and the VC ID. The SDP's LSPs are those of the base router, and end with 0. */
    private static PseudowireFacts nokia(final SnmprecFile walk, final String row, final String status) {
        final var bindId = SnmprecFile.words(walk.at(SDP_BIND + "1." + row));
        final var peer = SnmprecFile.dotted(walk.at(SDP + "61." + bindId.get(0)));
        final var lsps = SnmprecFile.words(walk.below(SDP + 5).getOrDefault(bindId.get(0).toString(), ""));
        return new PseudowireFacts(bindId.get(1), peer, "1".equals(status) ? "up" : "down", lsps.stream()
            .takeWhile(lsp -> lsp != 0).map(lsp -> walk.at(TunnelFacts.NOKIA_LSP + "4.1." + lsp) + " to " + peer)
            .toList());
    }
}
