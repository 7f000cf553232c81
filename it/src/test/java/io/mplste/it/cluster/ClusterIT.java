/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.EventStream;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.restconf.RestconfChecks;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.LabTunnel;
import io.mplste.lab.demo.ClusterMemberSpec;
import io.mplste.lab.demo.ControllerInstallation;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Three controllers and the demo's network. Starting them is slow, so the tests follow each other on one cluster. */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final Duration TIMEOUT = Duration.ofMinutes(3);
    private static final String TAPPED = "pe1";
    private static final String WINDOW = "mplste-planning:maintenance/window=w";

    private final List<ControllerProcess> members = new ArrayList<>();
    private PartitionProxy partitionProxy;
    private Lab lab;
    private RecordingSnmpProxy snmpProxy;
    private List<Set<String>> homes;

    @BeforeAll
    void start() throws IOException {
        partitionProxy = new PartitionProxy(3);
        lab = Lab.start(Topology.demo());
        snmpProxy = new RecordingSnmpProxy(lab.router(TAPPED).port());
        for (var spec : partitionProxy.specs()) {
            final var member = ControllerProcess.install("member-" + spec.number());
            member.installation().join(spec);
            keepOneSeedNode(member, spec);
            members.add(member);
        }
        ControllerInstallation.shareKey(members.stream().map(ControllerProcess::installation).toList());
        for (var member : members) {
            member.launch(ControllerProcess.QUICK_START);
        }
        members.forEach(ControllerProcess::awaitReady);
        awaitMembers(3, at(0));

        at(1).setCommunity("lab", "private");
        for (var router : lab.routers()) {
            final boolean tapped = TAPPED.equals(router.name());
            at(0).addDevice(router.name(), tapped ? snmpProxy.port() : router.port(), "lab",
                "\"poll-interval\":" + (tapped ? 2 : 86_400));
            assertThat(at(2).poll(router.name()).path("state").asText()).isEqualTo("reachable");
        }
        homes = spread();
        for (var member : members) {
            assertThat(Files.readString(member.log())).contains("recovery leaves its last entries to Raft");
        }
    }

    @AfterAll
    void stop() throws IOException {
        members.forEach(ControllerProcess::kill);
        snmpProxy.close();
        lab.close();
        partitionProxy.close();
    }

    @Test
    @Order(1)
    void eachDeviceHasOneMemberAndEachMemberSome() {
        assertThat(members).allSatisfy(member -> assertThat(polledBy(member)).isNotEmpty());
        assertThat(members.stream().flatMap(member -> polledBy(member).stream()))
            .containsExactlyInAnyOrderElementsOf(lab.routers().stream().map(LabRouter::name).toList());
    }

    @Test
    @Order(2)
    void everyMemberAnswersFromTheOneTed() {
        assertThat(at(0).get("mplste-cluster:cluster").findValues("leading-since")).hasSize(1);
        for (var member : members) {
            assertThat(member.restconf().get("mplste-ted:ted").path("link")).hasSize(2 * lab.links().size());
            // pe1, p1, p2, p3, pe2, at a metric of 10 each
            await().atMost(TIMEOUT).untilAsserted(() -> assertThat(member.restconf().call("mplste-paths:compute-path",
                "{\"source\":\"pe1\",\"destination\":\"pe2\"}").at("/path/0/cost").asText()).isEqualTo("40"));
        }
    }

    @Test
    @Order(2)
    void everyMemberGivesTheSameDiagnosis() {
        await().atMost(TIMEOUT).untilAsserted(() -> assertThat(members.stream().map(member -> member.restconf()
            .call("mplste-paths:diagnose-tunnel", "{\"device\":\"pe1\",\"tunnel\":\"to-pe5\"}")).distinct())
            .map(reply -> reply.at("/last-route/router/0").asText()).containsExactly("pe1"));
    }

    @Test
    @Order(2)
    void everyMemberRecordsADeviceOfAnyMember() {
        for (var member : members) {
            assertThat(member.restconf().call("mplste-recording:record", "{\"device\":\"p1\"}").path("snmprec")
                .asText()).contains("1.3.6.1.2.1.1.5.0|4|p1\n").hasSizeGreaterThan(65_536);
        }
    }

    @Test
    @Order(2)
    void everyMemberRefusesAndGuardsWrites() {
        for (var member : members) {
            final var checks = new RestconfChecks(member.restconf());
            checks.invalidWriteNamesItsPlace();
            checks.conditionsGuardWrites();
        }
    }

    /** All members hear of them at once, and each tries to migrate them. */
    @Test
    @Order(2)
    void credentialsOfTheFirstReleaseAreMigrated() throws GeneralSecurityException {
        FirstReleaseSecret.restore(at(0), "lab");

        await().atMost(TIMEOUT).until(() -> FirstReleaseSecret.read(at(1), "lab")[0] == 2);
        assertThat(lab.routers()).allSatisfy(router ->
            assertThat(at(2).poll(router.name()).path("state").asText()).isEqualTo("reachable"));
    }

    @Test
    @Order(3)
    void oneChangeToDevicesOfAllMembersIsAllOrNothing() {
        final var routers = lab.routers().stream().filter(router -> router.name().startsWith("pe")).toList();
        assertThat(routers.stream().map(router -> ownerOf(router.name())).distinct()).hasSizeGreaterThan(1);
        final var change = routers.stream().map(router -> """
            {"name":"NAME","tunnel":[{"name":"to-core","destination":"192.0.2.12"}],
             "ftn-rule":[{"name":"voice","protocol":17,"tunnel":"to-core"}],
             "ftn-map":[{"interface":"ge0","rule":["voice"]}]}""".replace("NAME", router.name()))
            .collect(Collectors.joining(",", "{\"device\":[", "]}"));
        final var before = routers.stream().map(LabRouter::configuration).toList();

        lab.router("pe6").inject("refuse-set 2");
        assertThat(at(0).send("POST", "operations/mplste-intent:apply", "{\"input\":" + change + "}").text())
            .contains("commitFailed", "Every device is as it was");
        assertThat(routers.stream().map(LabRouter::configuration).toList()).isEqualTo(before);

        at(1).call("mplste-intent:apply", change);
        assertThat(routers).allSatisfy(router -> assertThat(router.ftnOrder("ge0")).containsExactly("voice"));
        awaitInSync(at(2));
    }

    @Test
    @Order(4)
    void everyMemberValidatesAgainstTheLastPollAndRemovesTheLastItem() {
        final var path = "mplste-intent:intent/device=p5";
        final var tunnel = "{\"name\":\"t\",\"destination\":\"192.0.2.12\"}";
        for (var member : members) {
            final var restconf = member.restconf();
            restconf.poll("p5");
            final var refusal = restconf.send("PUT", "data/" + path,
                "{\"device\":[{\"name\":\"p5\",\"ftn-rule\":[{\"name\":\"r\",\"tunnel\":\"nowhere\"}]}]}");
            assertThat(refusal.status()).as(refusal.text()).isEqualTo(400);

            restconf.call("mplste-intent:apply", "{\"device\":[{\"name\":\"p5\",\"tunnel\":[" + tunnel + "]}]}");
            restconf.call("mplste-intent:apply", "{\"device\":[{\"name\":\"p5\",\"replace\":true}]}");

            assertThat(restconf.get(path + "?content=config")).isEmpty();
        }
    }

    @Test
    @Order(4)
    void trapToOneMemberAboutADeviceOfAnotherIsAnEventOnTheThird() throws IOException, InterruptedException {
        awaitInSync(at(0));
        awaitDevicesAtHome();
        final int owner = ownerOf("p2");
        at(0).poll("p2");
        lab.router("p2").sendTrapsTo(members.get((owner + 1) % 3).trapPort());
        try (var events = new EventStream(at((owner + 2) % 3))) {
            lab.failLink("p2-p5");

            await().atMost(TIMEOUT).until(() -> events.of("bundle-changed").contains("p2 te-p5 down"));
        }
    }

    @Test
    @Order(4)
    void everyMemberKnowsTheTrapSettingsAndHasAnEngineIdOfItsOwn() throws IOException {
        // An SNMPv2c coldStart with the community "traps"
        final var trap = HexFormat.of().parseHex("303f02010104057472617073a7330201010201000201003028"
            + "300d06082b06010201010300430101" + "3017060a2b06010603010104010006092b0601060301010501");
        final var router = lab.router("p3");
        at(0).setCommunity("traps", "traps");
        at(0).addDevice("p3", router.port(), "lab", "\"poll-interval\":86400", "\"trap-source\":[\"127.0.7.1\"]",
            "\"trap-credentials\":\"traps\"");
        at(0).poll("p3");
        final var other = members.get((ownerOf("p3") + 1) % 3);
        router.reboot();

        try (var socket = new DatagramSocket(0, InetAddress.getByName("127.0.7.1"))) {
            await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(1)).until(() -> {
                socket.send(new DatagramPacket(trap, trap.length, InetAddress.getLoopbackAddress(), other.trapPort()));
                return at(0).get("mplste-events:events").findValuesAsText("detail").contains("has restarted");
            });
        }
        assertThat(at(0).get("mplste-devices:devices").path("trap-receiver").findValuesAsText("engine-id"))
            .hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    @Order(4)
    void aMemberWithoutTheSourceAddressPollsAndWarns() {
        final int port = lab.router("p4").port();
        final var other = at((ownerOf("p4") + 1) % 3);
        other.addDevice("p4", port, "lab", "\"poll-interval\":86400", "\"source-address\":\"192.0.2.99\"",
            "\"max-request-rate\":200", "\"router-id\":\"192.0.2.77\"");

        await().atMost(TIMEOUT).untilAsserted(() -> {
            assertThat(other.poll("p4").path("state").asText()).isEqualTo("reachable");
            assertThat(other.get("mplste-devices:devices/device=p4/status").path("warning").toString())
                .contains("source-address 192.0.2.99", "routing chooses");
            assertThat(other.get("mplste-network:network/device=p4").path("router-id").asText())
                .isEqualTo("192.0.2.77");
        });

        other.addDevice("p4", port, "lab", "\"poll-interval\":86400");
        other.poll("p4");
    }

    @Test
    @Order(4)
    void aCommitAskedOfAFollowerMovesTunnelsOfAnyMember() {
        final var heads = Map.of("pe1", "192.0.2.2", "pe2", "192.0.2.1");
        final var follower = at((leader() + 1) % 3);
        // Each takes the north, where it fills its head end's link to 95%
        heads.forEach((head, tail) -> follower.call("mplste-intent:apply", """
            {"device":[{"name":"HEAD","tunnel":[{"name":"bulk","destination":"TAIL",
              "path":[{"name":"main","bandwidth":"2500000000","compute":{}}]}]}]}"""
            .replace("HEAD", head).replace("TAIL", tail)));
        await().atMost(TIMEOUT).until(() -> members.stream().allMatch(member -> member.restconf()
            .call("mplste-planning:optimize", "{\"movable\":\"routed\"}").path("moves").asInt() == 2));

        follower.call("mplste-planning:optimize", "{\"commit\":true}");

        awaitDevicesAtHome();
        awaitInSync(follower);
        assertThat(lab.router("pe1").tunnel("bulk").route()).startsWith("pe1-p4");
        assertThat(lab.router("pe2").tunnel("bulk").route()).startsWith("pe2-p6");
        for (var head : heads.keySet()) {
            assertThat(lab.router(head).tunnel("bulk").transitions()).isOne();
            follower.call("mplste-intent:apply", "{\"device\":[{\"name\":\"" + head
                + "\",\"delete\":[{\"kind\":\"tunnel\",\"name\":\"bulk\"}]}]}");
        }
    }

    @Test
    @Order(5)
    void exportOfOneMemberIsImportedOnAnother() {
        awaitInSync(at(0));
        final long sets = lab.routers().stream().mapToLong(LabRouter::setCount).sum();
        final var export = at(0).call("mplste-backup:export", "{}");
        at(0).delete("mplste-devices:devices");
        await().atMost(TIMEOUT).until(() -> spread().stream().allMatch(Set::isEmpty));
        at(0).delete("mplste-intent:intent");
        await().atMost(TIMEOUT).until(() -> at(0).get("mplste-ownership:ownership").isEmpty());
        at(0).delete("mplste-secrets:secrets");
        at(0).delete("mplste-intent:audit-log");

        at(1).call("mplste-backup:import", export.toString());

        awaitDevicesAtHome();
        awaitInSync(at(2));
        assertThat(lab.routers().stream().mapToLong(LabRouter::setCount).sum()).isEqualTo(sets);
    }

    /** How long it takes is a promise, so this one test has a time limit that matters. */
    @Test
    @Order(6)
    void devicesOfAKilledLeaderArePolledWithin30SecondsAndKeepTheirIntentAndDetours() throws IOException {
        awaitDevicesAtHome();
        final var original = drainUnderATunnel();
        final int victim = leader();
        final var survivor = at((victim + 1) % 3);
        final var orphans = homes.get(victim).stream().map(lab::router).toList();
        final long sets = lab.routers().stream().mapToLong(LabRouter::setCount).sum();

        members.get(victim).kill();
        final var counts = Maps.toMap(orphans, LabRouter::requestCount);

        await().atMost(Duration.ofSeconds(30))
            .until(() -> orphans.stream().allMatch(router -> router.requestCount() > counts.get(router) + 4));
        awaitInSync(survivor);
        assertThat(lab.routers().stream().mapToLong(LabRouter::setCount).sum()).isEqualTo(sets);
        await().atMost(TIMEOUT).untilAsserted(() -> assertThat(survivor.get("mplste-ted:ted").path("link"))
            .hasSize(2 * (lab.links().size() - 1)));

        survivor.call("mplste-planning:end-maintenance", "{\"window\":\"w\"}");
        awaitWindow(survivor, "ended");
        assertThat(lab.router("pe2").tunnel("routed")).isEqualTo(original);
        assertThat(survivor.get("mplste-events:events").findValuesAsText("detail")).containsOnlyOnce("has started");

        // With every member as a seed node, since the first would otherwise found a cluster of its own
        members.get(victim).installation().join(partitionProxy.specs().get(victim));
        members.get(victim).start();
        awaitDevicesAtHome();
        awaitInSync(survivor);
    }

    @Test
    @Order(7)
    void memberThatIsCutOffSendsNoSetOnceAnotherHasBegun() {
        awaitDevicesAtHome();
        final int victim = ownerOf(TAPPED);
        final int from = snmpProxy.requests().size();
        awaitRepair();
        final int oldPort = Iterables.getLast(snmpProxy.requests()).port();

        partitionProxy.isolate(victim);
        await().atMost(TIMEOUT).until(() -> {
            drift();
            return since(from).anyMatch(request -> request.set() && request.port() != oldPort);
        });
        awaitRepair();

        assertThat(since(from).filter(request -> request.port() == oldPort)).anyMatch(RecordingSnmpProxy.Request::set);
        assertThat(since(from).dropWhile(request -> request.port() == oldPort))
            .noneMatch(request -> request.port() == oldPort);
    }

    /** Drains p2, which a new tunnel crosses, and returns that tunnel as it was before. */
    private LabTunnel drainUnderATunnel() {
        at(0).call("mplste-intent:apply", """
            {"device":[{"name":"pe2","tunnel":[{"name":"routed","destination":"192.0.2.1",
              "path":[{"name":"main","compute":{}}]}]}]}""");
        final var original = lab.router("pe2").tunnel("routed");
        assertThat(original.route()).contains("p1-p2");
        at(1).put(WINDOW, """
            {"window":[{"name":"w","node":["p2"],"start":"2020-01-01T00:00:00Z","end":"2999-01-01T00:00:00Z"}]}""");
        for (var member : members) {
            assertThat(member.restconf().call("mplste-paths:compute-path", """
                {"source":"pe1","destination":"pe2"}""").at("/path/0/node").toString()).doesNotContain("192.0.2.12");
        }
        awaitWindow(at(2), "drained");
        assertThat(lab.router("pe2").tunnel("routed").route()).isNotEmpty().doesNotContain("p1-p2");
        awaitInSync(at(0));
        return original;
    }

    private static void awaitWindow(final RestconfClient restconf, final String state) {
        await().atMost(TIMEOUT).until(() -> state.equals(restconf.get(WINDOW + "/status").path("state").asText()));
    }

    private int leader() {
        final var name = RestconfClient.entries(at(0).get("mplste-cluster:cluster").path("member"))
            .filter(member -> member.has("leading-since")).findFirst().orElseThrow().path("name").asText();
        return Integer.parseInt(name.substring("member-".length())) - 1;
    }

    /** Akka needs no more, and the first member's file then reads as that of a controller that runs alone. */
    private static void keepOneSeedNode(final ControllerProcess member, final ClusterMemberSpec spec)
            throws IOException {
        final var first = spec.addresses().get(0);
        Files.writeString(member.home().resolve("configuration/initial/akka.conf"),
            "odl-cluster-data.akka.cluster.seed-nodes = [\"akka://opendaylight-cluster-data@" + first.getHostString()
                + ":" + first.getPort() + "\"]\n", StandardOpenOption.APPEND);
    }

    private Stream<RecordingSnmpProxy.Request> since(final int from) {
        return snmpProxy.requests().stream().skip(from);
    }

    /** Has another manager change the rule of the intent, and returns the cell. */
    private String drift() {
        final var router = lab.router(TAPPED);
        final var cell = Iterables.getOnlyElement(Maps.filterValues(router.walk("mplsFTNDescr"), "voice"::equals)
            .keySet()).replace("Descr", "Protocol");
        router.set(cell + "=6");
        return cell;
    }

    private void awaitRepair() {
        final var cell = drift();
        await().atMost(TIMEOUT).until(() -> "17".equals(lab.router(TAPPED).get(cell)));
    }

    private static void awaitMembers(final int count, final RestconfClient restconf) {
        await().atMost(TIMEOUT).until(() -> {
            final var cluster = restconf.get("mplste-cluster:cluster");
            return cluster.path("member").size() == count && cluster.findValues("leading-since").size() == 1;
        });
    }

    private static void awaitInSync(final RestconfClient restconf) {
        await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            final var reply = restconf.call("mplste-intent:check-sync", "{}");
            assertThat(reply.path("device")).hasSize(6);
            assertThat(reply.path("in-sync").asBoolean()).as("%s", reply).isTrue();
        });
    }

    /** The leader keeps the devices of a request for a moment after it has answered. */
    private void awaitDevicesAtHome() {
        await().atMost(TIMEOUT).untilAsserted(() -> assertThat(spread()).isEqualTo(homes));
    }

    private List<Set<String>> spread() {
        return members.stream().map(member -> Set.copyOf(polledBy(member))).toList();
    }

    private int ownerOf(final String device) {
        return IntStream.range(0, homes.size()).filter(member -> homes.get(member).contains(device)).findFirst()
            .orElseThrow();
    }

    /** A member's metrics cover the devices that it polls. */
    private static List<String> polledBy(final ControllerProcess member) {
        final var restconf = member.restconf();
        return Pattern.compile("mplste_device_up\\{device=\"(.+)\"} 1")
            .matcher(restconf.send(restconf.request("/mplste/metrics").build()).text()).results()
            .map(found -> found.group(1)).toList();
    }

    private RestconfClient at(final int member) {
        return members.get(member).restconf();
    }
}
