/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.journal;

import akka.persistence.PersistentRepr;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.controller.cluster.raft.ReplicatedLogEntry;
import org.opendaylight.controller.cluster.raft.persisted.ApplyJournalEntries;
import org.opendaylight.controller.cluster.raft.persisted.DeleteEntries;
import org.opendaylight.controller.cluster.raft.persisted.ServerConfigurationPayload;

/** Tracks the last log index and the last applied index while a shard's journal is replayed. */
final class ReplayedRaftLog {
    private @Nullable PersistentRepr lastRecord;
    private long lastIndex = -1;
    private long lastApplied = -1;
    private boolean hasPeers;

    void add(final PersistentRepr record) {
        lastRecord = record;
        final var payload = record.payload();
        if (payload instanceof ReplicatedLogEntry entry) {
            lastIndex = entry.getIndex();
            notePeers(entry.getData());
        } else if (payload instanceof ApplyJournalEntries applied) {
            lastApplied = applied.getToIndex();
        } else if (payload instanceof DeleteEntries deleted) {
            lastIndex = deleted.getFromIndex() - 1;
        } else {
            notePeers(payload);
        }
    }

    /** The record that applies the end of the log, unless that is applied already or the shard has peers. */
    Optional<PersistentRepr> missingApplyRecord() {
        // It reuses the last sequence number, because the next record written must follow that without a gap
        return Optional.ofNullable(lastRecord).filter(last -> !hasPeers && lastApplied < lastIndex)
            .map(last -> last.withPayload(new ApplyJournalEntries(lastIndex)));
    }

    private void notePeers(final Object payload) {
        if (payload instanceof ServerConfigurationPayload servers) {
            hasPeers = servers.getServerConfig().size() > 1;
        }
    }
}
