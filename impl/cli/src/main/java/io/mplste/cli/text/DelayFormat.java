/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import io.mplste.cli.CommandFailedException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Delays as engineers write them: 5ms, 250us, 0.1s. The models hold microseconds. */
public final class DelayFormat {
    // A bare number could mean either of the two usual units, so it is not taken
    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?) ?(s|ms|us|µs)");

    private DelayFormat() {
    }

    public static Uint64 parse(final String text) {
        final var match = SYNTAX.matcher(text.strip());
        if (!match.matches()) {
            throw new CommandFailedException(
                "'" + text + "' is not a delay. Write it with a unit, as in 5ms, 2.5ms, 250us or 1s.");
        }
        final int digits = switch (match.group(2)) {
            case "s" -> 6;
            case "ms" -> 3;
            default -> 0;
        };
        try {
            return Uint64.valueOf(new BigDecimal(match.group(1)).movePointRight(digits).toBigIntegerExact());
        } catch (ArithmeticException e) {
            throw new CommandFailedException("The delay '" + text + "' is not a whole number of microseconds.", e);
        }
    }

    /** Takes microseconds, and loses no digit of them. */
    public static String format(final Number microseconds) {
        return microseconds == null ? CellFormat.ABSENT
            : new BigDecimal(microseconds.toString()).movePointLeft(3).stripTrailingZeros().toPlainString() + "ms";
    }
}
