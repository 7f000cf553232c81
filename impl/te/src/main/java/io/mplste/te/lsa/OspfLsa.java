/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import io.mplste.spi.LsaVersion;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;

/** An OSPFv2 LSA that is whole and has the right checksum. */
public final class OspfLsa {
    /** The age, in seconds, at which an LSA is withdrawn. */
    public static final int MAX_AGE = 3600;

    private static final int HEADER_LENGTH = 20;
    private static final int AGE_LENGTH = 2;
    /** The top bit of the age is DoNotAge (RFC 1793). */
    private static final int AGE_MASK = 0x7FFF;
    private static final int TYPE_AT = 3;
    private static final int ID_AT = 4;
    private static final int ROUTER_AT = 8;
    private static final int SEQUENCE_AT = 12;
    private static final int CHECKSUM_AT = 16;
    private static final int LENGTH_AT = 18;
    private static final int BORDER_FLAG = 1;

    private final ByteBuffer octets;

    private OspfLsa(final ByteBuffer octets) {
        this.octets = octets;
    }

    /** Checks an LSA. Octets beyond the length that its header gives are padding. */
    public static OspfLsa parse(final byte[] advertisement) throws InvalidLsaException {
        if (advertisement.length < HEADER_LENGTH) {
            throw new InvalidLsaException("is truncated: " + advertisement.length + " octets are less than a header");
        }
        final int length = Short.toUnsignedInt(ByteBuffer.wrap(advertisement).getShort(LENGTH_AT));
        if (length < HEADER_LENGTH) {
            throw new InvalidLsaException("is malformed: its header gives a length of " + length);
        }
        if (length > advertisement.length) {
            throw new InvalidLsaException("is truncated: " + advertisement.length + " of " + length + " octets");
        }
        if (!FletcherChecksum.isValid(advertisement, AGE_LENGTH, length)) {
            throw new InvalidLsaException("has a bad checksum");
        }
        return new OspfLsa(ByteBuffer.wrap(Arrays.copyOf(advertisement, length)));
    }

    /** Whether an age, as the header or ospfLsdbAge gives it, is that of a withdrawn LSA. */
    public static boolean isMaxAge(final int age) {
        return (age & AGE_MASK) >= MAX_AGE;
    }

    /** Checks that this is the LSA under whose name it was served. */
    public OspfLsa require(final int type, final String linkStateId, final String router) throws InvalidLsaException {
        if (type() != type || !linkStateId().equals(linkStateId) || !advertisingRouter().equals(router)) {
            throw new InvalidLsaException("has the header of another LSA");
        }
        return this;
    }

    public int type() {
        return Byte.toUnsignedInt(octets.get(TYPE_AT));
    }

    public String linkStateId() {
        return dotted(octets.getInt(ID_AT));
    }

    public String advertisingRouter() {
        return dotted(octets.getInt(ROUTER_AT));
    }

    public LsaVersion version() {
        return new LsaVersion(octets.getInt(SEQUENCE_AT), Short.toUnsignedInt(octets.getShort(CHECKSUM_AT)),
            isMaxAge(octets.getShort(0)));
    }

    /** For a router LSA, whether it comes from an area border router. */
    public boolean isFromBorderRouter() {
        return octets.limit() > HEADER_LENGTH && (octets.get(HEADER_LENGTH) & BORDER_FLAG) != 0;
    }

    ByteBuffer body() {
        return octets.slice(HEADER_LENGTH, octets.limit() - HEADER_LENGTH);
    }

    static String dotted(final int address) {
        return IetfInetUtil.ipv4AddressFor(address).getValue();
    }
}
