/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import io.mplste.controller.store.InMemoryBroker;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.AssignmentBuilder;

/** Two members change the roster at once. In each race, the second commits between the first's read and its commit. */
class DatastoreRecordsTest {
    private final InMemoryBroker broker = new InMemoryBroker();
    private final DatastoreRecords first = new DatastoreRecords(broker.binding(), Runnable::run);
    private final DatastoreRecords second = new DatastoreRecords(broker.peer().binding(), Runnable::run);
    private final Lease lease = new Lease("member-2", second, Ticker.systemTicker());
    private final Watchdog watchdog = new Watchdog(first, Ticker.systemTicker());
    private Roster roster = Roster.EMPTY;

    @BeforeEach
    void join() {
        first.watch(latest -> roster = latest);
        renew();
    }

    @Test
    void silentMemberIsExpelled() {
        watchdog.expel(roster.members().get("member-2")).join();

        assertThat(roster.members()).isEmpty();
    }

    @Test
    void leaseThatIsRenewedDuringItsExpulsionStands() {
        broker.beforeNextCommit(this::renew);

        final var expulsion = watchdog.expel(roster.members().get("member-2"));

        assertThat(lease.current()).isPresent();
        assertThat(roster.members()).containsKey("member-2");
        assertThat(expulsion).isCompletedExceptionally();
    }

    @Test
    void lateResignationSparesTheMemberThatHasJoinedAgain() {
        broker.beforeNextCommit(this::renew);

        new Lease("member-2", first, Ticker.systemTicker()).resign();

        assertThat(roster.members()).containsKey("member-2");
    }

    @Test
    void clearingAnAssignmentSparesTheOneThatHasReplacedIt() {
        second.move(List.of(new Records.Move("r1", null, assignment(1)))).join();
        broker.beforeNextCommit(() -> second.move(List.of(new Records.Move("r1", 1L, assignment(2)))).join());

        first.move(List.of(new Records.Move("r1", 1L, null)));

        assertThat(roster.assignments().get("r1")).isEqualTo(assignment(2));
    }

    private void renew() {
        lease.renew(null, Set.of()).join();
    }

    private static Assignment assignment(final long token) {
        return new AssignmentBuilder().setDevice("r1").setMember("member-2").setIncarnation(1L).setToken(token).build();
    }
}
