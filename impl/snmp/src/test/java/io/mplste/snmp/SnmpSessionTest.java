/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static io.mplste.snmp.TestFutures.BRISK;
import static io.mplste.snmp.TestFutures.HASTY;
import static io.mplste.snmp.TestFutures.PATIENT;
import static io.mplste.snmp.TestFutures.failureOf;
import static io.mplste.snmp.TestFutures.patiently;
import static io.mplste.snmp.TestFutures.valueOf;
import static io.mplste.snmp.TestMib.UP_TIME;
import static io.mplste.snmp.TestMib.oid;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

class SnmpSessionTest {
    private static final List<VariableBinding> ROW = List.of(new VariableBinding(oid(1, 1, 1), new OctetString("a")),
        new VariableBinding(oid(1, 2, 1), new Integer32(4)));

    private final SnmpClient client = new SnmpClient();
    private final ScriptedAgent agent = new ScriptedAgent();
    private final TestMib mib = agent.mib();

    SnmpSessionTest() throws IOException {
    }

    @AfterEach
    void close() {
        client.close();
        agent.close();
    }

    @Test
    void writesAndReads() {
        final var session = open(PATIENT);

        valueOf(session.set(ROW));

        assertThat(valueOf(session.get(List.of(oid(1, 1, 1), oid(1, 2, 1))))).isEqualTo(ROW);
        assertThat(valueOf(session.getNext(List.of(oid(1, 1), oid(1, 2))))).isEqualTo(ROW);
        assertThat(valueOf(session.get(List.of(oid(7))))).singleElement().matches(VariableBinding::isException);
        assertThat(session.statistics()).isEqualTo(new SessionStatistics(4, 0));
    }

    @Test
    void splitsAGetUntilItFits() {
        final var cells = mib.content(mib.table(1, 1, 100)).get(0);
        agent.answer(request -> request.size() > 5 ? TestMib.error(request, PDU.tooBig, 0) : mib.answer(request));

        assertThat(valueOf(open(PATIENT).get(cells.stream().map(VariableBinding::getOid).toList()))).isEqualTo(cells);
    }

    @Test
    void refusesTheAnswerToAnotherQuestion() {
        agent.answer(request -> {
            request.get(0).setOid(UP_TIME);
            return mib.answer(request);
        });

        failureOf(open(PATIENT).get(List.of(oid(1))), BadReplyException.class);
    }

    @Test
    void aRefusedSetNamesItsBinding() {
        agent.answer(request -> TestMib.error(request, PDU.inconsistentValue, 2));

        final var refusal = failureOf(open(PATIENT).set(ROW), AgentErrorException.class);

        assertThat(refusal.binding()).contains(ROW.get(1));
        assertThat(refusal).hasMessage("The agent answered inconsistentValue for " + oid(1, 2, 1));
    }

    @Test
    void aSetWithoutReplyIsUnconfirmedAndNotRepeated() {
        agent.answer(request -> request.getType() == PDU.SET ? null : mib.answer(request));

        failureOf(open(HASTY.withRetries(1)).set(ROW), UnconfirmedSetException.class);

        assertThat(agent.requests()).filteredOn(request -> request.getType() == PDU.SET).hasSize(1);
    }

    @Test
    void aFailedUndoIsUnconfirmed() {
        agent.answer(request -> TestMib.error(request, PDU.undoFailed, 0));

        failureOf(open(PATIENT).set(ROW), UnconfirmedSetException.class);
    }

    @Test
    void closingTellsASentSetFromAWaitingOne() {
        agent.answer(request -> null);
        final var session = open(PATIENT.withMaxInFlight(1));
        final var sent = session.set(ROW);
        final var waiting = session.set(ROW);
        patiently().until(() -> agent.requests().size() == 1);

        session.close();

        failureOf(sent, UnconfirmedSetException.class);
        failureOf(waiting, SessionUnavailableException.class);
        failureOf(session.get(List.of(UP_TIME)), SessionUnavailableException.class);
    }

    @Test
    void aLateReplyToTheFirstAttemptCompletesTheReadOnce() {
        final var held = new ArrayList<Runnable>();
        final var serial = new AtomicInteger();
        agent.script((request, reply) -> {
            mib.put(oid(1), new Gauge32(serial.incrementAndGet()));
            final var response = mib.answer(request);
            held.add(() -> reply.accept(response));
            if (held.size() >= 2) {
                held.forEach(Runnable::run);
            }
        });
        final var session = open(HASTY.withRetries(5));

        assertThat(valueOf(session.get(List.of(oid(1)))).get(0).getVariable().toInt()).isEqualTo(1);
        assertThat(valueOf(session.get(List.of(oid(1)))).get(0).getVariable().toInt()).isGreaterThan(2);
        assertThat(session.statistics().timeouts()).isPositive();
    }

    @Test
    void aDeadAgentCostsOneRoundOfTimeOutsAndDelaysNobody() throws IOException {
        agent.answer(request -> null);
        final var dead = open(HASTY.withRetries(1));
        final var walks = IntStream.range(0, 50).mapToObj(table -> dead.walk(TestMib.columns(table, 10))).toList();

        try (var healthy = new ScriptedAgent()) {
            final var stuck = open(PATIENT).get(List.of(UP_TIME));
            assertThat(valueOf(client.open(healthy.target()).get(List.of(UP_TIME)))).hasSize(1);
            assertThat(stuck).isNotDone();
        }

        walks.forEach(walk -> failureOf(walk, NoAnswerException.class));
        // Two attempts in each of four slots, and a probe
        assertThat(dead.statistics()).isEqualTo(new SessionStatistics(9, 9));
    }

    @Test
    void anObjectThatHangsFailsItsTableAlone() {
        final var healthy = mib.table(2, 2, 5);
        agent.answer(request -> request.get(0).getOid().startsWith(oid(1)) ? null : mib.answer(request));
        final var session = open(BRISK.withMaxInFlight(1));
        final var hanging = session.walk(TestMib.columns(1, 2));

        assertThat(valueOf(session.walk(healthy))).isEqualTo(mib.content(healthy));
        failureOf(hanging, BrokenWalkException.class);
    }

    @Test
    void oneWalkUsesEverySlotAndManyUseNoMore() {
        final var columns = mib.table(1, 9, 200);
        final var session = open(PATIENT);
        valueOf(session.walk(columns));
        agent.requests().clear();
        final var held = new ConcurrentLinkedQueue<Runnable>();
        agent.script((request, reply) -> held.add(() -> reply.accept(mib.answer(request))));

        final var first = session.walk(columns);
        patiently().until(() -> held.size() == 4);
        final long sent = session.statistics().requests();
        final var second = session.walk(columns);
        // Calls are handled in order, so once this one is done the second walk has sent all it can
        valueOf(session.get(List.of()));

        assertThat(session.statistics().requests()).isEqualTo(sent);
        agent.answer(mib::answer);
        held.forEach(Runnable::run);
        assertThat(valueOf(first)).isEqualTo(valueOf(second)).isEqualTo(mib.content(columns));
    }

    @Test
    void theQueueIsBounded() {
        agent.answer(request -> null);
        final var session = open(PATIENT);
        final var accepted = IntStream.range(0, 4 + 10_000).mapToObj(any -> session.get(List.of(UP_TIME))).toList();

        failureOf(session.get(List.of(UP_TIME)), SessionUnavailableException.class);
        assertThat(accepted).noneMatch(CompletableFuture::isDone);
    }

    @Test
    void aReplyFromAnotherAddressNeedsItsOption() throws IOException {
        try (var other = new ScriptedAgent()) {
            agent.replyThrough(other);

            assertThat(failureOf(open(HASTY).get(List.of(UP_TIME)), NoAnswerException.class))
                .hasMessageContainingAll("127.0.0.1:" + other.port(), "allow-other-source-address");
            assertThat(valueOf(client.open(agent.target().withQuirks(Quirk.OTHER_SOURCE_ADDRESS))
                .get(List.of(UP_TIME)))).hasSize(1);
        }
    }

    @Test
    void aHostNameIsResolvedOffTheLoopAndAgainAfterAFailure() {
        final var lookups = new AtomicInteger();
        final var threads = new CopyOnWriteArrayList<String>();
        final var gone = new AtomicBoolean(true);
        agent.answer(request -> gone.get() ? null : mib.answer(request));
        try (var resolving = new SnmpClient(host -> {
            threads.add(Thread.currentThread().getName());
            if (lookups.incrementAndGet() == 1) {
                throw new UnknownHostException(host);
            }
            return List.of(InetAddress.getByName("127.0.0.1"));
        })) {
            final var session = resolving.open(
                new SnmpTarget("pe1.invalid", agent.port(), ScriptedAgent.COMMUNITY).withLimits(BRISK));

            failureOf(session.set(ROW), UnresolvedHostException.class);
            failureOf(session.get(List.of(UP_TIME)), NoAnswerException.class);
            gone.set(false);
            valueOf(session.get(List.of(UP_TIME)));
            valueOf(session.get(List.of(UP_TIME)));

            assertThat(threads).hasSize(3).allMatch(name -> name.startsWith("mplste-snmp-dns"));
        }
    }

    @Test
    void aLookUpFollowsAMovedNameThoughTheOldAddressAnswers() throws IOException {
        final var address = new AtomicReference<>("127.0.0.1");
        try (var moved = new ScriptedAgent("127.0.0.2", agent.port());
             var resolving = new SnmpClient(host -> List.of(InetAddress.getByName(address.get())))) {
            final var session = resolving.open(new SnmpTarget("pe1.invalid", agent.port(), ScriptedAgent.COMMUNITY)
                .withLimits(PATIENT));
            valueOf(session.get(List.of(UP_TIME)));

            address.set("127.0.0.2");
            valueOf(session.lookUp());
            valueOf(session.get(List.of(UP_TIME)));

            assertThat(agent.requests()).hasSize(1);
            assertThat(moved.requests()).hasSize(1);
            assertThat(session.agent()).contains(new AgentIdentity(InetAddress.getByName("127.0.0.2"), ""));
        }
    }

    @Test
    void aNameWhoseAddressesRotateStaysWhereItIs() throws IOException {
        final var addresses = new ArrayList<>(List.of(InetAddress.getByName("127.0.0.1"),
            InetAddress.getByName("127.0.0.2")));
        try (var resolving = new SnmpClient(host -> {
            Collections.reverse(addresses);
            return List.copyOf(addresses);
        })) {
            final var session = resolving.open(new SnmpTarget("pe1.invalid", agent.port(), ScriptedAgent.COMMUNITY));
            valueOf(session.lookUp());
            final var first = session.agent().orElseThrow();

            valueOf(session.lookUp());

            assertThat(session.agent()).contains(first);
        }
    }

    @Test
    void aZoneIsKeptAndAnUnknownOneIsNamed() {
        final var asked = new CopyOnWriteArrayList<String>();
        try (var resolving = new SnmpClient(host -> {
            asked.add(host);
            return List.of(InetAddress.getByName("127.0.0.1"));
        })) {
            valueOf(resolving.open(new SnmpTarget("fe80::1%eth0", agent.port(), ScriptedAgent.COMMUNITY)).lookUp());
        }

        assertThat(asked).containsExactly("fe80::1%eth0");
        assertThat(failureOf(client.open(new SnmpTarget("::1%absent0", agent.port(), ScriptedAgent.COMMUNITY))
            .get(List.of(UP_TIME)), UnresolvedHostException.class)).hasMessageContainingAll("zone", "absent0");
    }

    @Test
    void requestsLeaveFromTheSourceAddress() throws IOException {
        final var source = InetAddress.getByName("127.0.0.77");

        valueOf(client.open(agent.target().withSource(source).withLimits(PATIENT)).get(List.of(UP_TIME)));

        assertThat(((InetSocketAddress) agent.lastSource()).getAddress()).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource({"192.0.2.99, not an address of the controller", "::1, IPv6"})
    void aSourceAddressThatCannotBeUsedIsNamed(final String source, final String cause) throws IOException {
        final var session = client.open(agent.target().withSource(InetAddress.getByName(source)));

        assertThat(failureOf(session.get(List.of(UP_TIME)), UnusableSourceException.class))
            .hasMessageContainingAll("source-address " + source, cause);
    }

    @Test
    void anObjectionThatArisesWhileASetWaitsStopsItAlone() {
        final var held = new ConcurrentLinkedQueue<Runnable>();
        agent.script((request, reply) -> held.add(() -> reply.accept(mib.answer(request))));
        final var session = open(PATIENT.withMaxInFlight(1));
        final var objection = new AtomicReference<String>();
        session.get(List.of(UP_TIME));
        final var set = session.set(ROW, () -> Optional.ofNullable(objection.get()));
        final var later = session.get(List.of(UP_TIME));
        patiently().until(() -> held.size() == 1);

        objection.set("The lease has run out");
        agent.answer(mib::answer);
        held.forEach(Runnable::run);

        assertThat(failureOf(set, SessionUnavailableException.class)).hasMessage("The lease has run out");
        assertThat(valueOf(later)).hasSize(1);
        assertThat(agent.requests()).noneMatch(request -> request.getType() == PDU.SET);
    }

    @Test
    void theCeilingCountsRetriesToo() {
        agent.answer(request -> null);
        final var session = open(HASTY.withTimeout(Duration.ofMillis(1)).withRetries(4).withMaxRate(20));
        final var watch = Stopwatch.createStarted();

        Stream.generate(() -> session.get(List.of(UP_TIME))).limit(4).toList()
            .forEach(read -> failureOf(read, NoAnswerException.class));

        // A busy machine can only make it slower
        assertThat(session.statistics().requests()).isGreaterThan(15)
            .isLessThanOrEqualTo(2 + watch.elapsed().toMillis() * 20 / 1000);
    }

    @Test
    void closingTheClientLeavesNoThread() {
        final var before = Thread.getAllStackTraces().keySet();
        final var closing = new SnmpClient();
        final var session = closing.open(new SnmpTarget("localhost", agent.port(), ScriptedAgent.COMMUNITY));
        valueOf(session.get(List.of(UP_TIME)));

        closing.close();

        failureOf(session.get(List.of(UP_TIME)), SessionUnavailableException.class);
        patiently().until(() -> Sets.difference(Thread.getAllStackTraces().keySet(), before).stream()
            .noneMatch(thread -> thread.getName().startsWith("mplste-snmp")));
    }

    @Test
    void closingASessionFreesItsSocket() {
        final var session = open(PATIENT);
        valueOf(session.get(List.of(UP_TIME)));

        session.close();

        patiently().ignoreExceptions().untilAsserted(() -> new DatagramSocket(agent.lastSource()).close());
    }

    @Test
    void secretsDoNotPrint() {
        assertThat(agent.target() + " " + UsmAgent.user(AuthProtocol.SHA1, PrivProtocol.AES128))
            .contains("operator").doesNotContain("private", "auth-password", "priv-password");
    }

    private SnmpSession open(final Limits limits) {
        return client.open(agent.target().withLimits(limits));
    }
}
