/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import io.mplste.cluster.lease.LeaseExpiryMonitor;
import io.mplste.cluster.lease.MemberLease;
import io.mplste.common.datastore.InMemoryBroker;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.AssignmentBuilder;

/** Two members race to change the cluster state: the second commits between the read and the commit of the first. */
class DatastoreClusterStateStoreTest {
    private final InMemoryBroker broker = new InMemoryBroker();
    private final DatastoreClusterStateStore first = new DatastoreClusterStateStore(broker.binding(), Runnable::run);
    private final DatastoreClusterStateStore second =
        new DatastoreClusterStateStore(broker.peer().binding(), Runnable::run);
    private final MemberLease lease = new MemberLease("member-2", second, Ticker.systemTicker());
    private final LeaseExpiryMonitor expiryMonitor = new LeaseExpiryMonitor(first, Ticker.systemTicker());
    private ClusterState state = ClusterState.EMPTY;

    @BeforeEach
    void join() {
        first.watch(latest -> state = latest);
        renew();
    }

    @Test
    void silentMemberIsExpelled() {
        expiryMonitor.expel(state.members().get("member-2")).join();

        assertThat(state.members()).isEmpty();
    }

    @Test
    void leaseThatIsRenewedDuringItsExpulsionStands() {
        broker.beforeNextCommit(this::renew);

        final var expulsion = expiryMonitor.expel(state.members().get("member-2"));

        assertThat(lease.current()).isPresent();
        assertThat(state.members()).containsKey("member-2");
        assertThat(expulsion).isCompletedExceptionally();
    }

    @Test
    void lateResignationSparesTheMemberThatHasJoinedAgain() {
        broker.beforeNextCommit(this::renew);

        new MemberLease("member-2", first, Ticker.systemTicker()).release();

        assertThat(state.members()).containsKey("member-2");
    }

    @Test
    void clearingAnAssignmentSparesTheOneThatHasReplacedIt() {
        second.reassign(List.of(new ClusterStateStore.Reassignment("r1", null, assignment(1)))).join();
        broker.beforeNextCommit(() ->
            second.reassign(List.of(new ClusterStateStore.Reassignment("r1", 1L, assignment(2)))).join());

        first.reassign(List.of(new ClusterStateStore.Reassignment("r1", 1L, null)));

        assertThat(state.assignments().get("r1")).isEqualTo(assignment(2));
    }

    private void renew() {
        lease.renew(null, Set.of()).join();
    }

    private static Assignment assignment(final long token) {
        return new AssignmentBuilder().setDevice("r1").setMember("member-2").setIncarnation(1L).setToken(token).build();
    }
}
