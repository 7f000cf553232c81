/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Map;
import org.snmp4j.smi.OID;

/**
 * What a session has learnt about the request types and sizes that its agent can answer. Confined to the event loop.
 */
public final class AgentProfile {
    private static final int MAX_TABLES = 512;
    /** Every agent must be able to send 484 bytes, so a GETBULK for less was not dropped for its size. */
    private static final int ALWAYS_FITS = 350;

    private final Map<List<OID>, TableProfile> tables =
        CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MAX_TABLES).<List<OID>, TableProfile>build().asMap();
    private final Ticker ticker;
    private final ReplySizeLimit sizeLimit;
    private int maxBytes = ReplySizeLimit.DEFAULT_BYTES;
    private int largestReply;
    private boolean bulkAnswered;
    private boolean bulkIgnored;
    private long bulkIgnoredAt;

    public AgentProfile(final Ticker ticker) {
        this.ticker = ticker;
        sizeLimit = new ReplySizeLimit(ticker);
    }

    TableProfile table(final List<OID> columns) {
        return tables.computeIfAbsent(columns, key -> new TableProfile(key.size(), new ReplySizeLimit(ticker)));
    }

    int replyBytes() {
        return Math.min(maxBytes, sizeLimit.bytes());
    }

    int replyBytes(final TableProfile table) {
        return Math.min(replyBytes(), table.sizeLimit().bytes());
    }

    /** Limits replies to the bytes of bindings that fit in the agent's msgMaxSize. */
    public void onMaxMessageSize(final int bytes) {
        maxBytes = bytes;
    }

    boolean supportsBulk() {
        return !bulkIgnored || ticker.read() - bulkIgnoredAt > ReplySizeLimit.EXPIRY.toNanos();
    }

    void onAnswered(final boolean bulk, final int bytes) {
        bulkAnswered |= bulk;
        largestReply = Math.max(largestReply, bytes);
    }

    /** A tooBig costs only a round trip, so the size that failed is only halved. */
    void onTooBig(final TableProfile table, final int bytes) {
        reduce(table, bytes / 2);
    }

    /** A dropped request costs timeouts, so the size that failed is divided by four. */
    void onDropped(final TableProfile table, final boolean bulk, final int bytes) {
        if (bulk && !supportsBulk()) {
            return;
        }
        if (bulk && !bulkAnswered && bytes <= ALWAYS_FITS) {
            bulkIgnored = true;
            bulkIgnoredAt = ticker.read();
            restoreSizes();
        } else {
            reduce(table, bytes / 4);
        }
    }

    /** Shrinks all requests, but not below a size that has worked: one faulty table must not slow the others. */
    void reduceTo(final int bytes) {
        sizeLimit.reduceTo(Math.max(bytes, largestReply));
    }

    /** A request for a single cell failed too, so size was not the cause. */
    void onSmallestFailed() {
        sizeLimit.restore();
    }

    /** A policer may explain the earlier drops, and smaller requests would only mean more of them. */
    public void onPolicer() {
        bulkIgnored = false;
        restoreSizes();
    }

    private void restoreSizes() {
        sizeLimit.restore();
        tables.values().forEach(known -> known.sizeLimit().restore());
    }

    private void reduce(final TableProfile table, final int bytes) {
        table.sizeLimit().reduceTo(bytes);
        reduceTo(bytes);
    }
}
