/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.Variable;

/** Reads the {@code TAG|VALUE} of snmpsim's format. The tag is BER's, with x for hex and e for Python's escapes. */
final class SnmprecValueParser {
    private static final Pattern TAG = Pattern.compile("(\\d{1,3})([xeX]?)");
    private static final Pattern VARIATION = Pattern.compile("\\w*:([\\w-]{1,32})");
    private static final String ESCAPES = "\\'\"abfnrtv";
    private static final String ESCAPED = "\\'\"\007\b\f\n\r\t\013";

    private SnmprecValueParser() {
    }

    static Variable parse(final String tagText, final String text) throws WalkLineException {
        final var tag = TAG.matcher(tagText);
        if (!tag.matches()) {
            final var variation = VARIATION.matcher(tagText);
            throw new WalkLineException(variation.matches()
                ? "the value comes from snmpsim's variation module '" + variation.group(1)
                    + "', and only fixed values are served. Serve the file with snmpsim, and walk that"
                : "the tag must be a number, such as 2, 4 or 4x");
        }
        final int type = Integer.parseInt(tag.group(1));
        final boolean hex = "x".equalsIgnoreCase(tag.group(2));
        final var octets = hex ? SmiValueParser.hex(text)
            : SmiValueParser.octets("e".equals(tag.group(2)) ? unescape(text) : text);
        final var plain = new String(octets, StandardCharsets.ISO_8859_1).strip();
        return switch (type) {
            case SMIConstants.SYNTAX_OCTET_STRING -> new OctetString(octets);
            case SMIConstants.SYNTAX_OPAQUE -> new Opaque(octets);
            // Four characters are the octets themselves, as no dotted address is that short
            case SMIConstants.SYNTAX_IPADDRESS -> hex || octets.length == 4 ? SmiValueParser.address(octets)
                : SmiValueParser.address(plain);
            case SMIConstants.SYNTAX_OBJECT_IDENTIFIER -> SmiValueParser.oid(plain);
            case SMIConstants.SYNTAX_INTEGER, SMIConstants.SYNTAX_COUNTER32, SMIConstants.SYNTAX_GAUGE32,
                    SMIConstants.SYNTAX_TIMETICKS, SMIConstants.SYNTAX_COUNTER64 -> {
                if (hex) {
                    throw new WalkLineException("a number cannot be in hex: write it in decimal, with the tag " + type);
                }
                yield SmiValueParser.number(type, plain);
            }
            case SMIConstants.SYNTAX_NULL, SMIConstants.EXCEPTION_NO_SUCH_OBJECT,
                SMIConstants.EXCEPTION_NO_SUCH_INSTANCE, SMIConstants.EXCEPTION_END_OF_MIB_VIEW -> new Null(type);
            default -> throw new WalkLineException("SNMP has no type with the tag " + type);
        };
    }

    private static CharSequence unescape(final String text) throws WalkLineException {
        final var plain = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            final int escape = at + 1 < text.length() ? ESCAPES.indexOf(text.charAt(at + 1)) : -1;
            if (text.charAt(at) != '\\') {
                plain.append(text.charAt(at));
                at++;
            } else if (escape >= 0) {
                plain.append(ESCAPED.charAt(escape));
                at += 2;
            } else if (text.startsWith("x", at + 1) && at + 4 <= text.length()
                    && text.substring(at + 2, at + 4).chars().allMatch(HexFormat::isHexDigit)) {
                plain.append((char) HexFormat.fromHexDigits(text, at + 2, at + 4));
                at += 4;
            } else {
                throw new WalkLineException("a backslash starts no known escape, such as \\n or \\x0a");
            }
        }
        return plain;
    }
}
