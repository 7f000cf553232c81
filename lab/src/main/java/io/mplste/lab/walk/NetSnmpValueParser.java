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
import com.google.common.primitives.Bytes;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.Variable;

/** Reads what net-snmp prints after the {@code " = "}: a type, a colon, and a value that may span lines. */
final class NetSnmpValueParser {
    /** What the lines after a value's first can be. */
    enum Continuation { NONE, HEX, BITS, QUOTED, TEXT, UNITS }

    static final String NO_TYPE = "the value has no type, as with -Oq or -OQ. " + SmiValueParser.WALK_AGAIN;

    private static final Pattern TYPED = Pattern.compile(
        "(?:Wrong Type \\(should be [^)]{1,64}\\): )?(?:([A-Za-z][A-Za-z0-9 -]{0,20}): ?)?(.*)", Pattern.DOTALL);
    // Where two repetitions could share characters, the first is possessive, or a long line would take hours
    /** A number with units after it, in an enumeration's label, or with the point that a display hint adds. */
    private static final Pattern NUMBER =
        Pattern.compile("(?s)(?:[\\w-]*\\((-?\\d+)\\)|(-?(?:\\d*+\\.)?\\d++))( +(?:[^\\d\\s.,]|\\d.*[A-Za-z]).*)?");
    /** Units follow hex after two spaces. */
    private static final Pattern AFTER_HEX = Pattern.compile("(?m)  (?!\\p{XDigit}{2}(?: |$))[^ ].*");
    /** A bandwidth is four octets, which are printed as text when they happen to be printable. */
    private static final Pattern BANDWIDTH_UNITS = Pattern.compile("(?i)\\s*+(k?bps|(bit|byte)s? per seconds?)?\\s*");
    private static final Pattern TICKS = Pattern.compile("\\((\\d+)\\).*|(\\d+)(?: +[A-Za-z].*)?");
    private static final Pattern WRAPPED = Pattern.compile("(Float|Double|Counter64|Int64|UInt64): (\\S++).*");
    private static final Pattern FLOAT = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern HEX_PAIR = Pattern.compile("\\p{XDigit}{2}");
    private static final Pattern BIT_NAME = Pattern.compile("[\\w-]+\\(\\d+\\)|\\d+");
    private static final Pattern ABSENT = Pattern.compile("No Such (Object|Instance)|No more variables");
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    private NetSnmpValueParser() {
    }

    static Continuation continuation(final String firstLine) {
        final var typed = Typed.of(firstLine);
        return switch (typed.type) {
            case "STRING" -> typed.text.startsWith("\"") ? Continuation.QUOTED : Continuation.TEXT;
            case "HEX-STRING", "OPAQUE" -> Continuation.HEX;
            case "BITS" -> Continuation.BITS;
            default -> hasUnits(typed.text.strip()) ? Continuation.UNITS : Continuation.NONE;
        };
    }

    private static boolean hasUnits(final String text) {
        final var number = NUMBER.matcher(text);
        return number.matches() && number.group(3) != null;
    }

    /** Whether a line of a quoted string has the closing quote. */
    static boolean closes(final String line, final boolean first) {
        return closingQuote(line, first ? line.indexOf('"') + 1 : 0) >= 0;
    }

    static Variable parse(final OID oid, final String printed) throws WalkLineException {
        final var typed = Typed.of(printed);
        final var text = typed.text.strip();
        return switch (typed.type) {
            case "" -> untyped(text);
            case "STRING" -> new OctetString(string(oid, typed.text));
            case "HEX-STRING" -> new OctetString(hex(text));
            case "BITS" -> new OctetString(bits(text));
            case "INTEGER", "INTEGER32" -> number(SMIConstants.SYNTAX_INTEGER, text);
            case "COUNTER32", "COUNTER" -> number(SMIConstants.SYNTAX_COUNTER32, text);
            case "GAUGE32", "GAUGE", "UNSIGNED32", "UINTEGER32" -> number(SMIConstants.SYNTAX_GAUGE32, text);
            case "COUNTER64" -> number(SMIConstants.SYNTAX_COUNTER64, text);
            case "TIMETICKS" -> ticks(text);
            case "OID" -> SmiValueParser.oid(text);
            case "IPADDRESS" -> SmiValueParser.address(text);
            case "NETWORK ADDRESS" -> SmiValueParser.address(hex(text));
            case "OPAQUE" -> new Opaque(opaque(text));
            default -> throw new WalkLineException("net-snmp has no type '" + typed.type + "'");
        };
    }

    private static Variable untyped(final String text) throws WalkLineException {
        if (ABSENT.matcher(text).lookingAt()) {
            return Null.noSuchObject;
        }
        if ("\"\"".equals(text)) {
            return new OctetString();
        }
        if ("NULL".equals(text)) {
            return Null.instance;
        }
        // As -Ot prints a time. A walk with -OQ, which prints every number so, fails at its first string
        if (TICKS.matcher(text).matches()) {
            return ticks(text);
        }
        throw new WalkLineException(text.isEmpty() ? "the value is missing" : NO_TYPE);
    }

    private static Variable number(final int tag, final String text) throws WalkLineException {
        final var number = NUMBER.matcher(text);
        return SmiValueParser.number(tag, !number.matches() ? text
            : number.group(1) != null ? number.group(1) : number.group(2).replace(".", ""));
    }

    private static Variable ticks(final String text) throws WalkLineException {
        final var ticks = TICKS.matcher(text);
        return SmiValueParser.number(SMIConstants.SYNTAX_TIMETICKS,
            !ticks.matches() ? text : ticks.group(1) != null ? ticks.group(1) : ticks.group(2));
    }

    private static byte[] string(final OID oid, final String text) throws WalkLineException {
        if (!text.startsWith("\"")) {
            return DisplayHintParser.octets(oid, text);
        }
        final int end = closingQuote(text, 1);
        if (end < 0) {
            throw new WalkLineException("the string has no closing quote");
        }
        // Under a display hint nothing is quoted or escaped, so these quotes are the router's own
        return SmiValueParser.octets(BANDWIDTH_UNITS.matcher(text.substring(end + 1)).matches()
            ? text.substring(1, end).replaceAll("\\\\([\"\\\\])", "$1") : text);
    }

    private static int closingQuote(final String text, final int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at < text.length() ? at : -1;
    }

    private static byte[] hex(final String printed) throws WalkLineException {
        if (printed.contains("  [")) {
            throw new WalkLineException("text follows the hex, as with -OT. " + SmiValueParser.WALK_AGAIN);
        }
        final var text = AFTER_HEX.matcher(printed).replaceAll("");
        return text.indexOf(':') < 0 ? SmiValueParser.hex(text) : DisplayHintParser.physicalAddress(text)
            .orElseThrow(() -> new WalkLineException("the value is not pairs of hex digits"));
    }

    /** The octets come first, and then the bits that are set. One without a name is a number, which looks like hex. */
    private static byte[] bits(final String text) throws WalkLineException {
        final var words = WORDS.splitToList(text);
        int length = 0;
        int set = 0;
        while (length + set < words.size() && HEX_PAIR.matcher(words.get(length)).matches()) {
            set += Integer.bitCount(Integer.parseInt(words.get(length), 16));
            length++;
        }
        if (length + set != words.size()
                || !words.subList(length, words.size()).stream().allMatch(BIT_NAME.asMatchPredicate())) {
            // Some tools print the octets alone
            if (words.stream().allMatch(HEX_PAIR.asMatchPredicate())) {
                return SmiValueParser.hex(text);
            }
            throw new WalkLineException("BITS must be hex digits, and then the names of the bits");
        }
        return SmiValueParser.hex(String.join(" ", words.subList(0, length)));
    }

    /** Net-SNMP wraps its own numeric types in Opaque, each with a tag of two octets. */
    private static byte[] opaque(final String text) throws WalkLineException {
        final var wrapped = WRAPPED.matcher(text);
        if (!wrapped.matches()) {
            return SmiValueParser.hex(text);
        }
        final var number = wrapped.group(2);
        final boolean whole = wrapped.group(1).endsWith("64");
        if (!FLOAT.matcher(number).matches() || whole && (number.contains(".") || number.length() > 21)) {
            throw new WalkLineException("the value is not a number");
        }
        return switch (wrapped.group(1)) {
            case "Float" -> wrap(0x78, ByteBuffer.allocate(Float.BYTES).putFloat(Float.parseFloat(number)).array());
            case "Double" ->
                wrap(0x79, ByteBuffer.allocate(Double.BYTES).putDouble(Double.parseDouble(number)).array());
            case "Counter64" -> wrap(0x76, new BigInteger(number).toByteArray());
            case "Int64" -> wrap(0x7A, new BigInteger(number).toByteArray());
            default -> wrap(0x7B, new BigInteger(number).toByteArray());
        };
    }

    private static byte[] wrap(final int tag, final byte[] content) {
        return Bytes.concat(new byte[] {(byte) 0x9F, (byte) tag, (byte) content.length}, content);
    }

    /** A type in capitals, which is empty if none was printed, and the text after it. */
    private record Typed(String type, String text) {
        static Typed of(final String printed) {
            final var parts = TYPED.matcher(printed);
            return parts.matches() && parts.group(1) != null
                ? new Typed(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2)) : new Typed("", parts.group(2));
        }
    }
}
