/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.LsdbEntry;
import io.mplste.mib.read.LsdbVerifier;
import io.mplste.mib.schema.MibObject;
import io.mplste.te.isis.IsisIds;
import io.mplste.te.isis.IsisLsp;
import io.mplste.te.lsa.FletcherChecksum;
import io.mplste.te.lsa.InvalidLsaException;
import java.util.Arrays;
import java.util.Set;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** One MIB's way of serving IS-IS LSPs. No LSP leaves a form with its authentication data. */
abstract sealed class IsisLspForm implements LsdbVerifier permits IsisTlvForm, IsisPduForm {
    /** Authentication as ISO 10589 has it, and as RFC 1195 first had it. */
    private static final Set<Integer> AUTHENTICATION_TYPES = Set.of(10, 133);
    private static final int CHECKSUM_AT = IsisIds.LSP_LENGTH + Integer.BYTES;

    private final Class<? extends DataObject> summaryType;
    private final String prefix;
    private final String zeroLife;

    /** The names of the columns start with the prefix, and the summary's index ends with the level and LSP ID. */
    IsisLspForm(final Class<? extends DataObject> summaryType, final String prefix, final String zeroLife) {
        this.summaryType = summaryType;
        this.prefix = prefix;
        this.zeroLife = zeroLife;
    }

    /** The LSP of an entry that is no purge. */
    abstract IsisLsp assemble(LsdbEntry entry) throws InvalidLsaException;

    abstract int instance(MibRow summary);

    final Class<? extends DataObject> summaryType() {
        return summaryType;
    }

    final IsisLsp lsp(final LsdbEntry entry) throws InvalidLsaException {
        return needsPayload(entry.summary()) ? assemble(entry)
            : IsisLsp.purge(id(entry.summary()), number(entry.summary(), "Seq"));
    }

    @Override
    public final String describe(final MibRow summary) {
        return describe(level(summary), IsisIds.lsp(id(summary)));
    }

    static String describe(final int level, final String lspId) {
        return "The level " + level + " LSP " + lspId;
    }

    /** A purge has no checksum to verify, and often holds nothing but a password. */
    @Override
    public final boolean needsPayload(final MibRow summary) {
        return !Boolean.TRUE.equals(summary.value(column(summary, zeroLife)))
            && !Uint32.ZERO.equals(summary.value(column(summary, "LifetimeRemain")));
    }

    static byte[] id(final MibRow summary) {
        return (byte[]) requireNonNull(summary.value(Iterables.getLast(summary.table().index())));
    }

    static int level(final MibRow summary) {
        final var level = summary.table().index().reverse().get(1);
        return level.labels().inverse().getOrDefault(summary.value(level), 0);
    }

    final MibObject column(final MibRow row, final String name) {
        return row.table().object(prefix + name);
    }

    /** The value of a cell; 0 if the row lacks it. */
    final long number(final MibRow row, final String name) {
        return row.value(column(row, name)) instanceof Number number ? number.longValue() : 0;
    }

    final byte[] octets(final MibRow row, final String name) {
        return row.value(column(row, name)) instanceof byte[] octets ? octets : new byte[0];
    }

    /** The value of a TLV; of an authentication TLV only the first octet, which names the method. */
    static byte[] withoutSecret(final byte type, final byte[] value) {
        return value.length > 1 && AUTHENTICATION_TYPES.contains(Byte.toUnsignedInt(type)) ? Arrays.copyOf(value, 1)
            : value;
    }

    static byte[] tlv(final byte type, final byte[] value) {
        return Bytes.concat(new byte[] {type, (byte) value.length}, value);
    }

    /**
     * The checksum of an LSP, as in annex B of RFC 905. An LSP that has lost its password needs a new one, both to
     * verify, and because the old one would let a reader test guesses.
     */
    static int checksum(final byte[] id, final int sequence, final byte attributes, final byte[] tlvs) {
        return FletcherChecksum.compute(
            Bytes.concat(id, Ints.toByteArray(sequence), new byte[] {0, 0, attributes}, tlvs), CHECKSUM_AT);
    }
}
