/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Longs;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.LinkSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The encodings that OSPF and IS-IS share. */
public final class IgpEncoding {
    public static final int PACKET_ENCODING = 1;
    public static final int MTU = 1500;

    private static final int LAST_PACKET_SWITCHING = 4;
    private static final int TDM = 100;

    private IgpEncoding() {
    }

    /** Bandwidth as the IGPs carry it: bytes per second, as a float. */
    public static byte[] bytesPerSecond(final long bitsPerSecond) {
        return SmiEncoding.ofFloat(bitsPerSecond / 8.0);
    }

    /** The low octets of a number, the most significant first. */
    static byte[] number(final long value, final int octets) {
        return Arrays.copyOfRange(Longs.toByteArray(value), Long.BYTES - octets, Long.BYTES);
    }

    static <T> byte[] each(final List<T> values, final Function<T, byte[]> encoder) {
        return Bytes.concat(values.stream().map(encoder).toArray(byte[][]::new));
    }

    /** The local and remote IDs of an unnumbered link; nothing for a numbered one. */
    static byte[] interfaceIds(final SimulatedAdvertisement.Ends ends) {
        return ends.localId() == 0 ? new byte[0] : Bytes.concat(number(ends.localId(), 4), number(ends.remoteId(), 4));
    }

    static byte[] protection(final SimulatedAdvertisement link) {
        return number(1 << link.attributes().protection() - 1, 1);
    }

    /** The switching capability descriptor, without the padding that OSPF adds. */
    static byte[] switchingCapability(final SimulatedAdvertisement link) {
        final int switching = link.attributes().switching();
        // The least LSP bandwidth, then the MTU for packet switching or the SONET indication for TDM
        final byte[] detail = switching <= LAST_PACKET_SWITCHING ? number(MTU, 6) : new byte[switching == TDM ? 5 : 0];
        return Bytes.concat(new byte[] {(byte) switching, PACKET_ENCODING, 0, 0},
            each(link.bandwidth().maxLsp(), IgpEncoding::bytesPerSecond), detail);
    }

    /** The delay with its anomalous flag clear; nothing if the link has none. */
    static byte[] delay(final LinkSpec link) {
        return link.routing().delay().map(delay -> number(delay, 4)).orElse(new byte[0]);
    }

    /** Fills in Fletcher's checksum over the octets from {@code from} on. Its two octets must be zero before. */
    static byte[] withChecksum(final byte[] octets, final int from, final int checksumAt) {
        int sum = 0;
        int sumOfSums = 0;
        for (int i = from; i < octets.length; i++) {
            sum = (sum + Byte.toUnsignedInt(octets[i])) % 255;
            sumOfSums = (sumOfSums + sum) % 255;
        }
        final int first = Math.floorMod((octets.length - checksumAt - 1) * sum - sumOfSums - 1, 255) + 1;
        octets[checksumAt] = (byte) first;
        octets[checksumAt + 1] = (byte) (Math.floorMod(-sum - first - 1, 255) + 1);
        return octets;
    }
}
