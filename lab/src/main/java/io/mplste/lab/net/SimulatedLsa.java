/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Ip;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** One instance of an OSPF LSA. */
public final class SimulatedLsa {
    /** What tells an LSA from every other. */
    public record Key(Ip area, int type, Ip stateId, Ip router) {
    }

    public static final int AGE = 1;

    static final int ROUTER = 1;
    static final int NETWORK = 2;
    static final int AREA_OPAQUE = 10;

    private static final int HEADER = 20;
    private static final int CHECKSUM_AT = 16;
    private static final int EXTERNAL_OPTION = 0x02;
    private static final int OPAQUE_OPTION = 0x40;

    private final Key key;
    private final int sequence;
    private final byte[] octets;

    SimulatedLsa(final Key key, final int sequence, final byte[] body) {
        this.key = key;
        this.sequence = sequence;
        final int length = HEADER + body.length;
        // The checksum leaves out the age
        octets = IgpEncoding.withChecksum(ByteBuffer.allocate(length).putShort((short) AGE)
            .put((byte) (key.type == AREA_OPAQUE ? OPAQUE_OPTION | EXTERNAL_OPTION : EXTERNAL_OPTION))
            .put((byte) key.type).put(key.stateId.octets()).put(key.router.octets()).putInt(sequence)
            .putShort((short) 0).putShort((short) length).put(body).array(), Short.BYTES, CHECKSUM_AT);
    }

    public Key key() {
        return key;
    }

    public int sequence() {
        return sequence;
    }

    public int checksum() {
        return Short.toUnsignedInt(ByteBuffer.wrap(octets).getShort(CHECKSUM_AT));
    }

    public byte[] octets() {
        return octets.clone();
    }

    boolean hasBody(final byte[] body) {
        return Arrays.equals(octets, HEADER, octets.length, body, 0, body.length);
    }
}
