/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import io.mplste.te.lsa.OspfLsa;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.Nullable;

/** Reads ospfLsdbAge. Agents return an LSA's header as it arrived, and keep the current age in that column. */
final class OspfLsaAge {
    private static final int SEQUENCE_AT = 12;
    private static final int CHECKSUM_AT = 16;

    private final boolean swapped;

    /** Learns from one row whether the agent swaps the octets of its numbers, as FRR does. The LSA must be whole. */
    OspfLsaAge(final @Nullable Object sequence, final @Nullable Object checksum, final byte[] lsa) {
        final var header = ByteBuffer.wrap(lsa);
        final int ownSequence = header.getInt(SEQUENCE_AT);
        final char ownChecksum = header.getChar(CHECKSUM_AT);
        swapped = sequence instanceof Integer number && number != ownSequence
                && number == Integer.reverseBytes(ownSequence)
            || checksum instanceof Integer sum && sum != ownChecksum && sum == Character.reverseBytes(ownChecksum);
    }

    /** Whether the cell, which may be absent, is the age of a withdrawn LSA. */
    boolean isMaxAge(final @Nullable Object cell) {
        return cell instanceof Integer age && OspfLsa.isMaxAge(swapped ? Short.reverseBytes(age.shortValue()) : age);
    }
}
