/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import com.google.common.base.Ticker;
import java.time.Duration;

/** The bytes of bindings that one reply may be asked to carry. A cut expires, as its cause may have been passing. */
final class ReplyBudget {
    /** With SNMPv3's headers this stays within 1,472 bytes, which is one Ethernet frame and many agents' limit. */
    static final int FULL = 1300;
    static final Duration MEMORY = Duration.ofHours(1);

    private final Ticker ticker;
    private int bytes = FULL;
    private long cutAt;

    ReplyBudget(final Ticker ticker) {
        this.ticker = ticker;
    }

    int bytes() {
        if (bytes < FULL && ticker.read() - cutAt > MEMORY.toNanos()) {
            restore();
        }
        return bytes;
    }

    void cutTo(final int limit) {
        if (limit < bytes()) {
            bytes = limit;
            cutAt = ticker.read();
        }
    }

    void restore() {
        bytes = FULL;
    }
}
