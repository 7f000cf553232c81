/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.net.InetAddresses;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.OctetString;

/** Checks that an InetAddress has the length that its InetAddressType requires. */
final class InetAddressValidator {
    private static final Map<String, Integer> LENGTHS = Map.of("ipv4", 4, "ipv6", 16, "ipv4z", 8, "ipv6z", 20);

    private InetAddressValidator() {
    }

    /** The address, checked against the value of the column that tells its family. An empty address is valid. */
    static byte[] check(final byte[] address, final @Nullable Object family) throws MibDecodingException {
        final var length = family instanceof String name ? LENGTHS.get(name) : null;
        if (length == null || address.length == 0) {
            return address;
        }
        return withLength(address, length).orElseThrow(
            () -> ValueDecoder.invalid(new OctetString(address), "is not an " + family + " address"));
    }

    /** The octets if they have this length. Some agents send the address as text, which is parsed instead. */
    static Optional<byte[]> withLength(final byte[] octets, final int length) {
        if (octets.length == length) {
            return Optional.of(octets);
        }
        return Optional.of(new String(octets, StandardCharsets.US_ASCII))
            .filter(text -> text.indexOf('%') < 0 && InetAddresses.isInetAddress(text))
            .map(text -> InetAddresses.forString(text).getAddress())
            .filter(address -> address.length == length);
    }
}
