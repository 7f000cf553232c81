/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import static io.mplste.lab.net.IgpEncoding.number;

import com.google.common.primitives.Bytes;
import io.mplste.lab.topology.Ip;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;

/** One instance of an IS-IS link state PDU (ISO 10589). One without TLVs is a purge. */
public final class SimulatedIsisLsp {
    /** What tells an LSP from every other. {@code pseudonode} is 0 in a router's own. */
    public record Key(Ip area, Ip systemId, int pseudonode, int fragment) {
        public int level() {
            return SimulatedIsis.levelOf(area);
        }

        public byte[] lspId() {
            return Bytes.concat(systemId.octets(), number(pseudonode, 1), number(fragment, 1));
        }
    }

    /** A TLV. Its value is held in hex, so that TLVs can be compared. */
    public record Tlv(int type, String hex) {
        static Tlv of(final int type, final byte[]... parts) {
            return new Tlv(type, HexFormat.of().formatHex(Bytes.concat(parts)));
        }

        public byte[] value() {
            return HexFormat.of().parseHex(hex);
        }

        byte[] encode() {
            return Bytes.concat(number(type, 1), number(hex.length() / 2, 1), value());
        }
    }

    /** What an LSP says. {@code attributes} is the octet with the attached, overload and IS type bits. */
    public record Content(int attributes, List<Tlv> tlvs) {
        public Content {
            tlvs = List.copyOf(tlvs);
        }
    }

    static final int HEADER = 27;

    private static final int DISCRIMINATOR = 0x83;
    private static final int LEVEL_1_LSP = 18;
    private static final int LEVEL_2_LSP = 20;
    private static final int LSP_ID_AT = 12;
    private static final int CHECKSUM_AT = 24;
    private static final int LIFETIME = 1200;
    private static final int REFRESH = 900;

    private final Key key;
    private final long sequence;
    private final Content content;
    private final LabClock clock;
    private final long originatedAt;
    private final byte[] octets;

    SimulatedIsisLsp(final Key key, final long sequence, final Content content, final LabClock clock) {
        this.key = key;
        this.sequence = sequence;
        this.content = content;
        this.clock = clock;
        originatedAt = clock.millis();
        final byte[] body = IgpEncoding.each(content.tlvs, Tlv::encode);
        // The zeros stand for the usual system ID length and number of area addresses
        final byte[] pdu = Bytes.concat(new byte[] {(byte) DISCRIMINATOR, HEADER, 1, 0, (byte) pduType(), 1, 0, 0},
            number(HEADER + body.length, 2), number(isPurge() ? 0 : LIFETIME, 2), key.lspId(), number(sequence, 4),
            number(0, 2), number(content.attributes, 1), body);
        octets = isPurge() ? pdu : IgpEncoding.withChecksum(pdu, LSP_ID_AT, CHECKSUM_AT);
    }

    public Key key() {
        return key;
    }

    public long sequence() {
        return sequence;
    }

    public Content content() {
        return content;
    }

    public boolean isPurge() {
        return content.tlvs.isEmpty();
    }

    public int pduType() {
        return key.level() == 1 ? LEVEL_1_LSP : LEVEL_2_LSP;
    }

    public int checksum() {
        return Short.toUnsignedInt(ByteBuffer.wrap(octets).getShort(CHECKSUM_AT));
    }

    /** The seconds left. They count down, and start again where a real router would refresh the LSP. */
    public long lifetime() {
        return isPurge() ? 0 : LIFETIME - (clock.millis() - originatedAt) / 1000 % REFRESH;
    }

    /** The PDU as it was originated. */
    public byte[] octets() {
        return octets.clone();
    }
}
