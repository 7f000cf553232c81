/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bandwidth;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.LongMath;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yangtools.yang.common.Uint64;

class FloatBandwidthTest {
    @ParameterizedTest
    @CsvSource({
        "4e9502f9, 10000000000",
        // OC-12
        "4c9450c0, 622080000",
        // 12,499,999,744 bytes/s, the nearest float to 100 Gbit/s
        "503a43b7, 100000000000",
        // 176,258,176 bytes/s, which no round figure is nearest to
        "4d2817c8, 1410065408",
        "00000000, 0",
        "80000000, 0"
    })
    void bytesBecomeBits(final String octets, final long bits) {
        assertThat(FloatBandwidth.BYTES_PER_SECOND.decode(HexFormat.of().parseHex(octets)))
            .isEqualTo(Uint64.valueOf(bits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7fc00000", "7f800000", "ff800000", "bf800000", "7f7fffff", "4e9502", ""})
    void whatIsNoBandwidthGivesNothing(final String octets) {
        assertThat(FloatBandwidth.BITS_PER_SECOND.decode(HexFormat.of().parseHex(octets))).isNull();
    }

    @Property(seed = "1")
    void aFigureOfSixDigitsSurvives(@ForAll final FloatBandwidth unit,
            @ForAll @IntRange(max = 999_999) final int digits, @ForAll @IntRange(max = 9) final int zeros) {
        final var figure = Uint64.valueOf(digits * LongMath.pow(10, zeros));
        assertThat(unit.decode(unit.encode(figure))).isEqualTo(figure);
    }

    @Property(seed = "1")
    void whatWasReadIsWrittenBackAsItCame(@ForAll @LongRange(max = 1L << 60) final long bits) {
        final var octets = FloatBandwidth.BITS_PER_SECOND.encode(Uint64.valueOf(bits));
        assertThat(FloatBandwidth.BITS_PER_SECOND.encode(FloatBandwidth.BITS_PER_SECOND.decode(octets)))
            .isEqualTo(octets);
    }
}
