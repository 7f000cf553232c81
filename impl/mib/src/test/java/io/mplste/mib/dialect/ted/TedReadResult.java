/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.TestMibs;
import io.mplste.te.ted.SourceTed;
import io.mplste.te.ted.TedMerger;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;

/** The TED of one agent, and the warnings that reading it gave. */
record TedReadResult(Ted ted, List<String> warnings) {
    static TedReadResult of(final String snmprec) {
        return of(TestMibs.snapshot(snmprec));
    }

    static TedReadResult of(final MibSnapshot snapshot) {
        final var warnings = new DialectWarnings(snapshot.schema());
        final var deviceTed = TedMibReader.read(snapshot, warnings);
        return new TedReadResult(TedMerger.merge(List.of(new SourceTed(deviceTed, 1, false)), Map.of()),
            warnings.byModule().values().asList());
    }

    /** The row of ospfLsdbTable for an opaque LSA, given as ID and router, in the backbone. */
    static String lsdbRow(final String index, final byte[] lsa) {
        return "OSPF-MIB::ospfLsdbAdvertisement.0.0.0.0.10." + index + "|4x|" + HexFormat.of().formatHex(lsa) + '\n';
    }

    List<Link> links() {
        return List.copyOf(ted.nonnullLink().values());
    }

    Link link() {
        return Iterables.getOnlyElement(links());
    }

    static List<String> texts(final Set<IpAddress> addresses) {
        return addresses.stream().map(IpAddress::stringValue).sorted().toList();
    }
}
