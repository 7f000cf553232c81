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

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Recorded LSPs, LSAs and adjacencies, against what FRR and tshark make of them. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
class RecordedIgpIT {
    private static final String DEVICE = "recorded";
    private static final String OSPF_WALK = "frr-ospf-te-delay";
    private static final Set<String> FRR_ROUTERS =
        IntStream.rangeClosed(1, 4).mapToObj(FrrNetwork::id).collect(ImmutableSet.toImmutableSet());
    /** After the headers of the file, the packet, Ethernet, the VLAN and LLC. */
    private static final int LSP_IN_PCAP = 24 + 16 + 14 + 4 + 3;

    private final RestconfClient restconf;

    @TempDir
    private Path folder;

    RecordedIgpIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @ParameterizedTest
    @EnumSource
    void frrsLspsGiveFrrsTed(final LspTableForm form) throws IOException {
        final var database = frrDatabase();
        final var frrTed = new ObjectMapper().readTree(read("isis/frr-ted.json")).path("ted");
        try (var walks = serve(form.lines(frrLsps()))) {
            final var ted = walks.ted();
            assertThat(walks.warnings(DEVICE)).isEmpty();
            assertThat(ServedWalks.rows(ted.path("node"), "id", "name")).hasSize(5)
                .containsAll(ServedWalks.rows(frrTed.path("vertices"), "router-id", "name"));
            assertThat(RestconfClient.entry(ted.path("node"), "device", DEVICE).path("name").asText()).isEqualTo("r1");
            assertThat(IgpLink.fromTed(ted)).hasSize(11).containsExactlyInAnyOrderElementsOf(database.links());
            assertThat(ShownLink.fromTed(ted)).containsExactlyInAnyOrderElementsOf(database.teLinks())
                .allMatch(link -> link.delays().size() == 4 && link.loss().size() == 1);
            assertThat(ServedWalks.rows(ted.path("link"), "protocol", "area", "igp-only"))
                .containsOnly("isis level-2 -");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anLspThatDoesNotFitItsChecksumIsNotBelieved(final LspTableForm form) throws IOException {
        // The host name r4 becomes r5
        try (var walks = serve(form.lines(frrLsps()).map(line -> line.replace("|7234", "|7235")
                .replace("89027234", "89027235")))) {
            final var ted = walks.ted();
            assertThat(ted.findValuesAsText("name")).containsExactlyInAnyOrder("r1", "r2", "r3");
            assertThat(IgpLink.fromTed(ted)).hasSize(9);
            await().untilAsserted(() -> assertThat(walks.warnings(DEVICE))
                .anyMatch(text -> text.contains("1920.0000.2004.00-00 has a bad checksum")));
        }
    }

    @Test
    void pathsWithinADelayAreTheCheapestOfAll() throws IOException {
        final var links = frrDatabase().teLinks();
        try (var walks = serve(LspTableForm.ISIS_MIB.lines(frrLsps()))) {
            for (var ends : Sets.combinations(FRR_ROUTERS, 2).stream().map(List::copyOf).toList()) {
                final var all = simplePaths(links, ends.subList(0, 1), ends.get(1)).toList();
                assertThat(all).hasSizeGreaterThan(2);
                for (long bound : all.stream().flatMap(path -> Stream.of(path.delay() - 1, path.delay())).toList()) {
                    final var reply = walks.computePath(ends.get(0), ends.get(1), "\"max-delay\":\"" + bound + "\"");
                    final var found = RestconfClient.entries(reply.path("path"))
                        .map(path -> new PathSums(path.path("cost").asLong(), path.path("delay").asLong())).toList();
                    final var fitting = all.stream().filter(path -> path.delay() <= bound).toList();
                    assertThat(found).as("%s within %d: %s", ends, bound, reply).isSubsetOf(fitting).map(PathSums::cost)
                        .isEqualTo(fitting.stream().map(PathSums::cost).sorted().limit(1).toList());
                }
                assertThat(walks.computePath(ends.get(0), ends.get(1), "\"metric\":\"delay\"").at("/path/0/cost")
                    .asLong()).isEqualTo(all.stream().mapToLong(PathSums::delay).min().orElseThrow());
            }
        }
    }

    /** Each neighbour is there twice, with a narrow and with a wide metric. */
    @Test
    void aJunosLspGivesWhatTsharkDecodes() throws IOException {
        final var pcap = Files.readAllBytes(ServedWalks.FOLDER.resolve("isis/junos-vmx-lsp.pcap"));
        final var text = read("isis/junos-vmx-lsp.txt");
        final var id = ShownLink.one(text, "Traffic Engineering Router ID: (\\S+)");
        final var expected = Splitter.on("IS neighbor ID: ").splitToStream(text).skip(1).map(entry -> String.join(" ",
            id, IgpLink.SEGMENT + ShownLink.one(entry, "^(\\S+)"), ShownLink.one(entry, "Metric: (\\d+)\\s+SubCLV"),
            ShownLink.one(entry, "IPv4 interface address: (\\S+)"), ShownLink.one(entry, "Local Identifier: (\\d+)"),
            ShownLink.one(entry, "Maximum link bandwidth: (\\d+)\\.00 Mbps") + "000000",
            ShownLink.one(entry, "Reservable link bandwidth: (\\d+)\\.00 Mbps") + "000000", "0")).toList();

        try (var walks = serve(LspTableForm.ISIS_MIB.lines(
                List.of(Arrays.copyOfRange(pcap, LSP_IN_PCAP, pcap.length))))) {
            final var ted = walks.ted();
            assertThat(ServedWalks.rows(ted.path("node"), "id", "name", "system-id", "device")).hasSize(4).contains(
                String.join(" ", id, ShownLink.one(text, "Hostname: (\\S+)"), ShownLink.one(text, "LSP-ID: (.{14})"),
                    DEVICE));
            assertThat(ServedWalks.rows(ted.path("link"), "source", "destination", "igp-metric", "local-address",
                "local-id", "max-bandwidth", "max-reservable-bandwidth", "admin-groups"))
                .hasSize(3).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(ted.findValuesAsText("unreserved")).hasSize(24).map(bits -> bits.replaceFirst("0{6}$", ".00"))
                .isEqualTo(ShownLink.all(text, "priority level \\d: (\\S+) Mbps"));
        }
    }

    @Test
    void ospfsDelayAndLossAreWhatFrrDecodes() throws IOException {
        try (var walks = new ServedWalks(restconf, ServedWalks.recorded(OSPF_WALK))) {
            assertThat(walks.warnings(OSPF_WALK)).isEmpty();
            assertThat(ShownLink.fromTed(walks.ted())).hasSize(11)
                .containsExactlyInAnyOrderElementsOf(ShownLink.fromFrrOspf(read(OSPF_WALK + ".txt")))
                .allMatch(link -> link.delays().size() == 4 && link.loss().size() == 1);
        }
    }

    /** The router LSAs have the same links as the TE LSAs, each with cost 10. */
    @Test
    void ospfWithoutTeLsasGivesTheSameMap() throws IOException {
        final var opaque = Pattern.compile("^1\\.3\\.6\\.1\\.2\\.1\\.14\\.4\\.1\\.\\d\\.0\\.0\\.0\\.0\\.10\\.");
        try (var walks = serve(read(OSPF_WALK + ".snmprec").lines().filter(opaque.asPredicate().negate()))) {
            assertThat(ServedWalks.rows(walks.ted().path("link"), "source", "destination", "local-address",
                "igp-metric", "igp-only", "max-bandwidth", "bandwidth")).hasSize(11)
                .containsExactlyInAnyOrderElementsOf(ShownLink.fromFrrOspf(read(OSPF_WALK + ".txt")).stream()
                    .map(link -> String.join(" ", link.source(), link.destination(), link.localAddresses().get(0),
                        "10 true - -")).toList());
            assertThat(ServedWalks.rows(walks.computePath(DEVICE, FrrNetwork.id(3)).path("path"), "cost", "node"))
                .containsExactly("10 192.0.2.1,segment-203.0.113.3,192.0.2.3");
        }
    }

    /** The walk is r1's, so the TED has what r1 advertises, and the way back from its neighbours. */
    @Test
    void adjacenciesGiveTheLinksOfOneRouter() throws IOException {
        final var own = FrrIsisDatabase.systemId(1);
        final var expected = new FrrIsisDatabase(read("isis/frr-database.txt"), FrrIsisDatabase::systemId).links()
            .stream().filter(link -> link.source().equals(own) || link.destination().contains(own))
            .map(link -> link.source() + " " + link.destination()
                + (link.source().equals(own) ? " " + link.metric() + " -" : " - true") + " true level-2").toList();

        try (var walks = new ServedWalks(restconf, ServedWalks.recorded("frr-isis"))) {
            final var ted = walks.ted();
            assertThat(ServedWalks.rows(ted.path("link"), "source", "destination", "igp-metric", "inferred", "igp-only",
                "area")).hasSize(7).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(ServedWalks.rows(ted.path("node"), "id", "name", "device")).containsExactlyInAnyOrder(
                own + " - frr-isis", "1920.0000.2002 r2 -", "1920.0000.2003 r3 -", "1920.0000.2004 r4 -",
                "segment-1920.0000.2001.04 - -");
        }
    }

    private record PathSums(long cost, long delay) {
    }

    /** Every way to go on from the nodes visited so far. Leaving a segment costs nothing and takes no time. */
    private static Stream<PathSums> simplePaths(final List<ShownLink> links, final List<String> visited,
            final String destination) {
        final var node = Iterables.getLast(visited);
        if (node.equals(destination)) {
            return Stream.of(new PathSums(0, 0));
        }
        final boolean segment = node.startsWith(IgpLink.SEGMENT);
        return links.stream().filter(link -> node.equals(segment ? link.destination() : link.source()))
            .flatMap(link -> {
                final var next = segment ? link.source() : link.destination();
                return visited.contains(next) ? Stream.empty()
                    : simplePaths(links, Stream.concat(visited.stream(), Stream.of(next)).toList(), destination)
                        .map(rest -> segment ? rest
                            : new PathSums(rest.cost() + link.metric(), rest.delay() + link.delays().get(0)));
            });
    }

    private ServedWalks serve(final Stream<String> lines) throws IOException {
        return new ServedWalks(restconf, Files.write(folder.resolve(DEVICE + ".snmprec"), lines.toList()));
    }

    private static FrrIsisDatabase frrDatabase() throws IOException {
        return new FrrIsisDatabase(read("isis/frr-database.txt"), FrrNetwork::id);
    }

    private static List<byte[]> frrLsps() throws IOException {
        return read("isis/frr-lsps.hex").lines().map(HexFormat.of()::parseHex).toList();
    }

    private static String read(final String file) throws IOException {
        return Files.readString(ServedWalks.FOLDER.resolve(file));
    }
}
