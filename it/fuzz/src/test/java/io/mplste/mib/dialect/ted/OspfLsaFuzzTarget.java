/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.mplste.fuzz.FuzzTarget;
import io.mplste.mib.dialect.ted.TestLsas;
import io.mplste.spi.DeviceTed;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.OspfLsa;
import io.mplste.te.lsa.OspfLsaKind;
import io.mplste.te.lsa.OspfLsaParser;
import io.mplste.te.ted.SourceTed;
import io.mplste.te.ted.TedMerger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An OSPF LSA: as it comes, and again with its length and checksum put right. Its links are merged into a TED. */
public final class OspfLsaFuzzTarget implements FuzzTarget {
    private static final int HEADER_LENGTH = 20;
    private static final int LENGTH_AT = 18;

    @Override
    public List<byte[]> seeds() {
        return Stream.of(TestLsas.tlv(1, "c0000201"), TestLsas.FULL_LINK,
                TestLsas.tlv(2, TestLsas.tlv(1, "02"), TestLsas.tlv(2, "c6336401"), TestLsas.tlv(4, "00000000")))
            .map(body -> TestLsas.lsa(1, body)).toList();
    }

    @Override
    public boolean accepts(final byte[] input) {
        read(input);
        if (input.length < HEADER_LENGTH) {
            return false;
        }
        return read(TestLsas.sealed(ByteBuffer.wrap(input.clone()).putShort(LENGTH_AT, (short) input.length).array()));
    }

    private static boolean read(final byte[] octets) {
        final var deviceTed = new DeviceTed.Builder();
        final var warnings = new ArrayList<String>();
        try {
            final var lsa = OspfLsa.parse(octets);
            deviceTed.addRouter("0.0.0.0", lsa.advertisingRouter(), lsa.isFromBorderRouter());
            deviceTed.add(OspfLsaParser.read("0.0.0.0", OspfLsaKind.TE, lsa, warnings::add));
        } catch (InvalidLsaException e) {
            return false;
        }
        final var ted = TedMerger.merge(List.of(new SourceTed(deviceTed.build(), 1, false)), Map.of());
        assertTrue(ted.nonnullLink().size() + warnings.size() <= octets.length / Integer.BYTES);
        return true;
    }
}
