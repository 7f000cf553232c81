/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import io.mplste.mib.schema.MibSyntax;
import java.util.HexFormat;
import java.util.List;

/**
 * Spells an agent's cells briefly, as they are on the wire. {@code TE-MIB@7.1} names a module and an index, and each
 * {@code object=value} after it is a cell there. Enumerations are numbers. Octets are text, an IP address or start with
 * {@code 0x}. An OID may be named as in {@link TestMibs#oid}.
 */
public final class AgentText {
    private AgentText() {
    }

    public static MibSnapshot snapshot(final String cells) {
        return TestMibs.snapshot(snmprec(cells));
    }

    /** The cells in the format that {@link RecordedAgent} takes. */
    public static String snmprec(final String cells) {
        final var lines = new StringBuilder();
        var place = List.<String>of();
        for (var word : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(cells)) {
            final var cell = Splitter.on('=').limit(2).splitToList(word);
            if (cell.size() == 1) {
                place = Splitter.on('@').splitToList(word);
            } else {
                final var object = TestMibs.schema().module(place.get(0)).tables().stream()
                    .flatMap(table -> table.findObject(cell.get(0)).stream()).findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("No such object: " + word));
                lines.append(place.get(0)).append("::").append(cell.get(0)).append('.').append(place.get(1)).append('|')
                    .append(tagged(object.syntax(), cell.get(1))).append('\n');
            }
        }
        return lines.toString();
    }

    private static String tagged(final MibSyntax syntax, final String value) {
        return switch (syntax) {
            case INTEGER32 -> "2|" + value;
            case OBJECT_IDENTIFIER -> "6|" + value;
            case IP_ADDRESS -> "64|" + value;
            case COUNTER32 -> "65|" + value;
            case UNSIGNED32 -> "66|" + value;
            case TIME_TICKS -> "67|" + value;
            case COUNTER64 -> "70|" + value;
            case OCTET_STRING, BITS -> {
                if (InetAddresses.isInetAddress(value)) {
                    yield "4x|" + HexFormat.of().formatHex(InetAddresses.forString(value).getAddress());
                }
                yield value.startsWith("0x") ? "4x|" + value.substring(2) : "4|" + value;
            }
        };
    }
}
