/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.lsp;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.lsr.std.mib.rev261220.mibs.device.mpls.lsr.std.mib.MplsInSegmentEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.lsr.std.mib.rev261220.mibs.device.mpls.lsr.std.mib.MplsOutSegmentEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.lsr.std.mib.rev261220.mibs.device.mpls.lsr.std.mib.MplsXCEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Lsp;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.LspBuilder;

/** The cross-connects of one device, from MPLS-LSR-STD-MIB (RFC 3813), with their segments. */
public final class CrossConnectTable {
    private static final HexFormat HEX = HexFormat.of();

    private final Map<String, Lsp> byName = new LinkedHashMap<>();
    private final ListMultimap<BigInteger, MplsXCEntry> byNumber;
    private final MibCodec codec;

    public CrossConnectTable(final MibSnapshot snapshot, final InterfaceTable interfaces) {
        codec = snapshot.codec();
        byNumber = RowLookup.group(snapshot, MplsXCEntry.class, row -> number(row.getMplsXCIndex()));
        final var ins = RowLookup.index(snapshot, MplsInSegmentEntry.class,
            row -> HEX.formatHex(row.getMplsInSegmentIndex()));
        final var outs = RowLookup.index(snapshot, MplsOutSegmentEntry.class,
            row -> HEX.formatHex(row.getMplsOutSegmentIndex()));
        for (var row : snapshot.rows(MplsXCEntry.class)) {
            final var lsp = new LspBuilder().setName(name(row)).setXcIndex(HEX.formatHex(row.getMplsXCIndex()))
                .setOperStatus(CellConverter.operStatus(row.getMplsXCOperStatus()));
            final var in = ins.get(HEX.formatHex(row.getMplsXCInSegmentIndex()));
            if (in != null) {
                lsp.setInInterface(interfaces.nameOrNull(in.getMplsInSegmentInterface()))
                    .setInLabel(in.getMplsInSegmentLabel());
            }
            final var out = outs.get(HEX.formatHex(row.getMplsXCOutSegmentIndex()));
            if (out != null) {
                lsp.setOutInterface(interfaces.nameOrNull(out.getMplsOutSegmentInterface()))
                    .setOutLabel(Boolean.FALSE.equals(out.getMplsOutSegmentPushTopLabel()) ? null
                        : out.getMplsOutSegmentTopLabel())
                    .setNextHop(IpAddresses.specified(out.getMplsOutSegmentNextHopAddrType(),
                        out.getMplsOutSegmentNextHopAddr()));
            }
            byName.put(lsp.getName(), lsp.build());
        }
    }

    /** The name that the common model gives a row of mplsXCTable. */
    public static String name(final MplsXCEntry row) {
        return HEX.formatHex(row.getMplsXCIndex()) + "/" + HEX.formatHex(row.getMplsXCInSegmentIndex()) + "/"
            + HEX.formatHex(row.getMplsXCOutSegmentIndex());
    }

    public Collection<Lsp> all() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** Whether a RowPointer leads into mplsXCTable. */
    boolean covers(final String pointer) {
        return pointer.startsWith(entry());
    }

    /** The name of the LSP that a pointer into mplsXCTable names, if there is one. */
    Optional<String> pointedAt(final String pointer) {
        final var arcs = Splitter.on('.').splitToList(pointer.substring(entry().length()));
        // The FTN draft points with a column and four numbers: cross-connect, interface, label and out-segment
        if (arcs.size() == 5) {
            return byNumber.get(new BigInteger(arcs.get(1))).stream()
                .filter(row -> number(row.getMplsXCOutSegmentIndex()).equals(new BigInteger(arcs.get(4))))
                .findFirst().map(CrossConnectTable::name);
        }
        return codec.resolve(pointer, MplsXCEntry.class).map(CrossConnectTable::name).filter(byName::containsKey);
    }

    /** The name of the LSP with this cross-connect index; of several, of one that starts here. */
    Optional<String> withIndex(final BigInteger index) {
        return byNumber.get(index).stream()
            .min(Comparator.comparing(row -> !IpAddresses.isZero(row.getMplsXCInSegmentIndex())))
            .map(CrossConnectTable::name);
    }

    private String entry() {
        return codec.schema().oid(codec.schema().table(MplsXCEntry.class)).toDottedString() + ".";
    }

    private static BigInteger number(final byte[] index) {
        return new BigInteger(1, index);
    }
}
