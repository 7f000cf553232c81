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
import io.mplste.lab.topology.MibSpec;
import java.util.List;
import org.snmp4j.smi.OID;

/** The system ID and the LSP tables of ISIS-MIB (RFC 4444), or of Cisco's copy of its draft. */
final class IsisLspMib extends IsisDatabaseMib {
    private final boolean cisco = router.spec().mibs().isisMib() == MibSpec.IsisForm.CISCO;
    private final String prefix = cisco ? "ciiLSP" : "isisLSP";

    IsisLspMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> derivedTables() {
        return List.of(prefix + "SummaryTable", prefix + "TLVTable");
    }

    @Override
    void install() {
        if (cisco) {
            scalar("ciiSysID", router.isis().systemId().octets());
        }
    }

    // Cisco's LSP ID may be empty, and so has a length in the index
    private OID indexOf(final SimulatedIsisLsp lsp) {
        final byte[] id = lsp.key().lspId();
        return SmiEncoding.join(SmiEncoding.index(lsp.key().level()),
            cisco ? SmiEncoding.sized(id) : SmiEncoding.fixed(id));
    }

    @Override
    void add(final SimulatedIsisLsp lsp, final AgentRowStore rows) {
        rows.add(row(prefix + "SummaryTable", indexOf(lsp)).put(prefix + "Seq", lsp.sequence())
            .put(prefix + "ZeroLife", lsp.isPurge()).put(prefix + "Checksum", lsp.checksum())
            .live(prefix + "LifetimeRemain", lsp::lifetime).put(prefix + "PDULength", lsp.octets().length)
            .put(prefix + "Attributes", lsp.content().attributes()));
        int position = 0;
        for (var tlv : lsp.content().tlvs()) {
            rows.add(row(prefix + "TLVTable", indexOf(lsp).append(++position)).put(prefix + "TLVSeq", lsp.sequence())
                .put(prefix + "TLVChecksum", lsp.checksum()).put(prefix + "TLVType", tlv.type())
                .put(prefix + "TLVLen", tlv.value().length).put(prefix + "TLVValue", tlv.value()));
        }
    }

    @Override
    boolean changesAfter(final FaultKind fault, final SimulatedIsisLsp lsp, final String column, final OID index) {
        return fault == FaultKind.TEAR_AFTER_SUMMARY ? column.equals(prefix + "Checksum") && index.equals(indexOf(lsp))
            : column.equals(prefix + "TLVValue") && index.equals(indexOf(lsp).append(lsp.content().tlvs().size() / 2));
    }
}
