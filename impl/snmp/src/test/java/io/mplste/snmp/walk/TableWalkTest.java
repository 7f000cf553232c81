/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import static io.mplste.snmp.TestFutures.BRISK;
import static io.mplste.snmp.TestFutures.PATIENT;
import static io.mplste.snmp.TestFutures.failureOf;
import static io.mplste.snmp.TestFutures.valueOf;
import static io.mplste.snmp.TestMib.oid;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.BrokenWalkException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.RowLimitException;
import io.mplste.snmp.ScriptedAgent;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.TestMib;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

class TableWalkTest {
    private final SnmpClient client = new SnmpClient();
    private final ScriptedAgent agent = new ScriptedAgent();
    private final TestMib mib = agent.mib();

    TableWalkTest() throws IOException {
    }

    @AfterEach
    void close() {
        client.close();
        agent.close();
    }

    @Test
    void fillsRepliesUpToOneFrame() {
        final var columns = mib.table(1, 20, 500);
        final var largest = new AtomicInteger();
        agent.answer(request -> {
            final var response = mib.answer(request);
            largest.accumulateAndGet(response.getBERLength(), Math::max);
            return response;
        });

        assertComplete(open(PATIENT), columns);

        // 10,000 cells of 20 bytes or less fill 136 frames; 25 cells a request, as other tools ask, would take 400
        assertThat(agent.requests()).hasSizeLessThan(180);
        assertThat(largest.get()).isLessThan(1472);
    }

    @Test
    void keepsSparseRowsAndEmptyColumns() {
        mib.table(1, 4, 30);
        IntStream.rangeClosed(1, 30).forEach(row -> mib.remove(oid(1, 1, row)));
        IntStream.of(1, 7, 30).forEach(row -> mib.remove(oid(1, 3, row)));

        assertThat(valueOf(open(PATIENT).walk(TestMib.columns(1, 5)))).extracting(List::size)
            .containsExactly(0, 30, 27, 30, 0);
    }

    @Test
    void anAbsentTableCostsOneBinding() {
        mib.table(2, 3, 100);
        final var session = open(PATIENT);

        assertComplete(session, TestMib.columns(1, 30));
        assertComplete(session, TestMib.columns(3, 30));

        assertThat(agent.requests()).hasSize(2)
            .allMatch(request -> request.getType() == PDU.GETNEXT && request.size() == 1);
    }

    @Test
    void aKnownSmallTableCostsOneRequestAndMayStillChange() {
        final var columns = mib.table(1, 8, 3);
        final var session = open(PATIENT);
        assertComplete(session, columns);
        agent.requests().clear();

        assertComplete(session, columns);
        assertThat(agent.requests()).hasSize(1);

        mib.table(1, 8, 200);
        assertComplete(session, columns);
    }

    @Test
    void ordersIndexesAsUnsigned() {
        IntStream.of(1, Integer.MAX_VALUE, Integer.MIN_VALUE, -1)
            .forEach(index -> mib.put(oid(1, 1, index), new Gauge32(Integer.toUnsignedLong(index))));

        assertThat(valueOf(open(PATIENT).walk(List.of(oid(1, 1)))).get(0))
            .extracting(cell -> cell.getVariable().toLong()).containsExactly(1L, 2147483647L, 2147483648L, 4294967295L);
    }

    @ParameterizedTest
    @CsvSource({"1.1.5, repeated an OID", "1.1.2, went backwards", "0.9, went backwards"})
    void aLoopEndsTheWalkAndNamesTheOids(final String successor, final String fault) {
        final var columns = mib.table(1, 2, 9);
        final var healthy = mib.table(2, 2, 9);
        final var to = new OID(TestMib.ROOT).append(successor);
        mib.detour(oid(1, 1, 5), to);

        for (var target : List.of(agent.target(), agent.target().withQuirks(Quirk.UNSORTED_TABLES))) {
            final var session = client.open(target.withLimits(PATIENT));
            assertThat(failureOf(session.walk(columns), BrokenWalkException.class).getMessage())
                .contains(target.quirks().isEmpty() ? fault : "The agent", "after " + oid(1, 1, 5), "came " + to);
            assertComplete(session, healthy);
        }
    }

    @Test
    void aReplyWithoutBindingsEndsTheWalk() {
        agent.answer(TestMib::emptyResponse);

        assertThat(failureOf(open(PATIENT).walk(List.of(oid(1, 1))), BrokenWalkException.class))
            .hasMessageContaining("no bindings after " + oid(1, 1));
    }

    @Test
    void anUnsortedTableNeedsItsOption() {
        final var columns = mib.table(1, 1, 3);
        mib.detour(oid(1, 1), oid(1, 1, 3));
        mib.detour(oid(1, 1, 3), oid(1, 1, 1));
        mib.detour(oid(1, 1, 2), oid(9));

        assertThat(failureOf(open(PATIENT).walk(columns), BrokenWalkException.class))
            .hasMessageContaining("allow-unsorted-tables");
        assertComplete(client.open(agent.target().withQuirks(Quirk.UNSORTED_TABLES)), columns);
    }

    @ParameterizedTest
    @ValueSource(ints = {484, 45})
    void shrinksOnTooBigAndRemembers(final int limit) {
        final var columns = mib.table(1, 6, 60);
        final var refusals = new AtomicInteger();
        agent.answer(request -> {
            final var response = mib.answer(request);
            if (response.getBERLength() <= limit) {
                return response;
            }
            refusals.incrementAndGet();
            return TestMib.error(request, PDU.tooBig, 0);
        });
        final var session = open(PATIENT);

        assertComplete(session, columns);
        assertThat(refusals.getAndSet(0)).isPositive();
        assertComplete(session, columns);
        assertThat(refusals).hasValue(0);
    }

    @Test
    void oneCellThatIsTooBigFailsItsTableAlone() {
        final var columns = mib.table(1, 2, 9);
        final var healthy = mib.table(2, 1, 300);
        mib.put(oid(1, 1, 5), new OctetString(new byte[2000]));
        agent.answer(request -> mib.answer(request).getBERLength() > 1472 ? TestMib.error(request, PDU.tooBig, 0)
            : mib.answer(request));
        final var session = open(PATIENT);

        assertThat(failureOf(session.walk(columns), AgentErrorException.class).status()).isEqualTo(ErrorStatus.TOO_BIG);
        agent.requests().clear();
        assertComplete(session, healthy);
        assertThat(agent.requests()).hasSizeLessThan(10);
    }

    @Test
    void shrinksWhenLargeRepliesAreDroppedAndRemembersForAllTables() {
        final var columns = mib.table(1, 6, 60);
        final var other = mib.table(2, 6, 60);
        final var drops = new AtomicInteger();
        agent.answer(request -> {
            final var response = mib.answer(request);
            return response.getBERLength() > 484 && drops.incrementAndGet() > 0 ? null : response;
        });
        final var session = open(BRISK);

        assertComplete(session, columns);
        assertThat(drops.getAndSet(0)).isPositive();
        assertComplete(session, other);
        assertThat(drops).hasValue(0);
    }

    @Test
    void fallsBackToGetNextWhenGetBulkIsDropped() {
        final var columns = mib.table(1, 8, 20);
        agent.answer(request -> request.getType() == PDU.GETBULK ? null : mib.answer(request));
        final var session = open(BRISK);
        assertComplete(session, columns);
        agent.requests().clear();

        assertComplete(session, columns);

        assertThat(agent.requests()).allMatch(request -> request.getType() == PDU.GETNEXT).hasSizeLessThan(100);
    }

    @Test
    void fallsBackToGetNextWhenGetBulkFails() {
        final var columns = mib.table(1, 3, 10);
        agent.answer(request -> request.getType() == PDU.GETBULK ? TestMib.error(request, PDU.genErr, 1)
            : mib.answer(request));

        assertComplete(open(PATIENT), columns);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resumesEachColumnAfterAShortReply(final int bindings) {
        final var columns = mib.table(1, 5, 25);
        agent.answer(request -> {
            final var response = mib.answer(request);
            while (response.size() > bindings) {
                response.trim();
            }
            return response;
        });

        assertComplete(open(PATIENT.withMaxInFlight(1)), columns);
    }

    @Test
    void takesNoSuchNameAsTheEndOfTheView() {
        final var columns = mib.table(1, 2, 4);
        agent.answer(request -> {
            final var response = mib.answer(request);
            final int end = response.getVariableBindings().stream().map(VariableBinding::isException).toList()
                .indexOf(true);
            return end < 0 ? response : TestMib.error(request, PDU.noSuchName, end % request.size() + 1);
        });

        assertComplete(open(PATIENT), columns);
    }

    @Test
    void skipsCellsWithoutAValue() {
        final var columns = mib.table(1, 1, 3);
        mib.put(oid(1, 1, 2), Null.noSuchInstance);

        assertThat(valueOf(open(PATIENT).walk(columns)).get(0)).extracting(VariableBinding::getOid)
            .containsExactly(oid(1, 1, 1), oid(1, 1, 3));
    }

    @ParameterizedTest
    @CsvSource({"1, 1000 rows", "30000, 1048576 bytes"})
    void anEndlessTableEndsAtTheLimit(final int cellBytes, final String limit) {
        agent.answer(request -> {
            request.setMaxRepetitions(request.getType() == PDU.GETBULK && cellBytes > 1 ? 1 : 50);
            return mib.answer(request, from -> new VariableBinding(oid(1, 1, from.getOid().last() + 1),
                new OctetString(new byte[cellBytes])));
        });

        assertThat(failureOf(open(PATIENT.withMaxRows(1000)).walk(List.of(oid(1, 1))), RowLimitException.class))
            .hasMessageContaining(limit);
    }

    @Test
    void aTableOfExactlyTheLimitIsRead() {
        final var columns = mib.table(1, 3, 50);

        assertComplete(open(PATIENT.withMaxRows(50)), columns);
        failureOf(open(PATIENT.withMaxRows(49)).walk(columns), RowLimitException.class);
    }

    private SnmpSession open(final Limits limits) {
        return client.open(agent.target().withLimits(limits));
    }

    private void assertComplete(final SnmpSession session, final List<OID> columns) {
        assertThat(valueOf(session.walk(columns))).isEqualTo(mib.content(columns));
    }
}
