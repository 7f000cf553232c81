/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The TED and the bundles of lab networks, over RESTCONF. */
@ExtendWith(SharedController.class)
class TedIT {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final String TED = "mplste-ted:ted";
    private static final String DEVICE = "mplste-devices:devices/device=";
    private static final String TOPOLOGY = "network-topology:network-topology/topology=mplste-ted";

    /** A ring in which each TED form is served. */
    private static final String RING = """
        routers:
          - {name: a, ted: mib}
          - {name: b, form: rfc, ted: mib}
          - {name: c, ted: lsdb}
          - {name: d, form: rfc}
          - {name: e}
        links:
          - {ends: [a, b], metric: 7, bandwidth: 100G, srlgs: [4000000000]}
          - {ends: [b, c], members: 2}
          - {ends: [c, d], unnumbered: true}
          - {ends: [d, e]}
          - {ends: [e, a]}
        """;
    private static final int LINKS = 10;

    private final RestconfClient restconf;

    TedIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @AfterEach
    void removeDevices() {
        restconf.delete("mplste-devices:devices");
        await().atMost(TIMEOUT).until(() -> restconf.get(TED).path("node").isEmpty());
        await().atMost(TIMEOUT).until(() -> restconf.get(TOPOLOGY).path("link").isEmpty());
    }

    @Test
    void eachFormGivesTheSameLinks() throws IOException {
        try (var lab = Lab.start(Topology.parse(RING))) {
            final var seen = new HashSet<List<String>>();
            for (var name : List.of("a", "b", "c")) {
                add(lab.router(name));
                restconf.poll(name);
                final var ted = restconf.get(TED);
                assertThat(ted.path("link")).hasSize(LINKS);
                final var link = RestconfClient.entry(ted.path("link"), "te-metric", 7);
                assertThat(link.path("max-bandwidth").asText()).isEqualTo("100000000000");
                assertThat(link.path("srlg")).map(JsonNode::asLong).containsExactly(4_000_000_000L);
                assertThat(values(restconf.get(TOPOLOGY).path("link"), "link-id"))
                    .isEqualTo(values(ted.path("link"), "id"));
                seen.add(values(ted.path("link"), "id"));
                removeDevices();
            }
            assertThat(seen).hasSize(1);
        }
    }

    /** The TED MIBs have no IGP metric. */
    @Test
    void aRouterThatAloneShowsRouterLsasStaysASource() throws IOException {
        try (var lab = Lab.start(Topology.parse(RING))) {
            for (var name : List.of("a", "b", "c")) {
                add(lab.router(name));
                restconf.poll(name);
            }
            await().atMost(TIMEOUT).until(() -> sources(lab).contains("c"));
            assertThat(restconf.get(TED).path("link")).hasSize(LINKS).allMatch(link -> link.has("igp-metric"));
        }
    }

    @Test
    void twoSourcesServeAllAndAreReplacedWhenTheyFail() throws IOException {
        try (var lab = Lab.start(Topology.parse(RING.replaceAll(", ted: \\w+", "")))) {
            lab.routers().forEach(this::add);
            lab.routers().forEach(router -> restconf.poll(router.name()));
            await().atMost(TIMEOUT).until(() -> sources(lab).size() == 2);
            final var first = sources(lab);

            lab.failLink("d-e");
            restconf.poll(lab.routers().stream().map(LabRouter::name).filter(name -> !first.contains(name)).findFirst()
                .orElseThrow());
            assertThat(restconf.get(TED).path("link")).hasSize(LINKS - 2);

            lab.restoreLink("d-e");
            first.forEach(name -> lab.router(name).inject("silent"));
            first.forEach(restconf::poll);
            await().atMost(TIMEOUT).untilAsserted(() -> {
                assertThat(sources(lab)).hasSize(2).doesNotContainAnyElementsOf(first);
                assertThat(restconf.get(TED).path("link")).hasSize(LINKS);
                assertThat(restconf.get(TED).path("stale").asBoolean()).isFalse();
            });
        }
    }

    @Test
    void theLinksOfTheOnlySourceStayWhileItIsUnreachable() throws IOException {
        try (var lab = Lab.start(Topology.parse(RING))) {
            add(lab.router("a"));
            restconf.poll("a");
            lab.router("a").inject("silent");
            restconf.poll("a");
            assertThat(restconf.get(TED).path("link")).hasSize(LINKS).allMatch(link -> link.path("stale").asBoolean());

            lab.router("a").heal();
            restconf.poll("a");
            assertThat(restconf.get(TED).path("link")).hasSize(LINKS).noneMatch(link -> link.has("stale"));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void theBundleOfTheDraftsExampleComesOutRight(final Form form) throws IOException {
        try (var lab = Lab.start(Topology.builtIn("bundle-example").withForm(form))) {
            add(lab.router("r1"));
            restconf.poll("r1");
            final var bundle = restconf.get("mplste-network:network/device=r1/te-link=bundle-r2");
            assertThat(bundle.path("member")).map(JsonNode::asText).containsExactlyInAnyOrder("te-r2.1", "te-r2.2");
            assertThat(bundle.path("srlg")).map(JsonNode::asInt).containsExactlyInAnyOrder(10, 50);
            assertThat(bundle.path("te-metric").asInt()).isEqualTo(5);
            assertThat(bundle.path("admin-groups").asInt()).isEqualTo(3);
            // Two of the four ports of 10 Gbit/s only protect
            assertThat(values(bundle.path("bandwidth"), "unreserved")).hasSize(8).containsOnly("20000000000");
            assertThat(values(bundle.path("bandwidth"), "max-lsp")).hasSize(8).containsOnly("10000000000");
            assertThat(bundle.path("mismatch")).isEmpty();
            assertThat(bundle.path("difference")).isEmpty();
        }
    }

    private void add(final LabRouter router) {
        restconf.setCommunity("ted", "private");
        restconf.addDevice(router.name(), router.port(), "ted", "\"timeout\":1000", "\"retries\":2");
    }

    private List<String> sources(final Lab lab) {
        return lab.routers().stream().map(LabRouter::name)
            .filter(name -> restconf.get(DEVICE + name + "/status").path("ted-source").asBoolean()).toList();
    }

    private static List<String> values(final JsonNode list, final String leaf) {
        return RestconfClient.entries(list).map(entry -> entry.path(leaf).asText()).sorted().toList();
    }
}
