/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import java.util.concurrent.TimeUnit;
import org.snmp4j.smi.OctetString;

/**
 * An authoritative SNMPv3 engine, and its clock as last seen.
 *
 * @param seenAt the {@link System#nanoTime()} at which the clock showed {@code time}
 */
public record UsmEngineState(OctetString id, int boots, int time, long seenAt) {
    /** What a manager sends before it has discovered the agent's engine. */
    static final UsmEngineState UNKNOWN = new UsmEngineState(new OctetString(), 0, 0);
    /** The seconds by which clocks may differ, from RFC 3414 section 2.2.3. */
    private static final int TIME_WINDOW = 150;

    public UsmEngineState(final OctetString id, final int boots, final int time) {
        this(id, boots, time, System.nanoTime());
    }

    /** What the engine's clock shows by now. */
    public int now() {
        return (int) Math.min(Integer.MAX_VALUE, time + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - seenAt));
    }

    /** Whether the other is the same engine, with the same boots, with a clock that agrees. */
    public boolean isSynchronizedWith(final UsmEngineState other) {
        return id.equals(other.id) && boots == other.boots && Math.abs((long) now() - other.now()) <= TIME_WINDOW;
    }

    /** Whether this clock lies before the other's time window, as that of a replayed message does. */
    public boolean isBehind(final UsmEngineState other) {
        return boots < other.boots || boots == other.boots && (long) now() + TIME_WINDOW < other.now();
    }
}
