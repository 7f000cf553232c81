/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.IntentFixture.json;
import static io.mplste.it.intent.IntentFixture.message;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Two tunnels that should swap their ways to z, which they can only if the small one first makes way over "far". Head
 * end a is written through TE-MIB, and b through MPLS-TE-STD-MIB.
 */
@ExtendWith(SharedController.class)
class OptimizeIT {
    private static final String NETWORK = """
        routers:
          - {name: a}
          - {name: b, form: rfc, te-mib: false}
          - {name: hub}
          - {name: near}
          - {name: mid}
          - {name: far}
          - {name: z}
        links:
          - {ends: [a, hub], bandwidth: 100G}
          - {ends: [b, hub], bandwidth: 100G}
          - {ends: [hub, near], metric: 10}
          - {ends: [hub, mid], metric: 20, bandwidth: 8G}
          - {ends: [hub, far], metric: 30, bandwidth: 4G}
          - {ends: [near, z], bandwidth: 100G}
          - {ends: [mid, z], bandwidth: 100G}
          - {ends: [far, z], bandwidth: 100G}
        """;
    private static final List<String> BEFORE = List.of("hub-mid", "hub-near");
    private static final List<String> AFTER = List.of("hub-near", "hub-mid");

    private RestconfClient restconf;
    private IntentFixture fixture;
    private LabRouter big;
    private LabRouter small;

    @BeforeEach
    void start(final RestconfClient client) throws IOException {
        restconf = client;
        fixture = new IntentFixture(restconf, Topology.parse(NETWORK));
        big = fixture.add("a");
        small = fixture.add("b");
        fixture.apply("b", tunnel(4));
        fixture.apply("a", tunnel(7));
        pollBoth();
        assertThat(ways()).isEqualTo(BEFORE);
    }

    @AfterEach
    void stop() throws IOException {
        fixture.close();
    }

    @Test
    void aCommitMakesTheMovesThatWereShown() {
        final long sets = big.setCount() + small.setCount();
        final var plan = optimize("").json().path("mplste-planning:output");
        assertThat(Stream.of("utilization-before", "utilization-after", "lower-bound")
            .map(leaf -> plan.path(leaf).asText())).containsExactly("0.875", "0.7", "0.7");
        assertThat(RestconfClient.entries(plan.path("move"))
            .map(move -> move.path("device").asText() + " " + move.at("/to/node/2").asText()))
            .containsExactly("b " + id("far"), "a " + id("near"), "b " + id("mid"));
        final var refused = optimize("'commit':true,'plan-id':'another'");
        assertThat(refused.status()).isEqualTo(409);
        assertThat(big.setCount() + small.setCount()).isEqualTo(sets);

        final var done = optimize("'commit':true,'comment':'swap','plan-id':" + plan.path("plan-id"));

        assertThat(done.json().findPath("committed").asBoolean()).as(done.text()).isTrue();
        assertNeverDownAndOn(AFTER);
        assertThat(fixture.lab().router("hub").reservedBandwidth()).containsEntry("hub-near", 7_000_000_000L)
            .containsEntry("hub-mid", 4_000_000_000L).containsEntry("hub-far", 0L);
        final var records = RestconfClient.entries(restconf.get("mplste-intent:audit-log").path("record"))
            .filter(entry -> "swap".equals(entry.path("comment").asText())).toList();
        assertThat(records).extracting(entry -> entry.path("device").asText() + " " + entry.path("origin").asText()
            + " " + entry.path("outcome").asText()).containsExactlyInAnyOrder("a optimize succeeded",
                "b optimize succeeded");
        assertStays(AFTER);
        assertThat(optimize("").json().findPath("moves").asInt(-1)).isZero();
    }

    @Test
    void aRefusalOfAnySetTakesEveryMoveBack() {
        for (var head : List.of(big, small)) {
            final var failedSteps = new HashSet<String>();
            for (int refused = 1; true; refused++) {
                head.inject("refuse-set " + refused);
                final var reply = optimize("'commit':true");
                head.heal();
                if (reply.status() == 200) {
                    break;
                }
                assertThat(message(reply)).contains("commitFailed").endsWith("Every path is on the route that it had");
                assertThat(fixture.lastAuditRecord().path("outcome").asText()).isEqualTo("rolled-back");
                assertNeverDownAndOn(BEFORE);
                assertStays(BEFORE);
                failedSteps.add(message(reply).substring(0, "Step 1".length()));
            }
            assertThat(failedSteps).isEqualTo(head == big ? Set.of("Step 2") : Set.of("Step 1", "Step 3"));
            assertNeverDownAndOn(AFTER);
            fixture.call("apply", "{'device':[{'name':'a','replace':true},{'name':'b','replace':true}]}");
            pollBoth();
            fixture.apply("b", tunnel(4));
            fixture.apply("a", tunnel(7));
        }
    }

    @Test
    void aPathThatDoesNotComeUpGoesBackAndWhatCannotIsNamed() {
        // The link fails unseen once the small tunnel has left it, so neither tunnel can have it any more
        final var taken = new AtomicBoolean();
        small.afterEachSet(() -> {
            if (ways().contains("hub-far") && taken.compareAndSet(false, true)) {
                fixture.lab().failLink("near-z");
            }
        });

        final var reply = optimize("'commit':true,'signalling-timeout':1");

        assertThat(reply.json().findPath("error-tag").asText()).isEqualTo("rollback-failed");
        assertThat(message(reply)).startsWith("Step 2 of 3 failed. Device 'a'").contains("The moves up to step 1 stay");
        assertThat(fixture.lastAuditRecord().path("outcome").asText()).isEqualTo("rollback-failed");
        assertThat(ways()).containsExactly("hub-mid", "hub-far");
    }

    @Test
    void aCommitIsRefusedWhileAWindowMovesTunnels() {
        small.inject("refuse-sets-from 1");
        final var window = "mplste-planning:maintenance/window=w";
        restconf.put(window, json("{'window':[{'name':'w','node':['" + id("near")
            + "'],'start':'2020-01-01T00:00:00Z','end':'2999-01-01T00:00:00Z'}]}"));
        try {
            fixture.awaitState("b", "failed");

            assertThat(message(optimize("'commit':true"))).startsWith("A maintenance window is moving tunnels");
        } finally {
            restconf.delete(window);
        }
    }

    @Test
    void aMonitorOnlyHeadEndGetsAdvice() {
        fixture.add("b", "'monitor-only':true");

        final var advice = optimize("").json().path("mplste-planning:output");
        assertThat(RestconfClient.entries(advice.path("move")).map(move -> move.path("advice").asBoolean()))
            .containsExactly(true, false, true);
        assertThat(advice.has("plan-id")).isFalse();
        assertThat(optimize("'commit':true").json().findPath("moves").asInt(-1)).isZero();
        assertNeverDownAndOn(BEFORE);
    }

    private void assertNeverDownAndOn(final List<String> ways) {
        assertThat(ways()).isEqualTo(ways);
        assertThat(List.of(big, small)).allMatch(head -> head.tunnel("t").transitions() == 1);
    }

    /** The reconciler agrees with where the commit left the tunnels. */
    private void assertStays(final List<String> ways) {
        final long sets = big.setCount() + small.setCount();
        pollBoth();
        assertThat(fixture.call("check-sync", "{}").path("in-sync").asBoolean()).isTrue();
        assertThat(big.setCount() + small.setCount()).isEqualTo(sets);
        assertThat(ways()).isEqualTo(ways);
    }

    /** The link by which the big and the small tunnel leave the hub. */
    private List<String> ways() {
        return Stream.of(big, small).map(head -> Iterables.get(head.tunnel("t").route(), 1, "down")).toList();
    }

    private void pollBoth() {
        restconf.poll("a");
        restconf.poll("b");
    }

    private String id(final String router) {
        return fixture.lab().router(router).id();
    }

    private String tunnel(final int gigabits) {
        return "'tunnel':[{'name':'t','destination':'" + id("z") + "','path':[{'name':'main','bandwidth':'" + gigabits
            + "000000000','compute':{}}]}]";
    }

    private RestconfClient.Reply optimize(final String input) {
        return restconf.send("POST", "operations/mplste-planning:optimize", json("{'input':{" + input + "}}"));
    }
}
