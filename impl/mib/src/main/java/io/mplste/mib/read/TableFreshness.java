/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.snmp4j.smi.OID;

/**
 * When a table was last known to be current, and what decides whether its next walk can be skipped.
 *
 * @param confirmed when it was walked, or its LastChanged object showed it unchanged
 * @param walked the agent's sysUpTime just before the last walk
 * @param lastChanged the value of its LastChanged object just before that walk; 0 if there is none
 * @param verified for the summary table of a link-state database, the entries whose payload need not be read again
 */
record TableFreshness(Instant confirmed, AgentUpTime walked, long lastChanged, Map<OID, VerifiedLsdbEntry> verified) {
    /** The longest time without a walk, since some agents fail to update their LastChanged object. */
    static final Duration MAX_WALK_INTERVAL = Duration.ofMinutes(10);

    TableFreshness(final Instant confirmed, final AgentUpTime walked, final long lastChanged) {
        this(confirmed, walked, lastChanged, Map.of());
    }

    /** Whether the LastChanged object proves that the table is as it was at the last walk. */
    boolean isCurrent(final long nowLastChanged, final AgentUpTime now) {
        // Agents that do not keep the object leave it at 0, and many stamp it in whole seconds, so that a second
        // change right after the walk would not move it
        return lastChanged != 0 && nowLastChanged == lastChanged
            && walked.ticks() - lastChanged > AgentUpTime.TICKS_PER_SECOND
            && now.restarts() == walked.restarts() && now.ticks() > walked.ticks()
            && Duration.between(walked.at(), now.at()).abs().compareTo(MAX_WALK_INTERVAL) < 0;
    }
}
