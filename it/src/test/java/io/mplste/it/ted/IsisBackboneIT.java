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
import io.mplste.it.recordings.SnmprecFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** The IS-IS backbone that an IOS XR router shows, against the test's own decoding and JGraphT's paths. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class IsisBackboneIT {
    private static final String WALK = "iosxr-isis";
    /** For each router. 108 gives all pairs. */
    private static final int DESTINATIONS = Integer.getInteger("mplste.destinations", 6);

    private final WalkedIsisNetwork network;
    private final ServedWalks walks;

    IsisBackboneIT(final RestconfClient restconf) throws IOException {
        network = new WalkedIsisNetwork(new SnmprecFile(ServedWalks.FOLDER, WALK));
        walks = new ServedWalks(restconf, ServedWalks.recorded(WALK));
    }

    @AfterAll
    void stop() throws IOException {
        walks.close();
    }

    @Test
    void everyRouterHasItsNameAndOverloadBit() {
        assertThat(network.routers()).hasSize(109).filteredOn(WalkedIsisNetwork.Router::overload).hasSize(45);
        assertThat(nodes("router").map(node -> new WalkedIsisNetwork.Router(node.path("id").asText(),
            node.path("system-id").asText(), node.path("name").asText(), node.path("overload").asBoolean())))
            .containsExactlyInAnyOrderElementsOf(network.routers());
        assertThat(walks.warnings(WALK)).noneMatch(text -> text.contains("LSP"));
    }

    @Test
    void everyPseudonodeIsASegment() {
        assertThat(nodes("segment").map(node -> node.path("id").asText())).hasSize(8)
            .containsExactlyInAnyOrderElementsOf(
                network.links().stream().filter(IgpLink::leavesSegment).map(IgpLink::source).distinct().toList());
    }

    @Test
    void everyNeighbourIsALinkWithoutBandwidth() {
        final var ted = walks.ted();
        assertThat(IgpLink.fromTed(ted)).containsExactlyInAnyOrderElementsOf(
            network.links().stream().filter(link -> !link.leavesSegment()).toList()).hasSize(522);
        assertThat(ServedWalks.rows(ted.path("link"), "protocol", "area", "igp-only", "inferred", "te-metric",
            "max-bandwidth", "max-reservable-bandwidth", "bandwidth")).containsOnly("isis level-2 true - - - - -");
    }

    /** Its isisSysID is 0931.7609.0107. */
    @Test
    void theDeviceIsItsNode() {
        assertThat(ServedWalks.rows(walks.ted().path("node"), "id", "name", "device"))
            .filteredOn(row -> !row.endsWith(" -")).containsExactly("93.176.90.107 pe1.byens " + WALK);
    }

    @Test
    void pathsAreAsCheapAsJgraphts() {
        final var random = new Random(1);
        for (var source : network.routers()) {
            final var graph = network.graphOf(source);
            final var cheapest = new DijkstraShortestPath<>(graph).getPaths(source.id());
            final var others = network.routers().stream().filter(router -> !router.equals(source))
                .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(others, random);
            for (var destination : others.subList(0, DESTINATIONS)) {
                final var reply = walks.computePath(source.name(), destination.systemId(), "\"metric\":\"igp\"");
                final var path = reply.at("/path/0");
                assertThat(List.of(path.path("cost").asDouble(Double.POSITIVE_INFINITY), weigh(graph, path)))
                    .as("from %s to %s: %s", source, destination, reply)
                    .containsOnly(cheapest.getWeight(destination.id()));
            }
        }
    }

    @Test
    void aRequestForBandwidthSaysThatNoneIsAdvertised() {
        assertThat(ServedWalks.rows(walks.computePath(WALK, "cr1.vals").path("path"), "cost", "available-bandwidth"))
            .containsExactly("110 -");

        final var reply = walks.computePath(WALK, "cr1.vals", "\"bandwidth\":\"1000000\"");
        assertThat(reply.path("path")).isEmpty();
        assertThat(reply.at("/no-path/message").asText()).containsPattern("(?i)advertise|unknown");
        assertThat(reply.path("no-path").has("max-bandwidth")).as("an unknown bandwidth is not 0: %s", reply).isFalse();
    }

    private Stream<JsonNode> nodes(final String kind) {
        return RestconfClient.entries(walks.ted().path("node")).filter(node -> kind.equals(node.path("kind").asText()));
    }

    /** The cost of a path's nodes in the graph, which is infinite if there is no path or the graph lacks a step. */
    private static double weigh(final Graph<String, DefaultWeightedEdge> graph, final JsonNode path) {
        final var nodes = RestconfClient.entries(path.path("node")).map(JsonNode::asText).toList();
        return IntStream.range(1, nodes.size())
            .mapToDouble(step -> graph.getAllEdges(nodes.get(step - 1), nodes.get(step)).stream()
                .mapToDouble(graph::getEdgeWeight).min().orElse(Double.POSITIVE_INFINITY))
            .reduce(Double::sum).orElse(Double.POSITIVE_INFINITY);
    }
}
