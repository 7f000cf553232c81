/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.Bench.device;
import static io.mplste.it.intent.Bench.message;
import static io.mplste.it.intent.Bench.rules;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.mplste.it.harness.Restconf;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The apply and adopt RPCs. */
@ExtendWith(SharedController.class)
class ApplyIT {
    private static final List<String> ROUTERS = List.of("pe1", "pe2", "pe3");

    private final Restconf restconf;

    ApplyIT(final Restconf restconf) {
        this.restconf = restconf;
    }

    private static String binding(final JsonNode set) {
        return set.path("oid").asText() + "=" + set.path("value").asText();
    }

    /** A tunnel, a pseudowire over it, and a rule into it. */
    private static String service(final String farEnd) {
        return """
            'tunnel':[{'name':'new','destination':'END','path':[
              {'name':'main','bandwidth':'1000000','hop':[{'index':1,'address':'END'}]}]}],
            'pseudowire':[{'name':'wire','id':7,'peer':'END'}],
            'pw-binding':[{'pseudowire':'wire','tunnel':['new']}],""".replace("END", farEnd) + rules("new", "c", "a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pe1", "pe2", "pe3"})
    void dryRunListsTheSetsThatApplySends(final String name) throws IOException {
        try (var bench = new Bench(restconf, Bench.triangle())) {
            final var router = bench.add(name);
            final var before = router.configuration();
            final var change = service(bench.lab().router("pe1".equals(name) ? "pe2" : "pe1").id());

            final var planned = bench.call("apply", "{'dry-run':true,'device':[" + device(name, change) + "]}")
                .path("device").path(0).path("set");

            assertThat(router.setCount()).isZero();
            assertThat(bench.stored(name).isMissingNode()).isTrue();
            assertThat(planned).isNotEmpty().allSatisfy(set ->
                assertThat(set.fieldNames()).toIterable().contains("object", "oid", "type", "value"));

            final var sent = bench.apply(name, change);

            assertThat(sent.findValuesAsText("object")).containsExactlyInAnyOrderElementsOf(router.sets().stream()
                .flatMap(List::stream).map(cell -> cell.substring(0, cell.indexOf('='))).toList());
            // A provisional SET is left out if the agent gave the row that value by itself
            final var sentOids = sent.findValuesAsText("oid");
            assertThat(Restconf.entries(sent).map(ApplyIT::binding)).containsExactlyElementsOf(Restconf.entries(planned)
                .filter(set -> !set.path("provisional").asBoolean() || sentOids.contains(set.path("oid").asText()))
                .map(ApplyIT::binding).toList());
            assertThat(bench.status(name).path("state").asText()).isEqualTo("in-sync");
            assertThat(router.ftnOrder("ge0")).containsExactly("c", "a");
            final var audit = bench.lastAuditRecord();
            assertThat(Stream.of("device", "origin", "outcome", "set-count").map(leaf -> audit.path(leaf).asText()))
                .containsExactly(name, "apply", "succeeded", Integer.toString(sent.size()));

            final long sets = router.setCount();
            assertThat(bench.apply(name, change)).isEmpty();
            assertThat(router.setCount()).isEqualTo(sets);

            bench.apply(name, "'replace':true");
            assertThat(router.configuration()).isEqualTo(before);
            assertThat(restconf.get(Bench.path(name)).isMissingNode()).isTrue();
        }
    }

    @Test
    void failureAtEachSetInTurnLeavesThreeRoutersAsTheyWere() throws IOException {
        try (var bench = new Bench(restconf, Bench.triangle())) {
            final var routers = ROUTERS.stream().map(bench::add).toList();
            ROUTERS.forEach(name -> bench.apply(name, rules("theirs", "a", "b")
                + ",'pw-binding':[{'pseudowire':'cust-a','tunnel':['theirs'],'ttl':9}]"));
            // It creates, edits, reorders and deletes
            final var change = IntStream.range(0, routers.size()).mapToObj(i -> device(ROUTERS.get(i),
                    "'replace':true," + service(routers.get((i + 1) % routers.size()).id())))
                .collect(Collectors.joining(",", "'device':[", "]}"));
            final var plans = bench.call("apply", "{'dry-run':true," + change).path("device");
            final var rows = routers.stream().map(LabRouter::configuration).toList();
            final var intent = restconf.get(Bench.INTENT + "?content=config");

            for (var router : routers) {
                final int requests = Iterables.getLast(Restconf.entry(plans, "name", router.name()).path("set"))
                    .path("request").asInt();
                assertThat(requests).isGreaterThan(3);
                for (int failing = 1; failing <= requests; failing++) {
                    router.inject("refuse-set " + failing);

                    final var reply = bench.tryCall("apply", "{" + change);

                    assertThat(message(reply)).as("SET %d of %s", failing, router.name())
                        .contains("'" + router.name() + "'", "commitFailed", "Every device is as it was");
                    assertThat(routers).map(LabRouter::configuration).as(message(reply)).isEqualTo(rows);
                    assertThat(restconf.get(Bench.INTENT + "?content=config")).isEqualTo(intent);
                    router.heal();
                }
            }

            assertThat(bench.lastAuditRecord().path("outcome").asText()).isEqualTo("rolled-back");
            assertThat(bench.call("check-sync", "{}").path("in-sync").asBoolean()).isTrue();
            bench.call("apply", "{" + change);
            assertThat(routers).allSatisfy(router -> assertThat(router.ftnOrder("ge0")).containsExactly("c", "a"));
        }
    }

    @Test
    void whatCannotBeUndoneIsNamedAndClearedUpLaterEvenWhereDriftIsOnlyReported() throws IOException {
        try (var bench = Bench.pair(restconf, Form.RFC)) {
            final var router = bench.add("pe1", "'on-drift':'report'");
            bench.apply("pe1", rules("to-pe2", "a"));
            final var before = router.configuration();
            router.inject("refuse-sets-from 2");

            final var reply = bench.tryApply("pe1", rules("to-pe2-b", "a", "b"));

            assertThat(reply.json().findPath("error-tag").asText()).isEqualTo("rollback-failed");
            assertThat(message(reply)).contains("commitFailed", "device 'pe1', ftn-rule '");
            assertThat(router.configuration()).isNotEqualTo(before);
            assertThat(bench.stored("pe1").findValuesAsText("tunnel")).containsExactly("to-pe2");

            bench.awaitState("pe1", "failed");
            router.heal();
            // New settings end the wait for the next attempt
            bench.add("pe1", "'on-drift':'report'", "'retries':3");
            assertThat(router.configuration()).isEqualTo(before);
        }
    }

    @Test
    void plainWriteDuringAnApplyWinsAndTheApplyIsUndone() throws IOException {
        try (var bench = Bench.pair(restconf, Form.RFC)) {
            final var router = bench.add("pe1", "'timeout':60000");
            final var once = new AtomicBoolean();
            router.afterEachSet(() -> {
                if (!once.getAndSet(true)) {
                    bench.put("pe1", rules("to-pe2", "plain"));
                }
            });

            final var reply = bench.tryApply("pe1", rules("to-pe2", "applied"));

            assertThat(reply.status()).isEqualTo(409);
            assertThat(message(reply)).contains("changed meanwhile");
            bench.awaitState("pe1", "in-sync");
            assertThat(router.walk("mplsFTNDescr").values()).containsExactly("plain");
        }
    }

    @Test
    void anothersRowIsAConflictUntilItIsAdopted() throws IOException {
        try (var bench = new Bench(restconf, Topology.demo())) {
            final var router = bench.add("pe1");

            final var conflict = bench.tryApply("pe1", "'ftn-rule':[{'name':'video','tunnel':'to-pe2'}]");
            assertThat(conflict.status()).isEqualTo(409);
            assertThat(message(conflict)).contains("ftn-rule 'video'");
            assertThat(bench.tryCall("adopt", "{'device':'pe1','item':[{'kind':'ftn-rule','name':'none'}]}").status())
                .isEqualTo(409);
            final var preview = bench.call("adopt", "{'device':'pe1','dry-run':true}");
            assertThat(bench.stored("pe1").isMissingNode()).isTrue();

            final var adoption = bench.call("adopt", "{'device':'pe1'}");

            assertThat(adoption).isEqualTo(preview);
            final var video = Restconf.entry(bench.stored("pe1").path("ftn-rule"), "name", "video");
            assertThat(video.path("destination").asText()).isEqualTo("198.51.100.0/25");
            assertThat(video.path("tunnel").asText()).isEqualTo("to-pe4");
            assertThat(bench.stored("pe1").path("tunnel")).map(tunnel -> tunnel.path("name").asText())
                .containsExactlyInAnyOrder("to-pe2", "to-pe4", "to-pe5");
            assertThat(bench.status("pe1").path("state").asText()).isEqualTo("in-sync");
            assertThat(bench.lastAuditRecord().path("origin").asText()).isEqualTo("adopt");
            assertThat(router.setCount()).isZero();

            bench.apply("pe1", "'delete':[{'kind':'ftn-rule','name':'video'}],"
                + "'ftn-map':[{'interface':'ge1','rule':['backup']}]");
            assertThat(router.walk("mplsFTNDescr").values()).containsExactly("backup");
        }
    }
}
