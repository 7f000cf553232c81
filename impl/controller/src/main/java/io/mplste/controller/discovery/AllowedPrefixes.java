/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.net.InetAddresses;
import io.mplste.api.ServiceException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** The prefixes inside which discovery may contact addresses. */
final class AllowedPrefixes {
    private final List<Prefix> prefixes;

    private record Prefix(InetAddress base, int hostBits) {
        boolean contains(final InetAddress address) {
            return address.getAddress().length == base.getAddress().length
                && InetAddresses.toBigInteger(address).xor(InetAddresses.toBigInteger(base)).bitLength() <= hostBits;
        }
    }

    /** A {@link ServiceException} refuses a prefix that may not mean what it says. */
    AllowedPrefixes(final Collection<IpPrefix> given) {
        prefixes = given.stream().map(prefix -> parse(prefix.stringValue())).toList();
    }

    boolean contains(final InetAddress address) {
        return prefixes.stream().anyMatch(prefix -> prefix.contains(address));
    }

    /**
     * The address of one host, if the text is one. No name is looked up. An IPv4-mapped address is sent to as IPv4, so
     * it becomes an IPv4 address, which no IPv6 prefix contains.
     */
    static Optional<InetAddress> unicast(final String text) {
        return literal(text).filter(address -> !address.isAnyLocalAddress() && !address.isMulticastAddress()
            && !address.isLinkLocalAddress() && !isReservedIpv4(address));
    }

    /** An address with a zone is none: a router's zone means nothing here. */
    private static Optional<InetAddress> literal(final String text) {
        return Optional.of(text).filter(any -> !text.contains("%") && InetAddresses.isInetAddress(text))
            .map(InetAddresses::forString);
    }

    /** Whether it lies in 0.0.0.0/8 or is the broadcast address. */
    private static boolean isReservedIpv4(final InetAddress address) {
        return address instanceof Inet4Address
            && (address.getAddress()[0] == 0 || InetAddresses.isMaximum(address));
    }

    private static Prefix parse(final String text) {
        final int slash = text.indexOf('/');
        final var base = literal(text.substring(0, slash)).orElseThrow(() -> invalid(text, "is malformed"));
        if (base instanceof Inet4Address && text.contains(":")) {
            throw invalid(text, "is IPv4-mapped: write it as an IPv4 prefix");
        }
        final int hostBits = base.getAddress().length * Byte.SIZE - Integer.parseInt(text.substring(slash + 1));
        final int lowestBit = InetAddresses.toBigInteger(base).getLowestSetBit();
        // Such as 10.1.1.0/2 for 10.1.1.0/24, which would allow a quarter of the Internet
        if (lowestBit >= 0 && lowestBit < hostBits) {
            throw invalid(text, "has bits set beyond its length");
        }
        return new Prefix(base, hostBits);
    }

    private static ServiceException invalid(final String prefix, final String problem) {
        return new ServiceException(ErrorTag.INVALID_VALUE, "The prefix " + prefix + " " + problem);
    }
}
