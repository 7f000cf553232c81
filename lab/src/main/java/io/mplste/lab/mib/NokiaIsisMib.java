/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.net.SimulatedIsisLsp;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import java.util.List;
import org.snmp4j.smi.OID;

/** TIMETRA-ISIS-NG-MIB, which gives each LSP whole, for instance 0 of the base router. */
final class NokiaIsisMib extends IsisDatabaseMib {
    private static final String LSPS = "tmnxIsisLSPTable";
    private static final String CHECKSUM = "tmnxIsisLSPChecksum";
    private static final long BASE_ROUTER = 1;

    NokiaIsisMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> derivedTables() {
        return List.of(LSPS);
    }

    @Override
    void install() {
        config.add(row("tmnxIsisTable", BASE_ROUTER, 0).put("tmnxIsisOperRouterId", router.id().number())
            .put("tmnxIsisSystemId", router.isis().systemId().octets()));
    }

    private static OID indexOf(final SimulatedIsisLsp lsp) {
        return SmiEncoding.join(SmiEncoding.index(BASE_ROUTER, 0, lsp.key().level()),
            SmiEncoding.sized(lsp.key().lspId()));
    }

    @Override
    void add(final SimulatedIsisLsp lsp, final AgentRowStore rows) {
        final byte[] pdu = lsp.octets();
        rows.add(row(LSPS, indexOf(lsp)).put("tmnxIsisLSPSeq", lsp.sequence()).put(CHECKSUM, lsp.checksum())
            .live("tmnxIsisLSPLifetimeRemain", lsp::lifetime).put("tmnxIsisLSPVersion", 1)
            .put("tmnxIsisLSPPktType", lsp.pduType()).put("tmnxIsisLSPPktVersion", 1)
            .put("tmnxIsisLSPAttributes", lsp.content().attributes()).put("tmnxIsisLSPUsedLen", pdu.length)
            .put("tmnxIsisLSPAllocLen", pdu.length).put("tmnxIsisLSPBuff", pdu)
            .put("tmnxIsisLSPZeroRLT", lsp.isPurge()).derived());
    }

    @Override
    boolean changesAfter(final FaultKind fault, final SimulatedIsisLsp lsp, final String column, final OID index) {
        return fault == FaultKind.TEAR_AFTER_SUMMARY && CHECKSUM.equals(column) && index.equals(indexOf(lsp));
    }
}
