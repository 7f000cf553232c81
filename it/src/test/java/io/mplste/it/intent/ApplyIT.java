/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.IntentFixture.device;
import static io.mplste.it.intent.IntentFixture.message;
import static io.mplste.it.intent.IntentFixture.rules;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.mplste.it.harness.RestconfClient;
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

    private final RestconfClient restconf;

    ApplyIT(final RestconfClient restconf) {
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
        try (var fixture = new IntentFixture(restconf, IntentFixture.triangle())) {
            final var router = fixture.add(name);
            final var before = router.configuration();
            final var change = service(fixture.lab().router("pe1".equals(name) ? "pe2" : "pe1").id());

            final var planned = fixture.call("apply", "{'dry-run':true,'device':[" + device(name, change) + "]}")
                .path("device").path(0).path("set");

            assertThat(router.setCount()).isZero();
            assertThat(fixture.stored(name).isMissingNode()).isTrue();
            assertThat(planned).isNotEmpty().allSatisfy(set ->
                assertThat(set.fieldNames()).toIterable().contains("object", "oid", "type", "value"));

            final var sent = fixture.apply(name, change);

            assertThat(sent.findValuesAsText("object")).containsExactlyInAnyOrderElementsOf(router.sets().stream()
                .flatMap(List::stream).map(cell -> cell.substring(0, cell.indexOf('='))).toList());
            // A provisional SET is left out if the agent gave the row that value by itself
            final var sentOids = sent.findValuesAsText("oid");
            assertThat(RestconfClient.entries(sent).map(ApplyIT::binding))
                .containsExactlyElementsOf(RestconfClient.entries(planned)
                .filter(set -> !set.path("provisional").asBoolean() || sentOids.contains(set.path("oid").asText()))
                .map(ApplyIT::binding).toList());
            assertThat(fixture.status(name).path("state").asText()).isEqualTo("in-sync");
            assertThat(router.ftnOrder("ge0")).containsExactly("c", "a");
            final var audit = fixture.lastAuditRecord();
            assertThat(Stream.of("device", "origin", "outcome", "set-count").map(leaf -> audit.path(leaf).asText()))
                .containsExactly(name, "apply", "succeeded", Integer.toString(sent.size()));

            final long sets = router.setCount();
            assertThat(fixture.apply(name, change)).isEmpty();
            assertThat(router.setCount()).isEqualTo(sets);

            fixture.apply(name, "'replace':true");
            assertThat(router.configuration()).isEqualTo(before);
            assertThat(restconf.get(IntentFixture.path(name)).isMissingNode()).isTrue();
        }
    }

    @Test
    void failureAtEachSetInTurnLeavesThreeRoutersAsTheyWere() throws IOException {
        try (var fixture = new IntentFixture(restconf, IntentFixture.triangle())) {
            final var routers = ROUTERS.stream().map(fixture::add).toList();
            ROUTERS.forEach(name -> fixture.apply(name, rules("theirs", "a", "b")
                + ",'pw-binding':[{'pseudowire':'cust-a','tunnel':['theirs'],'ttl':9}]"));
            // It creates, edits, reorders and deletes
            final var change = IntStream.range(0, routers.size()).mapToObj(i -> device(ROUTERS.get(i),
                    "'replace':true," + service(routers.get((i + 1) % routers.size()).id())))
                .collect(Collectors.joining(",", "'device':[", "]}"));
            final var plans = fixture.call("apply", "{'dry-run':true," + change).path("device");
            final var rows = routers.stream().map(LabRouter::configuration).toList();
            final var intent = restconf.get(IntentFixture.INTENT + "?content=config");

            for (var router : routers) {
                final int requests = Iterables.getLast(RestconfClient.entry(plans, "name", router.name()).path("set"))
                    .path("request").asInt();
                assertThat(requests).isGreaterThan(3);
                for (int failing = 1; failing <= requests; failing++) {
                    router.inject("refuse-set " + failing);

                    final var reply = fixture.tryCall("apply", "{" + change);

                    assertThat(message(reply)).as("SET %d of %s", failing, router.name())
                        .contains("'" + router.name() + "'", "commitFailed", "Every device is as it was");
                    assertThat(routers).map(LabRouter::configuration).as(message(reply)).isEqualTo(rows);
                    assertThat(restconf.get(IntentFixture.INTENT + "?content=config")).isEqualTo(intent);
                    router.heal();
                }
            }

            assertThat(fixture.lastAuditRecord().path("outcome").asText()).isEqualTo("rolled-back");
            assertThat(fixture.call("check-sync", "{}").path("in-sync").asBoolean()).isTrue();
            fixture.call("apply", "{" + change);
            assertThat(routers).allSatisfy(router -> assertThat(router.ftnOrder("ge0")).containsExactly("c", "a"));
        }
    }

    @Test
    void whatCannotBeUndoneIsNamedAndClearedUpLaterEvenWhereDriftIsOnlyReported() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.RFC)) {
            final var router = fixture.add("pe1", "'on-drift':'report'");
            fixture.apply("pe1", rules("to-pe2", "a"));
            final var before = router.configuration();
            router.inject("refuse-sets-from 2");

            final var reply = fixture.tryApply("pe1", rules("to-pe2-b", "a", "b"));

            assertThat(reply.json().findPath("error-tag").asText()).isEqualTo("rollback-failed");
            assertThat(message(reply)).contains("commitFailed", "device 'pe1', ftn-rule '");
            assertThat(router.configuration()).isNotEqualTo(before);
            assertThat(fixture.stored("pe1").findValuesAsText("tunnel")).containsExactly("to-pe2");

            fixture.awaitState("pe1", "failed");
            router.heal();
            // New settings end the wait for the next attempt
            fixture.add("pe1", "'on-drift':'report'", "'retries':3");
            assertThat(router.configuration()).isEqualTo(before);
        }
    }

    @Test
    void plainWriteDuringAnApplyWinsAndTheApplyIsUndone() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.RFC)) {
            final var router = fixture.add("pe1", "'timeout':60000");
            final var once = new AtomicBoolean();
            router.afterEachSet(() -> {
                if (!once.getAndSet(true)) {
                    fixture.put("pe1", rules("to-pe2", "plain"));
                }
            });

            final var reply = fixture.tryApply("pe1", rules("to-pe2", "applied"));

            assertThat(reply.status()).isEqualTo(409);
            assertThat(message(reply)).contains("changed meanwhile");
            fixture.awaitState("pe1", "in-sync");
            assertThat(router.walk("mplsFTNDescr").values()).containsExactly("plain");
        }
    }

    @Test
    void anothersRowIsAConflictUntilItIsAdopted() throws IOException {
        try (var fixture = new IntentFixture(restconf, Topology.demo())) {
            final var router = fixture.add("pe1");

            final var conflict = fixture.tryApply("pe1", "'ftn-rule':[{'name':'video','tunnel':'to-pe2'}]");
            assertThat(conflict.status()).isEqualTo(409);
            assertThat(message(conflict)).contains("ftn-rule 'video'");
            assertThat(fixture.tryCall("adopt", "{'device':'pe1','item':[{'kind':'ftn-rule','name':'none'}]}").status())
                .isEqualTo(409);
            final var preview = fixture.call("adopt", "{'device':'pe1','dry-run':true}");
            assertThat(fixture.stored("pe1").isMissingNode()).isTrue();

            final var adoption = fixture.call("adopt", "{'device':'pe1'}");

            assertThat(adoption).isEqualTo(preview);
            final var video = RestconfClient.entry(fixture.stored("pe1").path("ftn-rule"), "name", "video");
            assertThat(video.path("destination").asText()).isEqualTo("198.51.100.0/25");
            assertThat(video.path("tunnel").asText()).isEqualTo("to-pe4");
            assertThat(fixture.stored("pe1").path("tunnel")).map(tunnel -> tunnel.path("name").asText())
                .containsExactlyInAnyOrder("to-pe2", "to-pe4", "to-pe5");
            assertThat(fixture.status("pe1").path("state").asText()).isEqualTo("in-sync");
            assertThat(fixture.lastAuditRecord().path("origin").asText()).isEqualTo("adopt");
            assertThat(router.setCount()).isZero();

            fixture.apply("pe1", "'delete':[{'kind':'ftn-rule','name':'video'}],"
                + "'ftn-map':[{'interface':'ge1','rule':['backup']}]");
            assertThat(router.walk("mplsFTNDescr").values()).containsExactly("backup");
        }
    }
}
