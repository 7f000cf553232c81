/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import com.google.common.base.Ticker;
import java.time.Duration;

/** The bytes of bindings that one reply may be asked to carry. A reduction expires, as its cause may be temporary. */
final class ReplySizeLimit {
    /** With SNMPv3's headers this stays within 1,472 bytes, which is one Ethernet frame and many agents' limit. */
    static final int DEFAULT_BYTES = 1300;
    static final Duration EXPIRY = Duration.ofHours(1);

    private final Ticker ticker;
    private int bytes = DEFAULT_BYTES;
    private long reducedAt;

    ReplySizeLimit(final Ticker ticker) {
        this.ticker = ticker;
    }

    int bytes() {
        if (bytes < DEFAULT_BYTES && ticker.read() - reducedAt > EXPIRY.toNanos()) {
            restore();
        }
        return bytes;
    }

    void reduceTo(final int limit) {
        if (limit < bytes()) {
            bytes = limit;
            reducedAt = ticker.read();
        }
    }

    void restore() {
        bytes = DEFAULT_BYTES;
    }
}
