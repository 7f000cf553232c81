/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

/** Counts traffic that flows at a rate. The counts are unsigned and wrap at 64 bits. */
public final class TrafficMeter {
    private static final int PACKET_OCTETS = 500;

    private final LabClock clock;

    private long rate;
    private long since;
    private long octets;
    private long packets;
    private long discontinuity;

    TrafficMeter(final LabClock clock) {
        this.clock = clock;
        since = clock.millis();
    }

    public long octets() {
        return octets + flowed();
    }

    public long packets() {
        return packets + flowed() / PACKET_OCTETS;
    }

    /** The up-time at which the counts last started from zero. */
    public long discontinuity() {
        return discontinuity;
    }

    public void setRate(final long bitsPerSecond) {
        if (bitsPerSecond != rate) {
            jumpTo(octets());
            rate = bitsPerSecond;
        }
    }

    public void jumpTo(final long newOctets) {
        packets = packets();
        octets = newOctets;
        since = clock.millis();
    }

    public void reset(final long upTime) {
        jumpTo(0);
        packets = 0;
        discontinuity = upTime;
    }

    private long flowed() {
        final long millis = clock.millis() - since;
        return rate / 8 * (millis / 1000) + rate / 8 * (millis % 1000) / 1000;
    }
}
