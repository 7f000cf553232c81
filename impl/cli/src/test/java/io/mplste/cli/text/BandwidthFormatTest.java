/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.cli.CommandFailedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yangtools.yang.common.Uint64;

class BandwidthFormatTest {
    @ParameterizedTest
    @CsvSource({"0,0", "64k,64000", "250M,250000000", "2.5g,2500000000", "10 Gbit/s,10000000000", "100Mbps,100000000",
        "1.2T,1200000000000", "18446744073709551615,18446744073709551615"})
    void parses(final String text, final String bitsPerSecond) {
        assertThat(BandwidthFormat.parse(text)).isEqualTo(Uint64.valueOf(bitsPerSecond));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "G", "-1G", "10GB", "10Gi", "1,5G", "0.5", "1.0001k", "18446744073709551616", "1e9"})
    void refusesWhatIsNoWholeBitRate(final String text) {
        assertThatThrownBy(() -> BandwidthFormat.parse(text)).isInstanceOf(CommandFailedException.class)
            .hasMessageContaining(text);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "999,999", "1000,1k", "2500000000,2.5G", "9999999999,9.999G", "155520000,155.5M",
        "100000000000,100G", "18446744073709551615,18440P"})
    void formatsWithoutRoundingUp(final String bitsPerSecond, final String text) {
        assertThat(BandwidthFormat.format(Uint64.valueOf(bitsPerSecond))).isEqualTo(text);
    }
}
