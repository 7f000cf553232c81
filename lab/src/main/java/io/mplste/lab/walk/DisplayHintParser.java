/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/**
 * Undoes the DISPLAY-HINTs that net-snmp applies when it has MIB files. It prints their result like any text, so an
 * address is taken as one only in the columns that hold addresses: a tunnel may well be named 192.0.2.1.
 */
final class DisplayHintParser {
    private static final int[] DATE_WIDTHS = {2, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    private static final int DATE_SIGN = 8;
    private static final Pattern DATE = Pattern.compile(
        "(\\d{1,4})-(\\d\\d?)-(\\d\\d?),(\\d\\d?):(\\d\\d?):(\\d\\d?)\\.(\\d\\d?)(?:,([-+])(\\d\\d?):(\\d\\d?))?");
    private static final Pattern OCTETS = Pattern.compile("\\p{XDigit}{1,2}(?::\\p{XDigit}{1,2}){0,255}+");
    /** A MAC address, or something longer such as a route distinguisher. */
    private static final Pattern MAC = Pattern.compile("\\p{XDigit}{1,2}(?::\\p{XDigit}{1,2}){5,255}+");
    private static final Pattern IPV6 = Pattern.compile("\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4}){0,7}");
    private static final Pattern IPV4_AND_LABEL_SPACE = Pattern.compile("([\\d.]{1,15})(?::(\\d{1,5}))?");

    /** The system group, ifDescr, ifName and ifAlias, where people write anything. */
    private static final List<OID> TEXTS = oids("1.3.6.1.2.1.1", "1.3.6.1.2.1.2.2.1.2", "1.3.6.1.2.1.31.1.1.1");
    /** ifPhysAddress and ipNetToMediaPhysAddress, which have any length. */
    private static final List<OID> PHYSICAL_ADDRESSES = oids("1.3.6.1.2.1.2.2.1.6", "1.3.6.1.2.1.4.22.1.2");
    /** The hop tables of MPLS-TE-MIB, in both layouts, and of Nokia. Column 4 is IPv4 and column 6 is IPv6. */
    private static final List<OID> HOPS = oids("1.3.6.1.3.95.1.5.1", "1.3.6.1.3.95.1.8.1", "1.3.6.1.3.95.2.4.1",
        "1.3.6.1.3.95.2.7.1", "1.3.6.1.3.95.2.8.1", "1.3.6.1.4.1.6527.3.1.2.6.12.1");
    /** The PW-MPLS tables of the RFC, of Cisco and of the draft. Columns 5 and 7 are LDP identifiers. */
    private static final List<OID> PSEUDOWIRES = oids("1.3.6.1.2.1.181.1.1.1", "1.3.6.1.4.1.9.10.107.1.1.1",
        "1.3.6.1.2.1.10.9998.3.1.1.1");

    /** Junos's two tables of LSPs. Column 1 is the name, which it pads with NULs. */
    private static final List<OID> JUNOS_LSPS = oids("1.3.6.1.4.1.2636.3.2.3.1", "1.3.6.1.4.1.2636.3.2.5.1");
    /** A NUL is printed as a dot. */
    private static final CharMatcher DOT = CharMatcher.is('.');

    private DisplayHintParser() {
    }

    /** The octets behind a string that was printed without quotes. */
    static byte[] octets(final OID oid, final String text) {
        return undo(oid, text).orElseGet(() -> SmiValueParser.octets(text));
    }

    /** Hex with colons, as in 0:a0:a5:61:e9:1d. */
    static Optional<byte[]> physicalAddress(final String text) {
        return OCTETS.matcher(text).matches() ? Optional.of(hexGroups(text, 1)) : Optional.empty();
    }

    private static Optional<byte[]> undo(final OID oid, final String text) {
        if (TEXTS.stream().anyMatch(oid::startsWith)) {
            return Optional.empty();
        }
        if (PHYSICAL_ADDRESSES.stream().anyMatch(oid::startsWith) || MAC.matcher(text).matches()
                && !isColumn(oid, HOPS, 6)) {
            return physicalAddress(text);
        }
        if (isColumn(oid, JUNOS_LSPS, 1) || DOT.matchesAllOf(text)) {
            return Optional.of(Arrays.copyOf(SmiValueParser.octets(DOT.trimTrailingFrom(text)), text.length()));
        }
        if (isColumn(oid, HOPS, 4) || isColumn(oid, PSEUDOWIRES, 5) || isColumn(oid, PSEUDOWIRES, 7)) {
            return dotted(text);
        }
        return isColumn(oid, HOPS, 6) && IPV6.matcher(text).matches() ? Optional.of(hexGroups(text, 2)) : date(text);
    }

    private static Optional<byte[]> dotted(final String text) {
        final var parts = IPV4_AND_LABEL_SPACE.matcher(text);
        if (!parts.matches() || !Splitter.on('.').splitToStream(parts.group(1)).allMatch(SmiValueParser::isOctet)) {
            return Optional.empty();
        }
        final var octets = new ByteArrayOutputStream();
        Splitter.on('.').split(parts.group(1)).forEach(part -> write(octets, Integer.parseInt(part), 1));
        if (parts.group(2) != null) {
            write(octets, Integer.parseInt(parts.group(2)), 2);
        }
        return Optional.of(octets.toByteArray());
    }

    private static Optional<byte[]> date(final String text) {
        final var parts = DATE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        final var octets = new ByteArrayOutputStream();
        for (int group = 1; group <= DATE_WIDTHS.length && parts.group(group) != null; group++) {
            write(octets, group == DATE_SIGN ? parts.group(group).charAt(0) : Integer.parseInt(parts.group(group)),
                DATE_WIDTHS[group - 1]);
        }
        return Optional.of(octets.toByteArray());
    }

    private static byte[] hexGroups(final String text, final int width) {
        final var octets = new ByteArrayOutputStream();
        Splitter.on(':').split(text).forEach(group -> write(octets, Integer.parseInt(group, 16), width));
        return octets.toByteArray();
    }

    private static void write(final ByteArrayOutputStream octets, final int value, final int width) {
        if (width == 2) {
            octets.write(value >> Byte.SIZE);
        }
        octets.write(value);
    }

    private static boolean isColumn(final OID oid, final List<OID> entries, final int column) {
        return entries.stream()
            .anyMatch(entry -> oid.size() > entry.size() && oid.startsWith(entry) && oid.get(entry.size()) == column);
    }

    private static List<OID> oids(final String... dotted) {
        return Stream.of(dotted).map(OID::new).toList();
    }
}
