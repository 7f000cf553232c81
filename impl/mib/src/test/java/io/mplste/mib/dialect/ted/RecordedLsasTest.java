/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** LSAs that real routers sent. */
@Tag("external")
@Tag("reference")
class RecordedLsasTest {
    @Test
    void capturedLsasGiveTheirLinks() throws IOException {
        final var lsas = recording("te-lsas.hex").lines().map(HexFormat.of()::parseHex).toList();
        final var reading = TedReadResult.of(TedReadResult.lsdbRow("1.0.0.8.10.255.245.37", lsas.get(0))
            + TedReadResult.lsdbRow("1.0.0.9.10.255.245.37", lsas.get(1))
            + TedReadResult.lsdbRow("1.0.0.3.10.255.245.35", lsas.get(2)));
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.links().stream()
            .map(link -> link.getDestination() + ' ' + TedReadResult.texts(link.getLocalAddress())
                + ' ' + link.getTeMetric() + ' ' + link.getMaxBandwidth()).toList())
            .containsExactly("10.255.245.40 [10.40.35.14] 1 100000000", "10.255.245.69 [10.9.142.1] 63 622080000",
                "10.255.245.69 [10.9.143.1] 63 622080000");
        final var descriptor = Iterables.getOnlyElement(reading.links().get(0).nonnullDescriptor().values());
        assertThat(descriptor.getSwitchingCapability()).isEqualTo(SwitchingCapability.Psc1);
        assertThat(descriptor.getMinLspBandwidth()).isEqualTo(Uint64.valueOf(100_000_000));
        assertThat(descriptor.getMtu()).isEqualTo(Uint32.valueOf(2600));
    }

    @Test
    void lsasThatTheRecorderCutShortGiveWarningsAndNoLinks() throws IOException {
        final var reading = TedReadResult.of(recording("juniper-mx960-16-1r6-7-a.snmprec"));
        assertThat(reading.links()).isEmpty();
        assertThat(reading.warnings()).first().asString().contains("truncated: 16 octets");
    }

    private static String recording(final String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("mplste.shared"), "recordings", name),
            StandardCharsets.ISO_8859_1);
    }
}
