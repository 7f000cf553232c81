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
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.mib.rev261220.mibs.device.MPLSFTNMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.mib.rev261220.mibs.device.mpls.ftn.mib.MplsFTNEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.mib.rev261220.mibs.device.mpls.ftn.mib.MplsFTNMapEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.mib.rev261220.mibs.device.mpls.ftn.mib.MplsFTNPerfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.FtnRuleState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** The draft MPLS-FTN-MIB, which can drop and compares EXP bits. */
final class DraftFtnDialect implements FtnDialect {
    @Override
    public Class<? extends DataObject> module() {
        return MPLSFTNMIB.class;
    }

    @Override
    public List<FtnRuleBuilder> rules(final MibSnapshot snapshot, final DialectWarnings warnings) {
        return snapshot.rows(MplsFTNEntry.class).stream().map(row -> rule(row, warnings)).toList();
    }

    @Override
    public List<FtnMapRow> mapRows(final MibSnapshot snapshot) {
        final var counters = RowLookup.index(snapshot, MplsFTNPerfEntry.class,
            row -> List.of(row.getMplsFTNMapIndex(), row.getMplsFTNMapCurrIndex()));
        return snapshot.rows(MplsFTNMapEntry.class).stream().map(row -> new FtnMapRow(row.getMplsFTNMapIndex(),
            row.getMplsFTNMapPrevIndex(), row.getMplsFTNMapCurrIndex(),
            RowLookup.isActive(row.getMplsFTNMapRowStatus()),
            Optional.ofNullable(counters.get(List.of(row.getMplsFTNMapIndex(), row.getMplsFTNMapCurrIndex())))
                .flatMap(perf -> CounterFactory.of64Bit(perf.getMplsFTNMatchedOctets(), perf.getMplsFTNMatchedPackets(),
                    perf.getMplsFTNDiscontinuityTime())))).toList();
    }

    private FtnRuleBuilder rule(final MplsFTNEntry row, final DialectWarnings warnings) {
        final var rule = new FtnRuleBuilder().setIndex(row.getMplsFTNIndexIndex())
            .setName(CellConverter.text(row.getMplsFTNDescr()))
            .setActive(RowLookup.isActive(row.getMplsFTNRowStatus()))
            .setAction(CellConverter.byName(row.getMplsFTNActionType(), FtnRuleState.Action::forName))
            .setPointer(row.getMplsFTNActionPointer());
        final var match = new FtnMatchReader(rule, module(), warnings);
        final var mask = row.getMplsFTNMask();
        if (mask == null) {
            match.unreadable("mask");
        } else {
            match.exp(mask.getExpBits(), row.getMplsFTNExpBits())
                .source(mask.getSourceAddr(), row.getMplsFTNSourceAddrMin(), row.getMplsFTNSourceAddrMax())
                .destination(mask.getDestAddr(), row.getMplsFTNDestAddrMin(), row.getMplsFTNDestAddrMax())
                .sourcePort(mask.getSourcePort(), row.getMplsFTNSourcePortMin(), row.getMplsFTNSourcePortMax())
                .destinationPort(mask.getDestPort(), row.getMplsFTNDestPortMin(), row.getMplsFTNDestPortMax())
                .protocol(mask.getProtocol(), row.getMplsFTNProtocol());
        }
        return rule;
    }
}
