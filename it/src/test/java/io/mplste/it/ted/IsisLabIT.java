/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import static io.mplste.it.harness.RestconfClient.entries;
import static io.mplste.it.harness.RestconfClient.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.LinkSpec;
import io.mplste.lab.topology.RouterSpec;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The TED of the lab's IS-IS network, against the facts of its topology file. */
@ExtendWith(SharedController.class)
class IsisLabIT {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final String TED = "mplste-ted:ted";
    private static final String SEGMENT = "segment";
    // Small LSPs, so that a cut link purges a fragment
    private static final Topology NETWORK =
        Topology.builtIn("isis").withNetwork("listen-on-ids: false").withAll("lsp-size: 512");
    // It is at both levels, and so sees every link
    private static final String SOURCE = "p2";

    /** One direction of a link, between host names. What is not known is -1. */
    private record Link(String source, String destination, long igpMetric, long teMetric, long bandwidth, long groups,
            long delay, Set<Long> srlgs) {
        Link withoutTe() {
            return new Link(source, destination, igpMetric, -1, -1, -1, -1, Set.of());
        }
    }

    private final RestconfClient restconf;

    IsisLabIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @AfterEach
    void removeDevices() {
        List.of("mplste-devices:devices", "mplste-intent:intent", "mplste-ownership:ownership")
            .forEach(restconf::delete);
        await().atMost(TIMEOUT).until(() -> restconf.get(TED).path("node").isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"isis,standard", "isis,cisco", "isis,nokia", "both,standard"})
    void theTedIsTheTopologyAsLinksAreCutAndRestored(final String igp, final String mib) throws IOException {
        try (var lab = Lab.start(NETWORK.withNetwork("igp: " + igp).withAll("isis-mib: " + mib))) {
            add(lab.router(SOURCE));
            assertTed(links());
            final var nodes = restconf.get(TED).path("node");
            assertThat(nodes).hasSize(lab.routers().size() + 1);
            lab.routers().forEach(router ->
                assertThat(entry(nodes, "id", router.id()).path("name").asText()).isEqualTo(router.name()));
            assertThat(entry(nodes, "name", SOURCE).path("device").asText()).isEqualTo(SOURCE);

            final var cut = new String[] {"metro", "p2-p4", "p1-p5"};
            Stream.of(cut).forEach(lab::failLink);
            assertTed(links(cut));
            Stream.of(cut).forEach(lab::restoreLink);
            assertTed(links());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"isis", "ospf", "both"})
    void withoutTeExtensionsTheLinksHaveOnlyTheirMetrics(final String igp) throws IOException {
        try (var lab = Lab.start(NETWORK.withNetwork("{te-extensions: false, igp: " + igp + "}"))) {
            add(lab.router(SOURCE));
            assertTed(links().map(Link::withoutTe));
        }
    }

    @Test
    void adjacenciesAloneGiveTheMap() throws IOException {
        try (var lab = Lab.start(NETWORK.withAll("isis-mib: adjacencies"))) {
            lab.routers().forEach(this::add);
            lab.routers().forEach(router -> restconf.poll(router.name()));
            assertTed(links().map(Link::withoutTe));

            lab.failLink("p1-p2");
            restconf.poll("p1");
            assertTed(links("p1-p2").map(Link::withoutTe));
        }
    }

    @ParameterizedTest
    @CsvSource({"standard,tear-after-summary", "standard,tear-between-tlvs", "cisco,tear-between-tlvs",
        "nokia,tear-after-summary"})
    void aTornWalkNeverShows(final String mib, final String fault) throws IOException {
        try (var lab = Lab.start(NETWORK.withAll("{lsp-size: 1492, isis-mib: " + mib + "}"))) {
            final var source = lab.router(SOURCE);
            add(source);
            assertTed(links());

            // A walk that is torn once is read again in the same poll
            lab.failLink("p1-p2");
            source.inject(fault + " 1");
            assertTed(links("p1-p2"));
            assertThat(source.faults()).isEmpty();

            source.inject(fault + " 1000000");
            assertTed(links("p1-p2"));

            source.heal();
            lab.restoreLink("p1-p2");
            assertTed(links());
        }
    }

    @Test
    void pathsAndTunnelsGoRoundAnOverloadedRouter() throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            add(lab.router("pe1"));
            assertThat(path("te")).containsExactly("pe1", "p1", "p2", "pe2");
            assertThat(path("delay")).containsExactly("pe1", "p1", "p5", "p4", "pe2");

            lab.router("p1").setOverload(true);
            lab.router("p2").setOverload(true);
            assertThat(path("te")).containsExactly("pe1", "p3", "p4", "pe2");

            restconf.call("mplste-intent:apply", """
                {"device":[{"name":"pe1","tunnel":[{"name":"t","destination":"192.0.2.2",
                  "path":[{"name":"main","bandwidth":"1000000000","compute":{}}]}]}]}""");
            restconf.poll("pe1");
            assertThat(restconf.get("mplste-network:network/device=pe1/tunnel=t").at("/path/0/status").asText())
                .isEqualTo("operational");
            assertThat(names(restconf.call("mplste-paths:tunnel-route", "{\"device\":\"pe1\",\"tunnel\":\"t\"}")))
                .containsExactly("pe1", "p3", "p4", "pe2");
        }
    }

    private void add(final LabRouter router) {
        restconf.setCommunity("isis", "private");
        restconf.addDevice(router.name(), router.port(), "isis");
    }

    private List<String> path(final String metric) {
        restconf.poll("pe1");
        return names(restconf.call("mplste-paths:compute-path",
            "{\"source\":\"pe1\",\"destination\":\"192.0.2.2\",\"metric\":\"" + metric + "\"}"));
    }

    private static List<String> names(final JsonNode output) {
        return entries(output.at("/path/0/node")).map(IsisLabIT::name).toList();
    }

    /** The router that a node ID stands for. Where no TE router ID is known, the ID is the system ID. */
    private static String name(final JsonNode id) {
        final var routerId = id.asText().replaceFirst("^1920\\.0000\\.20*", "192.0.2.");
        return NETWORK.routers().stream().filter(router -> router.id().toString().equals(routerId))
            .map(RouterSpec::name).findFirst().orElse(routerId.startsWith(SEGMENT) ? SEGMENT : routerId);
    }

    /** What the topology file says of the links that are not cut. */
    private static Stream<Link> links(final String... cut) {
        return NETWORK.links().stream().filter(link -> !List.of(cut).contains(link.name()))
            .flatMap(link -> link.ends().stream().map(end -> new Link(end,
                link.isMultiAccess() ? SEGMENT : link.ends().get(1 - link.ends().indexOf(end)),
                link.routing().metric(), link.members().get(0).metric(),
                link.members().stream().mapToLong(LinkSpec.Member::bandwidth).sum(), link.members().get(0).groups(),
                link.routing().delay().orElseThrow(),
                link.members().stream().flatMap(member -> member.srlgs().stream()).collect(Collectors.toSet()))));
    }

    private void assertTed(final Stream<Link> expected) {
        restconf.poll(SOURCE);
        assertThat(restconf.get(TED).path("link")).map(link -> new Link(name(link.path("source")),
                name(link.path("destination")), link.path("igp-metric").asLong(-1), link.path("te-metric").asLong(-1),
                link.path("max-bandwidth").asLong(-1), link.path("admin-groups").asLong(-1),
                link.path("delay").asLong(-1),
                entries(link.path("srlg")).map(JsonNode::asLong).collect(Collectors.toSet())))
            .containsExactlyInAnyOrderElementsOf(expected.toList());
    }
}
