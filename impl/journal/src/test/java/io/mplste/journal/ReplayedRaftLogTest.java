/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.journal;

import static org.assertj.core.api.Assertions.assertThat;

import akka.persistence.PersistentRepr;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.controller.cluster.raft.persisted.ApplyJournalEntries;
import org.opendaylight.controller.cluster.raft.persisted.DeleteEntries;
import org.opendaylight.controller.cluster.raft.persisted.NoopPayload;
import org.opendaylight.controller.cluster.raft.persisted.ServerConfigurationPayload;
import org.opendaylight.controller.cluster.raft.persisted.ServerInfo;
import org.opendaylight.controller.cluster.raft.persisted.SimpleReplicatedLogEntry;
import org.opendaylight.controller.cluster.raft.persisted.UpdateElectionTerm;

class ReplayedRaftLogTest {
    private final ReplayedRaftLog log = new ReplayedRaftLog();
    private long sequenceNr;

    @Test
    void entriesAfterTheLastAppliedOneAreApplied() {
        replay(entry(0), new ApplyJournalEntries(0), entry(1), entry(2), new UpdateElectionTerm(2, "member-1"));

        assertAppliesUpTo(2);
        assertThat(log.missingApplyRecord()).map(PersistentRepr::sequenceNr).contains(5L);
    }

    @Test
    void theFirstEntryIsAppliedToo() {
        replay(entry(0));

        assertAppliesUpTo(0);
    }

    @Test
    void nothingIsMissingFromAnEmptyOrAppliedJournal() {
        assertThat(log.missingApplyRecord()).isEmpty();
        // The entry itself can be in a snapshot
        replay(new ApplyJournalEntries(7));
        assertThat(log.missingApplyRecord()).isEmpty();
        replay(entry(8), entry(9), new ApplyJournalEntries(9));
        assertThat(log.missingApplyRecord()).isEmpty();
    }

    @Test
    void entriesThatALeaderTookBackStayUnapplied() {
        replay(entry(0), new ApplyJournalEntries(0), entry(1), entry(2), new DeleteEntries(2));
        assertAppliesUpTo(1);

        replay(new DeleteEntries(1));
        assertThat(log.missingApplyRecord()).isEmpty();
    }

    @Test
    void replicasThatWereAddedAtRunTimeHaveASay() {
        replay(new SimpleReplicatedLogEntry(0, 1, servers("member-1", "member-2")), entry(1));
        assertThat(log.missingApplyRecord()).isEmpty();

        replay(servers("member-1"));
        assertAppliesUpTo(1);
    }

    private void replay(final Object... payloads) {
        for (var payload : payloads) {
            log.add(PersistentRepr.apply(payload, ++sequenceNr, "shard", "", false, null, "writer"));
        }
    }

    private void assertAppliesUpTo(final long index) {
        assertThat(log.missingApplyRecord()).map(missing -> ((ApplyJournalEntries) missing.payload()).getToIndex())
            .contains(index);
    }

    private static SimpleReplicatedLogEntry entry(final long index) {
        return new SimpleReplicatedLogEntry(index, 1, NoopPayload.INSTANCE);
    }

    private static ServerConfigurationPayload servers(final String... names) {
        return new ServerConfigurationPayload(Stream.of(names).map(name -> new ServerInfo(name, true)).toList());
    }
}
