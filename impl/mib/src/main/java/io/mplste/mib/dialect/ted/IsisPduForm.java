/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.primitives.Bytes;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.LsdbEntry;
import io.mplste.te.isis.IsisLsp;
import io.mplste.te.lsa.InvalidLsaException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.isis.ng.mib.rev270102.mibs.device.timetra.isis.ng.mib.TmnxIsisLSPEntry;
import org.opendaylight.yangtools.yang.common.Uint32;

/** LSPs as whole PDUs, as in TIMETRA-ISIS-NG-MIB. */
final class IsisPduForm extends IsisLspForm {
    private static final int LENGTH_AT = 8;
    private static final int LIFETIME_AT = 10;
    private static final int SEQUENCE_AT = 20;
    private static final int CHECKSUM_AT = 24;
    private static final int ATTRIBUTES_AT = 26;
    private static final int HEADER_LENGTH = 27;

    IsisPduForm() {
        super(TmnxIsisLSPEntry.class, "tmnxIsisLSP", "ZeroRLT");
    }

    @Override
    int instance(final MibRow summary) {
        return summary.value("isisSysInstance") instanceof Number instance ? instance.intValue() : 0;
    }

    @Override
    IsisLsp assemble(final LsdbEntry entry) throws InvalidLsaException {
        final var lsp = IsisLsp.parse(octets(entry.summary(), "Buff"));
        if (!Arrays.equals(lsp.id(), id(entry.summary()))) {
            throw new InvalidLsaException("has the header of another LSP");
        }
        return lsp;
    }

    /** An LSP that was purged while it was read can come back with its old version. */
    @Override
    public boolean outdates(final MibRow summary, final LsdbEntry verified) {
        return ByteBuffer.wrap(octets(verified.summary(), "Buff")).getShort(LIFETIME_AT) == 0;
    }

    /** It also drops what lies beyond the PDU's length, which can be the remains of an earlier password. */
    @Override
    public LsdbEntry verify(final LsdbEntry entry) throws InvalidLsaException {
        final var lsp = assemble(entry);
        var summary = entry.summary();
        final var pdu = octets(summary, "Buff");
        final var header = ByteBuffer.wrap(Arrays.copyOf(pdu, HEADER_LENGTH));
        final var original = Arrays.copyOfRange(pdu, HEADER_LENGTH, Short.toUnsignedInt(header.getShort(LENGTH_AT)));
        final var tlvs = lsp.isPurge() ? new byte[0] : withoutSecrets(original);
        if (tlvs.length != original.length) {
            final int checksum = checksum(lsp.id(), header.getInt(SEQUENCE_AT), header.get(ATTRIBUTES_AT), tlvs);
            header.putShort(LENGTH_AT, (short) (HEADER_LENGTH + tlvs.length)).putShort(CHECKSUM_AT, (short) checksum);
            summary = summary.with(column(summary, "Checksum"), Uint32.valueOf(checksum));
        }
        return new LsdbEntry(summary.with(column(summary, "Buff"), Bytes.concat(header.array(), tlvs)), List.of());
    }

    private static byte[] withoutSecrets(final byte[] tlvs) {
        final var kept = new ByteArrayOutputStream();
        for (int at = 0; at < tlvs.length;) {
            final int from = at + 2;
            if (from > tlvs.length || from + Byte.toUnsignedInt(tlvs[at + 1]) > tlvs.length) {
                // Its type and length are enough for the decoder to find the TLV malformed
                kept.write(tlvs, at, Math.min(2, tlvs.length - at));
                break;
            }
            final var value = Arrays.copyOfRange(tlvs, from, from + Byte.toUnsignedInt(tlvs[at + 1]));
            kept.writeBytes(tlv(tlvs[at], withoutSecret(tlvs[at], value)));
            at = from + value.length;
        }
        return kept.toByteArray();
    }
}
