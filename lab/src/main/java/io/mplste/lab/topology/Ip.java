/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** An IPv4 or IPv6 address, or any other short string of octets that a MIB holds in its place. */
public record Ip(BigInteger value, int length) {
    public static final Ip NONE = new Ip(BigInteger.ZERO, 0);

    private static final Pattern V4 =
        Pattern.compile("(25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");
    private static final Pattern V6 = Pattern.compile("[0-9a-fA-F]*:[0-9a-fA-F:]+");

    public static Ip of(final byte[] octets) {
        return new Ip(new BigInteger(1, octets), octets.length);
    }

    public static Ip v4(final long number) {
        return new Ip(BigInteger.valueOf(number), 4);
    }

    /** Reads an address literal; never looks a name up. */
    public static Optional<Ip> parse(final String text) {
        final boolean v6 = V6.matcher(text).matches();
        if (!v6 && !V4.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(of(InetAddress.getByName(v6 ? "[" + text + "]" : text).getAddress()));
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    public byte[] octets() {
        final byte[] octets = new byte[length];
        for (int i = 0; i < length; i++) {
            octets[i] = value.shiftRight(8 * (length - 1 - i)).byteValue();
        }
        return octets;
    }

    public boolean isV4() {
        return length == 4;
    }

    /** An IPv4 address as an unsigned number; zero for anything else. */
    public long number() {
        return isV4() ? value.longValue() : 0;
    }

    /** The InetAddressType, which is also the TeHopAddressType. */
    public int type() {
        return switch (length) {
            case 4 -> 1;
            case 16 -> 2;
            default -> 0;
        };
    }

    public Ip plus(final long offset) {
        return new Ip(value.add(BigInteger.valueOf(offset)), length);
    }

    public InetAddress toInetAddress() {
        try {
            return InetAddress.getByAddress(octets());
        } catch (UnknownHostException e) {
            throw new IllegalStateException("No address has " + length + " octets", e);
        }
    }

    @Override
    public String toString() {
        return type() == 0 ? HexFormat.of().formatHex(octets()) : toInetAddress().getHostAddress();
    }
}
