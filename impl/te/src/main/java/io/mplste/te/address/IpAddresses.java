/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.address;

import com.google.common.net.InetAddresses;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Converts addresses between their binary forms and the types of the YANG model. */
public final class IpAddresses {
    public static final int IPV4_LENGTH = 4;
    public static final int IPV6_LENGTH = 16;

    // Values of InetAddressType (RFC 4001)
    private static final int UNKNOWN = 0;
    private static final int IPV4_ZONED = 3;
    private static final int IPV6_ZONED = 4;
    private static final int DNS = 16;

    private IpAddresses() {
    }

    /** The address in 4 or 16 octets, even if all are zero; null for any other length. */
    public static @Nullable IpAddress of(final byte @Nullable [] octets) {
        return octets == null || octets.length != IPV4_LENGTH && octets.length != IPV6_LENGTH ? null
            : IetfInetUtil.ipAddressFor(octets);
    }

    /** As {@link #of}, but null also for all zeros, by which agents mean no address. */
    public static @Nullable IpAddress specified(final byte @Nullable [] octets) {
        return isZero(octets) ? null : of(octets);
    }

    /** The value of an object of type IpAddress; null for 0.0.0.0. */
    public static @Nullable IpAddress specified(final @Nullable String dotted) {
        return dotted == null ? null : specified(InetAddresses.forString(dotted).getAddress());
    }

    /** The value of a pair of InetAddressType and InetAddress, without its zone; null for a name or for all zeros. */
    public static @Nullable IpAddress specified(final @Nullable EnumTypeObject type, final byte @Nullable [] octets) {
        final int typeValue = type == null ? UNKNOWN : type.getIntValue();
        if (octets == null || typeValue == DNS) {
            return null;
        }
        final boolean zoned = typeValue == IPV4_ZONED || typeValue == IPV6_ZONED;
        return specified(zoned ? Arrays.copyOf(octets, Math.max(0, octets.length - Integer.BYTES)) : octets);
    }

    /** An LSR ID that is held as one number. */
    public static Ipv4Address ipv4(final Uint32 number) {
        return IetfInetUtil.ipv4AddressFor(number.intValue());
    }

    /** An LSR ID that is held as four octets. */
    public static Ipv4Address ipv4(final byte[] octets) {
        return IetfInetUtil.ipv4AddressFor(octets);
    }

    public static Uint32 number(final Ipv4Address address) {
        return Uint32.fromIntBits(IetfInetUtil.ipv4AddressBits(address));
    }

    public static byte[] octets(final Ipv4Address address) {
        return IetfInetUtil.ipv4AddressBytes(address);
    }

    public static byte[] octets(final IpAddress address) {
        final var ipv4 = address.getIpv4Address();
        return ipv4 != null ? octets(ipv4) : IetfInetUtil.ipv6AddressBytes(address.getIpv6Address());
    }

    /** Whether there are no octets, or none but zeros. */
    public static boolean isZero(final byte @Nullable [] octets) {
        return octets == null || Arrays.equals(octets, new byte[octets.length]);
    }
}
