/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.CounterFactory;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.std.mib.rev261220.mibs.device.MPLSFTNSTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.std.mib.rev261220.mibs.device.mpls.ftn.std.mib.MplsFTNEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.std.mib.rev261220.mibs.device.mpls.ftn.std.mib.MplsFTNMapEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.std.mib.rev261220.mibs.device.mpls.ftn.std.mib.MplsFTNPerfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.FtnRuleState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** MPLS-FTN-STD-MIB (RFC 3814), which compares the DSCP and cannot drop. */
final class StdFtnDialect implements FtnDialect {
    private static final Uint32 ANY_PROTOCOL = Uint32.valueOf(255);

    @Override
    public Class<? extends DataObject> module() {
        return MPLSFTNSTDMIB.class;
    }

    @Override
    public List<FtnMapRow> mapRows(final MibSnapshot snapshot) {
        final var counters = RowLookup.index(snapshot, MplsFTNPerfEntry.class,
            row -> List.of(row.getMplsFTNPerfIndex(), row.getMplsFTNPerfCurrIndex()));
        final var rows = new ArrayList<FtnMapRow>();
        for (var row : snapshot.rows(MplsFTNMapEntry.class)) {
            final var perf = counters.get(List.of(row.getMplsFTNMapIndex(), row.getMplsFTNMapCurrIndex()));
            rows.add(new FtnMapRow(row.getMplsFTNMapIndex(), row.getMplsFTNMapPrevIndex(), row.getMplsFTNMapCurrIndex(),
                RowLookup.isActive(row.getMplsFTNMapRowStatus()), perf == null ? Optional.empty()
                    : CounterFactory.of64Bit(perf.getMplsFTNPerfMatchedOctets(), perf.getMplsFTNPerfMatchedPackets(),
                        perf.getMplsFTNPerfDiscontinuityTime())));
        }
        return rows;
    }

    @Override
    public List<FtnRuleBuilder> rules(final MibSnapshot snapshot, final DialectWarnings warnings) {
        final var rules = new ArrayList<FtnRuleBuilder>();
        for (var row : snapshot.rows(MplsFTNEntry.class)) {
            final var rule = new FtnRuleBuilder().setIndex(row.getMplsFTNIndex())
                .setName(CellConverter.text(row.getMplsFTNDescr()))
                .setActive(RowLookup.isActive(row.getMplsFTNRowStatus()))
                .setAction(CellConverter.byName(row.getMplsFTNActionType(), FtnRuleState.Action::forName))
                .setPointer(row.getMplsFTNActionPointer());
            readMatch(row, new FtnMatchReader(rule, module(), warnings));
            rules.add(rule);
        }
        return rules;
    }

    private static void readMatch(final MplsFTNEntry row, final FtnMatchReader match) {
        final var mask = row.getMplsFTNMask();
        if (mask == null) {
            match.unreadable("mask");
            return;
        }
        match.dscp(mask.getDscp(), row.getMplsFTNDscp())
            .protocol(mask.getProtocol() && !ANY_PROTOCOL.equals(row.getMplsFTNProtocol()), row.getMplsFTNProtocol())
            .source(mask.getSourceAddr(), row.getMplsFTNSourceAddrMin(), row.getMplsFTNSourceAddrMax())
            .destination(mask.getDestAddr(), row.getMplsFTNDestAddrMin(), row.getMplsFTNDestAddrMax())
            .sourcePort(mask.getSourcePort(), row.getMplsFTNSourcePortMin(), row.getMplsFTNSourcePortMax())
            .destinationPort(mask.getDestPort(), row.getMplsFTNDestPortMin(), row.getMplsFTNDestPortMax());
    }
}
