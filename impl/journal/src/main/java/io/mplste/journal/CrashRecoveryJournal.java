/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.journal;

import akka.persistence.PersistentRepr;
import com.google.common.net.InetAddresses;
import com.typesafe.config.Config;
import java.util.Collection;
import java.util.function.Consumer;
import org.opendaylight.controller.akka.segjournal.SegmentedFileJournal;
import org.opendaylight.controller.cluster.access.concepts.MemberName;
import org.opendaylight.controller.cluster.datastore.config.ConfigurationImpl;
import org.opendaylight.controller.cluster.datastore.config.FileModuleShardConfigProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.concurrent.Future;

/**
 * OpenDaylight's journal, which on a standalone controller also replays the commits made just before a crash.
 *
 * <p>A shard acknowledges a commit once its log entry is on disk, and only afterwards writes an {@code
 * ApplyJournalEntries} record. Recovery applies entries up to the last such record. In a cluster the next leader
 * decides on the rest, but a shard without peers skips them, and applies them out of order at a later restart.
 *
 * <p>Without peers every entry on disk is committed, so this journal ends the replay with the missing record. It writes
 * nothing of its own, and the files keep their format.
 */
public final class CrashRecoveryJournal extends SegmentedFileJournal {
    private static final Logger LOG = LoggerFactory.getLogger(CrashRecoveryJournal.class);

    private final boolean standalone;

    /** Akka calls this with the journal's settings. */
    public CrashRecoveryJournal(final Config config) {
        super(config);
        standalone = isStandalone(context().system().settings().config(),
            new ConfigurationImpl(new FileModuleShardConfigProvider()).getUniqueMemberNamesForAllShards());
        if (standalone) {
            LOG.info("The datastore has one member, so recovery applies every entry in its journal");
        } else {
            LOG.info("The datastore may have other members, so recovery leaves its last entries to Raft");
        }
    }

    /**
     * An entry that a cluster never committed must not be applied. Replicas that were added at run time are in no
     * configuration file, so Akka must also listen on loopback, where no other machine can have joined.
     */
    static boolean isStandalone(final Config akka, final Collection<MemberName> replicas) {
        final var host = akka.getString("akka.remote.artery.canonical.hostname");
        return replicas.size() == 1 && InetAddresses.isInetAddress(host)
            && InetAddresses.forString(host).isLoopbackAddress();
    }

    @Override
    public Future<Void> doAsyncReplayMessages(final String persistenceId, final long fromSequenceNr,
            final long toSequenceNr, final long max, final Consumer<PersistentRepr> replayCallback) {
        if (!standalone) {
            return super.doAsyncReplayMessages(persistenceId, fromSequenceNr, toSequenceNr, max, replayCallback);
        }
        final var replayed = new ReplayedRaftLog();
        return super.doAsyncReplayMessages(persistenceId, fromSequenceNr, toSequenceNr, max,
            replayCallback.andThen(replayed::add)).map(done -> {
                replayed.missingApplyRecord().ifPresent(missing -> {
                    LOG.info("{} stopped just after a commit, which is recovered", persistenceId);
                    replayCallback.accept(missing);
                });
                return done;
            }, context().dispatcher());
    }
}
