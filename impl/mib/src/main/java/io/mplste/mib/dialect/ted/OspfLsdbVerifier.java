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
import io.mplste.mib.read.LsdbVerifier;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.OspfLsa;
import java.nio.ByteBuffer;

/** Verifies the rows of ospfLsdbTable. */
final class OspfLsdbVerifier implements LsdbVerifier {
    @Override
    public String describe(final MibRow summary) {
        return "The " + summary.value("ospfLsdbType") + " LSA " + summary.value("ospfLsdbLsid") + " of "
            + summary.value("ospfLsdbRouterId") + " in area " + summary.value("ospfLsdbAreaId");
    }

    @Override
    public LsdbEntry verify(final LsdbEntry entry) throws InvalidLsaException {
        final var row = entry.summary();
        final var type = row.table().object("ospfLsdbType");
        OspfLsa.parse(advertisement(row)).require(type.labels().inverse().getOrDefault(row.value(type), -1),
            String.valueOf(row.value("ospfLsdbLsid")), String.valueOf(row.value("ospfLsdbRouterId")));
        return entry;
    }

    /** An LSA keeps its sequence number and checksum when it is flushed, and can come back with both. */
    @Override
    public boolean outdates(final MibRow summary, final LsdbEntry verified) {
        final var known = verified.summary();
        final var lsa = advertisement(known);
        final var age = new OspfLsaAge(known.value("ospfLsdbSequence"), known.value("ospfLsdbChecksum"), lsa);
        return age.isMaxAge(summary.value("ospfLsdbAge"))
            != (age.isMaxAge(known.value("ospfLsdbAge")) || OspfLsa.isMaxAge(ByteBuffer.wrap(lsa).getShort()));
    }

    private static byte[] advertisement(final MibRow row) {
        return row.value("ospfLsdbAdvertisement") instanceof byte[] octets ? octets : new byte[0];
    }
}
