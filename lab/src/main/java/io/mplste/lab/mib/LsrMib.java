/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSchema;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.LspSpec;
import java.util.Arrays;
import java.util.List;
import org.snmp4j.smi.OID;

/** MPLS-LSR-STD-MIB, read-only: the static LSPs of the topology, and the first hop of every signalled one. */
final class LsrMib extends SimulatedMib {
    static final String CROSS_CONNECTS = "mplsXCTable";

    private static final String OUT_SEGMENTS = "mplsOutSegmentTable";
    private static final String IN_SEGMENTS = "mplsInSegmentTable";
    private static final long SIGNALLED = 1 << 30;
    private static final long FIRST_LABEL = 300_000;
    private static final int OWNER_OTHER = 2;
    private static final int OWNER_RSVP = 6;

    private final MplsTeMib tunnels;

    LsrMib(final AgentMibs mibs, final MplsTeMib tunnels) {
        super(mibs);
        this.tunnels = tunnels;
    }

    static OID pointerTo(final AgentSchema schema, final LspSpec lsp) {
        return schema.column("mplsXCLspId").instance(indexOf(lsp));
    }

    static OID pointerToSignalled(final AgentSchema schema, final long number) {
        return pointerTo(schema, signalled(number, "", Ip.NONE));
    }

    private static LspSpec signalled(final long number, final String outInterface, final Ip nextHop) {
        return new LspSpec("", "", SIGNALLED + number, SIGNALLED + number, outInterface, FIRST_LABEL + number, 0,
            nextHop);
    }

    private static OID indexOf(final LspSpec lsp) {
        return SmiEncoding.join(segment(lsp.index()),
            lsp.inLabel() == 0 ? SmiEncoding.sized(new byte[1]) : segment(lsp.index()), segment(lsp.outSegment()));
    }

    private static OID segment(final long index) {
        return SmiEncoding.sized(SmiEncoding.ofInt(index));
    }

    @Override
    List<String> derivedTables() {
        return List.of(CROSS_CONNECTS, OUT_SEGMENTS, IN_SEGMENTS);
    }

    @Override
    void install() {
        // Refuses an unknown interface now, and not at the first read
        router.spec().services().lsps().forEach(lsp -> router.named(lsp.outInterface()));
    }

    @Override
    void derive(final AgentRowStore rows) {
        router.spec().services().lsps().forEach(lsp -> add(lsp, OWNER_OTHER, rows));
        tunnels.signalled().forEach(lsp -> {
            final var first = lsp.steps().get(0);
            add(signalled(lsp.serial(), first.port().name(), first.to().address()), OWNER_RSVP, rows);
        });
    }

    private void add(final LspSpec lsp, final int owner, final AgentRowStore rows) {
        final var out = router.named(lsp.outInterface());
        final byte[] crossConnect = SmiEncoding.ofInt(lsp.index());
        rows.add(row(CROSS_CONNECTS, indexOf(lsp)).put("mplsXCLspId", Arrays.copyOfRange(crossConnect, 2, 4))
            .put("mplsXCOwner", owner).put("mplsXCOperStatus", out.isUp()).derived());
        rows.add(row(OUT_SEGMENTS, segment(lsp.outSegment())).put("mplsOutSegmentInterface", out.index())
            .put("mplsOutSegmentTopLabel", lsp.label()).put("mplsOutSegmentNextHopAddrType", lsp.nextHop().type())
            .put("mplsOutSegmentNextHopAddr", lsp.nextHop().octets()).put("mplsOutSegmentXCIndex", crossConnect)
            .put("mplsOutSegmentOwner", owner).derived());
        if (lsp.inLabel() != 0) {
            rows.add(row(IN_SEGMENTS, segment(lsp.index())).put("mplsInSegmentLabel", lsp.inLabel())
                .put("mplsInSegmentXCIndex", crossConnect).put("mplsInSegmentOwner", owner).derived());
        }
    }
}
