/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import com.google.common.primitives.Bytes;
import io.mplste.lab.net.SimulatedAdvertisement;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Ip;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;

/** A TE LSA of RFC 3630, with the link sub-TLVs of RFC 4203. */
record SimulatedLsa(Ip router, Ip stateId, int sequence, byte[] body) {
    static final int AREA_OPAQUE = 10;
    static final int AGE = 1;
    static final int CHECKSUM_AT = 16;

    private static final int HEADER = 20;
    private static final int OPAQUE_AND_EXTERNAL_OPTIONS = 0x42;
    private static final int FIRST_SEQUENCE = 0x8000_0001;

    static SimulatedLsa ofRouter(final Ip router) {
        return new SimulatedLsa(router, SimulatedAdvertisement.FIRST_STATE_ID, FIRST_SEQUENCE, tlv(1, router.octets()));
    }

    static SimulatedLsa ofLink(final SimulatedAdvertisement link, final int revision) {
        final var ends = link.ends();
        final var attributes = link.attributes();
        final var bandwidth = link.bandwidth();
        return new SimulatedLsa(link.router(), link.stateId(), FIRST_SEQUENCE + revision, tlv(2,
            tlv(1, new byte[] {(byte) (ends.multiAccess() ? 2 : 1)}),
            tlv(2, ends.linkId().octets()),
            tlv(3, ends.local().octets()),
            tlv(4, ends.remote().octets()),
            tlv(5, SmiEncoding.ofInt(attributes.metric())),
            tlv(6, LinkStateMib.bytesPerSecond(bandwidth.maximum())),
            tlv(7, LinkStateMib.bytesPerSecond(bandwidth.reservable())),
            tlv(8, encodeAll(bandwidth.unreserved(), LinkStateMib::bytesPerSecond)),
            tlv(9, SmiEncoding.ofInt(attributes.groups())),
            tlv(11, encodeAll(ends.localId() == 0 ? List.of() : List.of(ends.localId(), ends.remoteId()),
                SmiEncoding::ofInt)),
            tlv(14, new byte[] {(byte) (1 << attributes.protection() - 1), 0, 0, 0}),
            tlv(15, new byte[] {(byte) attributes.switching(), TeLinkDerivedRows.PACKET_ENCODING, 0, 0},
                encodeAll(bandwidth.maxLsp(), LinkStateMib::bytesPerSecond), capabilityDetail(attributes.switching())),
            tlv(16, encodeAll(attributes.srlgs(), SmiEncoding::ofInt))));
    }

    // The least LSP bandwidth, then the MTU for packet switching or the SONET indication for TDM
    private static byte[] capabilityDetail(final int switching) {
        if (switching <= 4) {
            return ByteBuffer.allocate(8).putShort(4, (short) TeLinkDerivedRows.MTU).array();
        }
        return new byte[switching == 100 ? 8 : 0];
    }

    private static byte[] encodeAll(final List<Long> values, final Function<Long, byte[]> encoder) {
        return Bytes.concat(values.stream().map(encoder).toArray(byte[][]::new));
    }

    /** A TLV padded to four octets; nothing at all for an empty value. */
    private static byte[] tlv(final int type, final byte[]... parts) {
        final byte[] value = Bytes.concat(parts);
        return value.length == 0 ? value : ByteBuffer.allocate(4 + (value.length + 3) / 4 * 4)
            .putShort((short) type).putShort((short) value.length).put(value).array();
    }

    byte[] encode() {
        final int length = HEADER + body.length;
        final byte[] octets = ByteBuffer.allocate(length).putShort((short) AGE).put((byte) OPAQUE_AND_EXTERNAL_OPTIONS)
            .put((byte) AREA_OPAQUE).put(stateId.octets()).put(router.octets()).putInt(sequence).putShort((short) 0)
            .putShort((short) length).put(body).array();
        // Fletcher's checksum, over everything but the age
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 2; i < length; i++) {
            sum = (sum + Byte.toUnsignedInt(octets[i])) % 255;
            sumOfSums = (sumOfSums + sum) % 255;
        }
        final int first = Math.floorMod((length - CHECKSUM_AT - 1) * sum - sumOfSums - 1, 255) + 1;
        octets[CHECKSUM_AT] = (byte) first;
        octets[CHECKSUM_AT + 1] = (byte) (Math.floorMod(-sum - first - 1, 255) + 1);
        return octets;
    }
}
