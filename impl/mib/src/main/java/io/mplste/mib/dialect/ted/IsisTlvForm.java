/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.LsdbEntry;
import io.mplste.te.isis.IsisLsp;
import io.mplste.te.lsa.InvalidLsaException;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** LSPs as a summary row and one row per TLV, as in ISIS-MIB and Cisco's copy of it. */
final class IsisTlvForm extends IsisLspForm {
    private static final int MAX_OCTET = 255;

    IsisTlvForm(final Class<? extends DataObject> summaryType, final String prefix) {
        super(summaryType, prefix, "ZeroLife");
    }

    @Override
    int instance(final MibRow summary) {
        return 0;
    }

    @Override
    IsisLsp assemble(final LsdbEntry entry) throws InvalidLsaException {
        final var summary = entry.summary();
        return IsisLsp.rebuild(id(summary), number(summary, "Seq"), (int) number(summary, "Checksum"),
            (int) number(summary, "Attributes"), tlvs(entry.parts()));
    }

    @Override
    public LsdbEntry verify(final LsdbEntry entry) throws InvalidLsaException {
        final var summary = entry.summary();
        final long sequence = number(summary, "Seq");
        if (entry.parts().stream().mapToLong(part -> number(part, "TLVSeq"))
                .anyMatch(own -> own != 0 && own != sequence)) {
            throw new InvalidLsaException("has TLVs of another sequence number");
        }
        assemble(entry);

        final var parts = entry.parts().stream().map(part -> part.with(column(part, "TLVValue"),
            withoutSecret((byte) number(part, "TLVType"), octets(part, "TLVValue")))).toList();
        return parts.equals(entry.parts()) ? entry : new LsdbEntry(summary.with(column(summary, "Checksum"),
            Uint32.valueOf(checksum(id(summary), (int) sequence, (byte) number(summary, "Attributes"), tlvs(parts)))),
            parts);
    }

    private byte[] tlvs(final List<MibRow> parts) throws InvalidLsaException {
        final var tlvs = new ByteArrayOutputStream();
        for (var part : parts) {
            final long type = number(part, "TLVType");
            final var value = octets(part, "TLVValue");
            if (type > MAX_OCTET || value.length > MAX_OCTET) {
                throw new InvalidLsaException("is malformed: the type or length of a TLV does not fit in an octet");
            }
            tlvs.writeBytes(tlv((byte) type, value));
        }
        return tlvs.toByteArray();
    }
}
