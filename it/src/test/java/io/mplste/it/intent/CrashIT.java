/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.LabRouter;
import io.mplste.lab.demo.LoopbackPorts;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Kills the controller with SIGKILL at random moments of provisioning. The system properties {@code mplste.kills} and
 * {@code mplste.seed} choose how often and when.
 */
@Tag("external")
class CrashIT {
    private static final Logger LOG = LoggerFactory.getLogger(CrashIT.class);
    private static final List<String> ROUTERS = List.of("pe1", "pe2", "pe3");
    private static final int MAX_SETS_BEFORE_KILL = 120;

    /** One generation of a device's intent. Its first rule is named after it. */
    private record Version(List<String> tunnels, int kilobits, List<String> rules) {
        static final Version NONE = new Version(List.of(), 0, List.of());

        static Version draw(final Random random, final int generation) {
            final var rules = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f"));
            Collections.shuffle(rules, random);
            rules.add(0, "generation-" + generation);
            return new Version(List.of(List.of("t1"), List.of("t2"), List.of("t1", "t2")).get(random.nextInt(3)),
                1 + random.nextInt(3), List.copyOf(rules.subList(0, 2 + random.nextInt(5))));
        }

        String items(final String farEnd, final String transit) {
            final var hops = (kilobits == 1 ? "{'index':1,'address':'" + transit + "'}," : "")
                + "{'index':2,'address':'" + farEnd + "'}";
            return tunnels.stream().map(name -> "{'name':'" + name + "','destination':'" + farEnd
                    + "','path':[{'name':'main','bandwidth':'" + kilobits + "000','hop':[" + hops + "]}]}")
                .collect(Collectors.joining(",", "'tunnel':[", "],"))
                + "'pseudowire':[{'name':'wire-" + kilobits + "','id':" + kilobits + ",'peer':'" + farEnd + "'}],"
                + "'pw-binding':[{'pseudowire':'cust-a','tunnel':['" + tunnels.get(0) + "'],'ttl':" + kilobits + "}],"
                + IntentFixture.rules(tunnels.get(0), rules.toArray(String[]::new));
        }
    }

    private final Random random = new Random(Long.getLong("mplste.seed", 1));
    private final Map<String, Version> acknowledged = new HashMap<>();
    private final Map<String, Version> inFlight = new HashMap<>();
    private int generation;

    @Test
    void acknowledgedIntentSurvivesAndHalfDoneChangesAreFinishedOrUndone() throws IOException {
        try (var controller = ControllerProcess.install("crash").start();
                var fixture = new IntentFixture(controller.restconf(), IntentFixture.triangle())) {
            final var routers = List.of(fixture.add("pe1"), fixture.add("pe2", "'on-drift':'report'"),
                fixture.add("pe3"));
            final var original = routers.stream().map(LabRouter::configuration).toList();

            for (int kill = 1; kill <= Integer.getInteger("mplste.kills", 3); kill++) {
                ROUTERS.forEach(name -> acknowledged.put(name, Version.NONE));
                provisionUntilKilled(controller, fixture);
                controller.start();

                final var stored = storedVersions(fixture);
                final var outcome = stored.equals(acknowledged) ? "not stored" : "stored";
                LOG.warn("Kill {}: the request for {} was {}", kill, new TreeSet<>(inFlight.keySet()), outcome);
                for (var router : routers) {
                    controller.restconf().poll(router.name());
                    assertHolds(router, stored.get(router.name()));
                }
                assertThat(fixture.call("check-sync", "{'device':['pe1','pe2','pe3']}").findValues("difference"))
                    .isEmpty();

                // A row that the controller has lost track of would stay behind
                ROUTERS.forEach(name -> fixture.apply(name, "'replace':true"));
                assertThat(routers).map(LabRouter::configuration).as("after kill %d", kill).isEqualTo(original);
            }
        }
    }

    @Test
    void theWriteThatWasAcknowledgedLastSurvives() throws IOException {
        try (var controller = ControllerProcess.install("last-write").start()) {
            final var restconf = controller.restconf();
            // Without stored credentials, the devices are never contacted
            restconf.addDevice("the-last-write", LoopbackPorts.freeUdp(), "none");
            controller.kill();
            JournalFile.cutAfter(controller, "the-last-write");

            controller.start();
            assertThat(deviceNames(restconf)).containsExactly("the-last-write");

            // The journal goes on from there
            restconf.addDevice("the-next-write", LoopbackPorts.freeUdp(), "none");
            controller.kill();
            controller.start();
            assertThat(deviceNames(restconf)).containsExactlyInAnyOrder("the-last-write", "the-next-write");
        }
    }

    private static List<String> deviceNames(final RestconfClient restconf) {
        return restconf.get("mplste-devices:devices?content=config").findValuesAsText("name");
    }

    /** The kill comes between a SET and its reply, or up to 50 ms later, which may be amid a commit. */
    private void provisionUntilKilled(final ControllerProcess controller, final IntentFixture fixture) {
        final var setsLeft = new AtomicInteger(1 + random.nextInt(MAX_SETS_BEFORE_KILL));
        final int delay = random.nextBoolean() ? 0 : random.nextInt(50);
        final var killed = new CompletableFuture<Void>();
        final Executor when = delay == 0 ? Runnable::run
            : CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS);
        fixture.lab().routers().forEach(router -> router.afterEachSet(() -> {
            if (setsLeft.decrementAndGet() == 0) {
                when.execute(() -> {
                    controller.kill();
                    killed.complete(null);
                });
            }
        }));
        assertThatThrownBy(() -> {
            while (true) {
                change(fixture);
            }
        }).isInstanceOf(UncheckedIOException.class);
        assertThat(killed).succeedsWithin(IntentFixture.TIMEOUT);
    }

    /** An apply to all routers, or a plain write to one. */
    private void change(final IntentFixture fixture) {
        final var names = random.nextBoolean() ? ROUTERS : List.of(ROUTERS.get(random.nextInt(ROUTERS.size())));
        inFlight.clear();
        names.forEach(name -> inFlight.put(name, Version.draw(random, generation++)));
        if (names.size() == 1) {
            fixture.put(names.get(0), items(fixture, names.get(0)));
        } else {
            fixture.call("apply",
                names.stream().map(name -> IntentFixture.device(name, "'replace':true," + items(fixture, name)))
                .collect(Collectors.joining(",", "{'device':[", "]}")));
        }
        acknowledged.putAll(inFlight);
    }

    private String items(final IntentFixture fixture, final String name) {
        final int position = ROUTERS.indexOf(name);
        return inFlight.get(name).items(fixture.lab().router(ROUTERS.get((position + 1) % 3)).id(),
            fixture.lab().router(ROUTERS.get((position + 2) % 3)).id());
    }

    /** What was acknowledged, with all of the unanswered request or none of it. */
    private Map<String, Version> storedVersions(final IntentFixture fixture) {
        final var completed = new HashMap<>(acknowledged);
        completed.putAll(inFlight);
        final var stored = Maps.toMap(ROUTERS, name -> RestconfClient
            .entries(fixture.stored(name).path("ftn-map").path(0).path("rule")).map(JsonNode::asText).toList());
        final var versions = stored.equals(Maps.transformValues(completed, Version::rules)) ? completed : acknowledged;
        assertThat(stored).isEqualTo(Maps.transformValues(versions, Version::rules));
        return versions;
    }

    private static void assertHolds(final LabRouter router, final Version version) {
        assertThat(router.ftnOrder("ge0")).as(router.name()).isEqualTo(version.rules);
        assertThat(router.walk("mplsFTNMapRowStatus")).as(router.name()).hasSameSizeAs(version.rules);
        assertThat(router.walk("mplsFTNDescr").values()).containsExactlyInAnyOrderElementsOf(version.rules);
        assertThat(router.walk("mplsTunnelName").values()).filteredOn(name -> !"theirs".equals(name))
            .containsAll(version.tunnels);
        assertThat(router.walk(router.spec().mibs().form() == Form.DRAFT ? "pwVcName" : "pwName").values())
            .filteredOn(name -> !"cust-a".equals(name))
            .isEqualTo(version.rules.isEmpty() ? List.of() : List.of("wire-" + version.kilobits));
    }
}
