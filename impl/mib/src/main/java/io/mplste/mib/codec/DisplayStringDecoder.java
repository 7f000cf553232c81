/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.base.Utf8;
import java.nio.charset.StandardCharsets;

/** Turns an agent's octets into text that is valid in JSON and XML, and harmless on a terminal. */
final class DisplayStringDecoder {
    private static final char CONTROL_PICTURES = '␀';
    private static final char REPLACEMENT = '�';
    private static final int NONCHARACTERS = 0xFFFE;

    private DisplayStringDecoder() {
    }

    /** UTF-8 where the octets are that, else Latin-1. NUL padding goes, and control characters become their symbols. */
    static String decode(final byte[] octets) {
        int length = octets.length;
        while (length > 0 && octets[length - 1] == 0) {
            length--;
        }
        final var text = new String(octets, 0, length,
            Utf8.isWellFormed(octets, 0, length) ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
        for (int i = 0; i < text.length(); i++) {
            if (printable(text.charAt(i)) != text.charAt(i)) {
                final var clean = new StringBuilder(text.length());
                text.chars().forEach(unit -> clean.append(printable((char) unit)));
                return clean.toString();
            }
        }
        return text;
    }

    private static char printable(final char unit) {
        if (unit < ' ') {
            return unit == '\t' || unit == '\n' || unit == '\r' ? unit : (char) (CONTROL_PICTURES + unit);
        }
        return Character.isISOControl(unit) || unit >= NONCHARACTERS ? REPLACEMENT : unit;
    }
}
