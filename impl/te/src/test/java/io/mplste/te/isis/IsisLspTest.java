/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import static io.mplste.te.isis.TestLsps.A;
import static io.mplste.te.isis.TestLsps.hostName;
import static io.mplste.te.isis.TestLsps.pdu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.te.lsa.InvalidLsaException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class IsisLspTest {
    private static final byte[] PDU = pdu(A + "0001", 7, 3, hostName("a"));

    @Test
    void aChangeOfAnyCoveredOctetIsABadChecksum() throws InvalidLsaException {
        assertThat(IsisIds.lsp(IsisLsp.parse(PDU).id())).isEqualTo("0000.0000.000a.00-01");
        for (int at = 12; at < PDU.length; at++) {
            final var changed = PDU.clone();
            changed[at] ^= 0x10;
            assertThatThrownBy(() -> IsisLsp.parse(changed)).hasMessage("has a bad checksum");
        }
    }

    @Test
    void theSummaryOfOneInstanceAndTheTlvsOfAnotherDoNotFit() throws InvalidLsaException {
        final var id = Arrays.copyOfRange(PDU, 12, 20);
        final int checksum = Short.toUnsignedInt(ByteBuffer.wrap(PDU).getShort(24));
        assertThat(IsisLsp.rebuild(id, 7, checksum, 3, HexFormat.of().parseHex(hostName("a"))).isPurge()).isFalse();
        assertThatThrownBy(() -> IsisLsp.rebuild(id, 7, checksum, 3, HexFormat.of().parseHex(hostName("b"))))
            .hasMessage("has a bad checksum");
    }

    @Test
    void paddingIsIgnoredAndTruncationIsNamed() throws InvalidLsaException {
        assertThat(IsisLsp.parse(Arrays.copyOf(PDU, 1492)).tlvs()).hasSize(1);
        assertThatThrownBy(() -> IsisLsp.parse(Arrays.copyOf(PDU, 29))).hasMessage("is truncated: 29 of 30 octets");
        assertThatThrownBy(() -> IsisLsp.parse(new byte[30])).hasMessageContaining("the header of an LSP");
    }

    @Test
    void aPurgeNeedsNoChecksumAndOutranksItsOwnInstanceOnly() throws InvalidLsaException {
        final var expired = PDU.clone();
        Arrays.fill(expired, 10, 12, (byte) 0);
        Arrays.fill(expired, 24, 26, (byte) 0);
        final var purge = IsisLsp.parse(expired);
        assertThat(purge.isPurge()).isTrue();
        assertThat(purge.version()).isGreaterThan(IsisLsp.parse(PDU).version())
            .isLessThan(IsisLsp.parse(pdu(A + "0001", 8, 3)).version());
    }

    @Test
    void sequenceNumbersAreUnsigned() throws InvalidLsaException {
        assertThat(IsisLsp.parse(pdu(A + "0000", 0x80000000L, 3)).version())
            .isGreaterThan(IsisLsp.parse(pdu(A + "0000", 0x7fffffffL, 3)).version());
    }
}
