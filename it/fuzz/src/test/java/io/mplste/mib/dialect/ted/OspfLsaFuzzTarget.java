/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.mplste.fuzz.FuzzTarget;
import io.mplste.spi.DeviceTed;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.OspfLsa;
import io.mplste.te.lsa.OspfLsaKind;
import io.mplste.te.lsa.OspfLsaParser;
import io.mplste.te.ted.FuzzedDatabases;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The LSAs of an OSPF area: each as it comes, and again with its length and checksum put right. They make a TED. */
public final class OspfLsaFuzzTarget implements FuzzTarget {
    private static final int HEADER_LENGTH = 20;
    private static final int LENGTH_AT = 18;
    private static final String AREA = "0.0.0.0";
    private static final String A = "c0000201";
    private static final String B = "c0000202";
    private static final String LAN = "cb007101";
    /** Routers A and B, with a link and a LAN between them. Only A has TE on them. */
    private static final byte[] SAMPLE_AREA = FuzzedDatabases.join(
        lsa(1, A, A, "01000003", B, "c6336401", "0100000a", LAN, LAN, "02000014", A, "ffffffff", "03000001"),
        lsa(1, B, B, "00000002", A, "c6336402", "0101000a", "02000005", LAN, "cb007102", "02000014"),
        lsa(2, LAN, A, "ffffff00", A, B),
        lsa(10, "01000001", A, TestLsas.FULL_LINK),
        lsa(10, "01000002", A, TestLsas.tlv(2, TestLsas.tlv(1, "02"), TestLsas.tlv(2, LAN), TestLsas.tlv(3, LAN),
            TestLsas.tlv(4, "00000000"))));

    /** For a target that merges its own links with OSPF's. */
    public static DeviceTed sampleArea() {
        final var deviceTed = new DeviceTed.Builder();
        assertTrue(readAll(SAMPLE_AREA, deviceTed, warning -> fail(warning)));
        return deviceTed.build();
    }

    @Override
    public List<byte[]> seeds() {
        final var performance = TestLsas.tlv(27, "000005dc") + TestLsas.tlv(28, "0000057800000708")
            + TestLsas.tlv(29, "00000096") + TestLsas.tlv(30, "00000001");
        return List.of(SAMPLE_AREA.clone(),
            FuzzedDatabases.join(lsa(10, "01000000", A, TestLsas.tlv(1, A)),
                lsa(10, "04000000", A, TestLsas.tlv(1, "10000000"), TestLsas.tlv(7, "7231"))),
            lsa(10, "01000001", B, TestLsas.tlv(2, TestLsas.tlv(1, "01"), TestLsas.tlv(2, A), performance,
                TestLsas.tlv(17, "00000000", TestLsas.ONE_GIGABIT), TestLsas.tlv(26, "8000000100000002"))),
            lsa(10, "06000001", A, TestLsas.tlv(2, TestLsas.tlv(1, "01"), TestLsas.tlv(3, "c6336409"),
                TestLsas.tlv(21, "0000fbf0"), TestLsas.tlv(22, "c0000263"))));
    }

    @Override
    public List<String> words() {
        return List.of(FuzzedDatabases.SEPARATOR);
    }

    @Override
    public boolean accepts(final byte[] input) {
        final var deviceTed = new DeviceTed.Builder();
        final var warnings = new ArrayList<String>();
        final boolean accepted = readAll(input, deviceTed, warnings::add);
        assertTrue(FuzzedDatabases.mergeAndSearch(deviceTed.build()).nonnullLink().size() + warnings.size()
            <= input.length / Integer.BYTES);
        return accepted;
    }

    private static boolean readAll(final byte[] input, final DeviceTed.Builder deviceTed,
            final Consumer<String> warnings) {
        boolean accepted = true;
        for (var lsa : FuzzedDatabases.split(input)) {
            read(lsa, new DeviceTed.Builder(), warning -> { });
            accepted &= lsa.length >= HEADER_LENGTH && read(
                TestLsas.sealed(ByteBuffer.wrap(lsa).putShort(LENGTH_AT, (short) lsa.length).array()), deviceTed,
                warnings);
        }
        return accepted;
    }

    private static boolean read(final byte[] octets, final DeviceTed.Builder deviceTed,
            final Consumer<String> warnings) {
        try {
            final var lsa = OspfLsa.parse(octets);
            final var kind = OspfLsaKind.of(lsa.type(), lsa.linkStateId());
            if (kind.isPresent()) {
                deviceTed.add(OspfLsaParser.read(AREA, kind.orElseThrow(), lsa, warnings));
                deviceTed.addRouter(AREA, lsa.advertisingRouter(), lsa.isFromBorderRouter());
            }
            return kind.isPresent();
        } catch (InvalidLsaException e) {
            return false;
        }
    }

    private static byte[] lsa(final int type, final String id, final String router, final String... body) {
        return TestLsas.lsa(1, type, id, router, String.join("", body));
    }
}
