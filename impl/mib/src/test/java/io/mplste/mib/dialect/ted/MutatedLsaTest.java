/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.OspfLsa;
import io.mplste.te.lsa.OspfLsaKind;
import io.mplste.te.lsa.OspfLsaParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Whatever octets an agent hands over, the parser gives an advertisement or says what is wrong with them. */
class MutatedLsaTest {
    private static final byte[] WHOLE = TestLsas.lsa(1, TestLsas.tlv(1, "c0000201") + TestLsas.FULL_LINK);

    @Property(seed = "1", tries = 5000)
    void damageBehindAGoodChecksumIsReadOrRefused(
            @ForAll @Size(min = 1, max = 6) final Map<@IntRange(max = 1000) Integer, Byte> damage) {
        final var octets = WHOLE.clone();
        damage.forEach((at, value) -> octets[at % octets.length] = value);
        assertReadOrRefused(TestLsas.sealed(octets));
    }

    @Property(seed = "1", tries = 2000)
    void anySubTlvsAreReadOrRefused(
            @ForAll @Size(max = 5) final Map<@IntRange(max = 17) Integer, @Size(max = 48) List<Byte>> subTlvs) {
        final var parts = new StringBuilder(TestLsas.tlv(1, "01") + TestLsas.tlv(2, "c0000202"));
        subTlvs.forEach((type, value) ->
            parts.append(TestLsas.tlv(type, HexFormat.of().formatHex(Bytes.toArray(value)))));
        assertReadOrRefused(TestLsas.lsa(1, TestLsas.tlv(2, parts.toString())));
    }

    @Test
    void everyTruncationAndEveryFlippedBitIsNoticed() {
        for (int length = 0; length < WHOLE.length; length++) {
            final var cut = Arrays.copyOf(WHOLE, length);
            assertThatThrownBy(() -> OspfLsa.parse(cut)).isInstanceOf(InvalidLsaException.class)
                .hasMessageContaining("truncated");
        }
        // The checksum leaves out the age
        for (int bit = 2 * Byte.SIZE; bit < WHOLE.length * Byte.SIZE; bit++) {
            final var flipped = WHOLE.clone();
            flipped[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            assertThatThrownBy(() -> OspfLsa.parse(flipped)).isInstanceOf(InvalidLsaException.class);
        }
    }

    @Test
    void theLargestLsaOfEmptyTlvsEnds() throws InvalidLsaException {
        final var lsa = OspfLsa.parse(TestLsas.lsa(1, TestLsas.tlv(0).repeat(16_378)));
        assertThat(OspfLsaParser.read("0.0.0.0", OspfLsaKind.TE, lsa, Assertions::fail).links()).isEmpty();
    }

    /** Nothing comes out that the octets had no room for. */
    private static void assertReadOrRefused(final byte[] octets) {
        final var warnings = new ArrayList<String>();
        try {
            final int values = OspfLsaParser.read("0.0.0.0", OspfLsaKind.TE, OspfLsa.parse(octets), warnings::add)
                .links().stream()
                .mapToInt(link -> 1 + link.nonnullDescriptor().size() + size(link.getSrlg())
                    + size(link.getLocalAddress()) + size(link.getRemoteAddress()))
                .sum();
            assertThat(values + warnings.size()).isLessThanOrEqualTo(octets.length / Integer.BYTES);
        } catch (InvalidLsaException e) {
            assertThat(e).hasMessageMatching("is (truncated|malformed): .*|has a bad checksum");
        }
    }

    private static int size(final @Nullable Set<?> values) {
        return values == null ? 0 : values.size();
    }
}
