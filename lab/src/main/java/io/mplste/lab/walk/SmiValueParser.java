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
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

/** Parses the numbers, OIDs and octets that snmprec and net-snmp write alike. */
final class SmiValueParser {
    static final String WALK_AGAIN = "Walk again with numbers: snmpbulkwalk -v2c -c COMMUNITY -On -m '' ROUTER OID";

    private static final int MAX_ARCS = 128;
    private static final int IPV4_OCTETS = 4;
    private static final long MAX_UNSIGNED = 0xFFFF_FFFFL;
    private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
    private static final CharMatcher HEX_DIGITS = DIGITS.or(CharMatcher.anyOf("abcdefABCDEF"));
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,40}");
    private static final Pattern NAME = Pattern.compile("::|(^|\\.)[a-z][\\w-]{2,}(\\.|$)");
    /** The only names that net-snmp knows without MIB files. */
    private static final Map<String, String> FIRST_ARCS = Map.of("ccitt", "0", "iso", "1", "joint-iso-ccitt", "2");

    private SmiValueParser() {
    }

    static OID oid(final String text) throws WalkLineException {
        final var arcs = Splitter.on('.').limit(MAX_ARCS + 1)
            .splitToList(text.startsWith(".") ? text.substring(1) : text);
        if (arcs.size() > MAX_ARCS) {
            throw new WalkLineException("an OID has more than " + MAX_ARCS + " numbers");
        }
        // BER has no OID of one number
        final var numbers = new int[Math.max(arcs.size(), 2)];
        for (int i = 0; i < arcs.size(); i++) {
            final var arc = i == 0 ? FIRST_ARCS.getOrDefault(arcs.get(i), arcs.get(i)) : arcs.get(i);
            if (arc.isEmpty() || arc.length() > 10 || !DIGITS.matchesAllOf(arc) || Long.parseLong(arc) > MAX_UNSIGNED) {
                throw new WalkLineException(text.contains("::") || NAME.matcher(arc).find()
                    ? "an OID is written with names, which only MIB files explain. " + WALK_AGAIN
                    : "an OID must be numbers from 0 to " + MAX_UNSIGNED + ", with dots between them");
            }
            numbers[i] = Integer.parseUnsignedInt(arc);
        }
        if (numbers[0] < 0 || numbers[0] > 2 || numbers[1] < 0 || numbers[0] < 2 && numbers[1] >= 40) {
            throw new WalkLineException("no OID begins with these two numbers");
        }
        return new OID(numbers);
    }

    /** A value of one of the five numeric types, given by its BER tag. */
    static Variable number(final int tag, final String text) throws WalkLineException {
        if (!NUMBER.matcher(text).matches()) {
            throw new WalkLineException(text.isEmpty() ? "the number is missing" : "the value is not a whole number");
        }
        final var number = new BigInteger(text);
        // Agents send unsigned values as INTEGER too, and the same 32 bits are served
        final boolean fits = number.signum() < 0
            ? tag == SMIConstants.SYNTAX_INTEGER && number.bitLength() < Integer.SIZE
            : number.bitLength() <= (tag == SMIConstants.SYNTAX_COUNTER64 ? Long.SIZE : Integer.SIZE);
        if (!fits) {
            throw new WalkLineException("the number is out of range for its type");
        }
        return switch (tag) {
            case SMIConstants.SYNTAX_INTEGER -> new Integer32(number.intValue());
            case SMIConstants.SYNTAX_COUNTER32 -> new Counter32(number.longValue());
            case SMIConstants.SYNTAX_GAUGE32 -> new Gauge32(number.longValue());
            case SMIConstants.SYNTAX_TIMETICKS -> new TimeTicks(number.longValue());
            default -> new Counter64(number.longValue());
        };
    }

    /** An IpAddress. One of a wrong length, which faulty agents send, is served as a string of the same octets. */
    static Variable address(final byte[] octets) {
        return octets.length == IPV4_OCTETS ? new IpAddress(octets) : new OctetString(octets);
    }

    static Variable address(final String dotted) throws WalkLineException {
        final var parts = Splitter.on('.').limit(IPV4_OCTETS + 1).splitToList(dotted);
        if (!dotted.isEmpty() && (parts.size() != IPV4_OCTETS || !parts.stream().allMatch(SmiValueParser::isOctet))) {
            throw new WalkLineException("the value is not an IPv4 address");
        }
        final var octets = new byte[dotted.isEmpty() ? 0 : IPV4_OCTETS];
        for (int i = 0; i < octets.length; i++) {
            octets[i] = (byte) Integer.parseInt(parts.get(i));
        }
        return address(octets);
    }

    static boolean isOctet(final String decimal) {
        return !decimal.isEmpty() && decimal.length() <= 3 && DIGITS.matchesAllOf(decimal)
            && Integer.parseInt(decimal) < 1 << Byte.SIZE;
    }

    /** Pairs of hex digits, with or without white space between the pairs. */
    static byte[] hex(final String text) throws WalkLineException {
        final var digits = new StringBuilder();
        for (var word : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(text)) {
            if (word.length() % 2 != 0 || !HEX_DIGITS.matchesAllOf(word)) {
                throw new WalkLineException("the value is not pairs of hex digits");
            }
            digits.append(word);
        }
        return HexFormat.of().parseHex(digits);
    }

    /** The octets that a part of a {@link WalkText} stands for. */
    static byte[] octets(final CharSequence text) {
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
