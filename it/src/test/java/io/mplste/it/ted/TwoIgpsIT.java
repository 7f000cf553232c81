/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two Junos routers of a network in which three routers run IS-IS beside OSPF. Their links are point-to-point in OSPF,
 * with cost 1, and LANs in IS-IS, with metric 10. The expected values are those of the walks' LSAs and LSPs.
 */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
class TwoIgpsIT {
    private static final String FROH = "junos-mx240-froh";
    private static final String OEDIPUS = "junos-m10i-oedipus";
    private static final List<String> ROUTERS_WITH_BOTH = List.of("10.255.3.51 froh 0001.1008.8500",
        "10.255.0.54 siegfried 0001.1025.5054", "10.255.0.62 oedipus 0001.1025.5062");
    private static final List<String> AREA_3 = List.of(
        "10.255.3.51 10.255.0.54 10.1.3.2 ospfv2 0.0.0.3 1 1 2000000000",
        "10.255.0.54 10.255.3.51 10.1.3.1 ospfv2 0.0.0.3 1 1 2000000000",
        "10.255.3.51 10.255.0.62 10.1.3.6 ospfv2 0.0.0.3 1 1 2000000000",
        "10.255.0.62 10.255.3.51 10.1.3.5 ospfv2 0.0.0.3 1 1 2000000000");

    @ParameterizedTest
    @CsvSource({FROH + "," + OEDIPUS, OEDIPUS + "," + FROH})
    void eachRouterAndLinkAppearsOnce(final String first, final String second, final RestconfClient restconf)
            throws IOException {
        try (var walks = new ServedWalks(restconf, ServedWalks.recorded(first), ServedWalks.recorded(second))) {
            final var ted = walks.ted();
            assertThat(nodes(ted)).containsExactlyInAnyOrderElementsOf(with(ROUTERS_WITH_BOTH, "10.255.1.52 - -",
                "10.255.1.55 - -", "segment-10.1.0.1 - -", "segment-10.1.0.5 - -"));
            assertThat(links(ted)).containsExactlyInAnyOrderElementsOf(with(AREA_3,
                "10.255.0.54 10.255.0.62 10.1.0.9 ospfv2 0.0.0.0 1 1 1000000000",
                "10.255.0.62 10.255.0.54 10.1.0.10 ospfv2 0.0.0.0 1 1 1000000000",
                "10.255.0.54 segment-10.1.0.1 10.1.0.2 ospfv2 0.0.0.0 1 1 1000000000",
                "10.255.1.55 segment-10.1.0.1 10.1.0.1 ospfv2 0.0.0.0 1 1 1000000000",
                "10.255.0.62 segment-10.1.0.5 10.1.0.6 ospfv2 0.0.0.0 1 1 1000000000",
                "10.255.1.52 segment-10.1.0.5 10.1.0.5 ospfv2 0.0.0.0 1 1 1000000000"));
            assertThat(ServedWalks.rows(ted.path("node"), "id", "device")).filteredOn(row -> !row.endsWith(" -"))
                .containsExactlyInAnyOrder("10.255.3.51 " + FROH, "10.255.0.62 " + OEDIPUS);
            assertThat(ServedWalks.rows(walks.computePath(FROH, "siegfried", "\"k\":5").path("path"), "node"))
                .containsExactly("10.255.3.51,10.255.0.54", "10.255.3.51,10.255.0.62,10.255.0.54");
        }
    }

    /** This router is not in OSPF's backbone area, where the link between the other two lies. */
    @Test
    void isisAddsTheLinkThatOspfDoesNotShow(final RestconfClient restconf) throws IOException {
        try (var walks = new ServedWalks(restconf, ServedWalks.recorded(FROH))) {
            final var ted = walks.ted();
            assertThat(nodes(ted))
                .containsExactlyInAnyOrderElementsOf(with(ROUTERS_WITH_BOTH, "segment-0001.1025.5062.02 - -"));
            assertThat(links(ted)).containsExactlyInAnyOrderElementsOf(with(AREA_3,
                "10.255.0.54 segment-0001.1025.5062.02 10.1.0.9 isis level-1 - 10 1000000000",
                "10.255.0.62 segment-0001.1025.5062.02 10.1.0.10 isis level-1 - 10 1000000000"));
        }
    }

    private static List<String> nodes(final JsonNode ted) {
        return ServedWalks.rows(ted.path("node"), "id", "name", "system-id");
    }

    private static List<String> links(final JsonNode ted) {
        return ServedWalks.rows(ted.path("link"), "source", "destination", "local-address", "protocol", "area",
            "te-metric", "igp-metric", "max-bandwidth");
    }

    private static List<String> with(final List<String> rows, final String... more) {
        return Stream.concat(rows.stream(), Stream.of(more)).toList();
    }
}
