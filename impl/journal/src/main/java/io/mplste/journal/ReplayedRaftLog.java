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

/** Follows the replay of a shard's journal, to tell how far its log reaches and how much of it was applied. */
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

    /** The record that applies the end of the log, unless it is applied already or other members have a say in it. */
    Optional<PersistentRepr> missingApplyRecord() {
        // It shares the last record's sequence number, as the next one that is written must follow that without a gap
        return Optional.ofNullable(lastRecord).filter(last -> !hasPeers && lastApplied < lastIndex)
            .map(last -> last.withPayload(new ApplyJournalEntries(lastIndex)));
    }

    private void notePeers(final Object payload) {
        if (payload instanceof ServerConfigurationPayload servers) {
            hasPeers = servers.getServerConfig().size() > 1;
        }
    }
}
