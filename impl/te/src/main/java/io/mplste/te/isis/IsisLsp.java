/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Shorts;
import io.mplste.spi.LsaVersion;
import io.mplste.te.lsa.FletcherChecksum;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.LsaTlv;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** One fragment of an IS-IS LSP that is whole and has the right checksum, or a purge. */
public final class IsisLsp {
    private static final int DISCRIMINATOR = 0x83;
    private static final int HEADER_LENGTH = 27;
    private static final int ID_LENGTH_AT = 3;
    private static final int TYPE_AT = 4;
    private static final int TYPE_MASK = 0x1F;
    private static final int LEVEL_1_TYPE = 18;
    private static final int LEVEL_2_TYPE = 20;
    private static final int LENGTH_AT = 8;
    private static final int LIFETIME_AT = 10;
    /** The checksum covers everything from here. */
    private static final int ID_AT = 12;
    private static final int SEQUENCE_AT = 20;
    private static final int CHECKSUM_AT = 24;
    private static final int ATTRIBUTES_AT = 26;
    private static final int OVERLOAD = 0x04;
    private static final int LEVEL_2_SYSTEM = 0x02;

    private final byte[] id;
    private final LsaVersion version;
    private final int attributes;
    private final ByteBuffer tlvs;

    private IsisLsp(final byte[] id, final int sequence, final boolean purged, final int attributes,
            final byte[] tlvs) throws InvalidLsaException {
        if (id.length != IsisIds.LSP_LENGTH) {
            throw new InvalidLsaException("is malformed: its ID has " + id.length + " octets");
        }
        this.id = id.clone();
        // Sequence numbers are unsigned here. Checksums do not order instances, and a purge need not keep its own
        version = new LsaVersion(sequence + Integer.MIN_VALUE, 0, purged);
        this.attributes = attributes;
        this.tlvs = ByteBuffer.wrap(tlvs);
    }

    /** Checks a whole PDU. Octets beyond the length that its header gives are padding. */
    public static IsisLsp parse(final byte[] pdu) throws InvalidLsaException {
        if (pdu.length < HEADER_LENGTH) {
            throw new InvalidLsaException("is truncated: " + pdu.length + " octets are less than a header");
        }
        final int type = pdu[TYPE_AT] & TYPE_MASK;
        if (Byte.toUnsignedInt(pdu[0]) != DISCRIMINATOR || type != LEVEL_1_TYPE && type != LEVEL_2_TYPE
                || pdu[ID_LENGTH_AT] != 0 && pdu[ID_LENGTH_AT] != IsisIds.SYSTEM_LENGTH) {
            throw new InvalidLsaException("is malformed: it does not have the header of an LSP");
        }
        final var header = ByteBuffer.wrap(pdu);
        final int length = Short.toUnsignedInt(header.getShort(LENGTH_AT));
        if (length < HEADER_LENGTH) {
            throw new InvalidLsaException("is malformed: its header gives a length of " + length);
        }
        if (length > pdu.length) {
            throw new InvalidLsaException("is truncated: " + pdu.length + " of " + length + " octets");
        }
        final var id = Arrays.copyOfRange(pdu, ID_AT, SEQUENCE_AT);
        return header.getShort(LIFETIME_AT) == 0 ? purge(id, header.getInt(SEQUENCE_AT))
            : rebuild(id, header.getInt(SEQUENCE_AT), header.getShort(CHECKSUM_AT), pdu[ATTRIBUTES_AT],
                Arrays.copyOfRange(pdu, HEADER_LENGTH, length));
    }

    /**
     * Puts an LSP together from its parts, and checks that they belong to one instance.
     *
     * @param tlvs the type, length and value of each TLV, in their order
     */
    public static IsisLsp rebuild(final byte[] lspId, final long sequence, final int checksum, final int attributes,
            final byte[] tlvs) throws InvalidLsaException {
        final var covered = Bytes.concat(lspId, Ints.toByteArray((int) sequence), Shorts.toByteArray((short) checksum),
            new byte[] {(byte) attributes}, tlvs);
        if (!FletcherChecksum.isValid(covered, 0, covered.length)) {
            throw new InvalidLsaException("has a bad checksum");
        }
        return new IsisLsp(lspId, (int) sequence, false, attributes, tlvs.clone());
    }

    /** An LSP whose lifetime has run out. It has no content, and so no checksum to check. */
    public static IsisLsp purge(final byte[] lspId, final long sequence) throws InvalidLsaException {
        return new IsisLsp(lspId, (int) sequence, true, 0, new byte[0]);
    }

    public byte[] id() {
        return id.clone();
    }

    public boolean isPurge() {
        return version.maxAge();
    }

    LsaVersion version() {
        return version;
    }

    int fragment() {
        return Byte.toUnsignedInt(id[IsisIds.NODE_LENGTH]);
    }

    boolean isOverloaded() {
        return (attributes & OVERLOAD) != 0;
    }

    boolean isFromLevel2System() {
        return (attributes & LEVEL_2_SYSTEM) != 0;
    }

    List<LsaTlv> tlvs() throws InvalidLsaException {
        return LsaTlv.splitIsis(tlvs);
    }
}
