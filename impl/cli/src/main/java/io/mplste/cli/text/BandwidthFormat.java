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
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Bit rates as engineers write them: 10G, 250M, 2.5 Gbit/s. The prefixes are decimal. */
public final class BandwidthFormat {
    private static final String PREFIXES = "kMGTP";
    // A capital B would mean bytes, so it is not taken
    private static final Pattern SYNTAX =
        Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?) ?([kKmMgGtTpP]?)(?:bit/s|b/s|bps|bit|b)?");
    // Rounding up could show room that is not there
    private static final MathContext SHOWN = new MathContext(4, RoundingMode.DOWN);

    private BandwidthFormat() {
    }

    public static Uint64 parse(final String text) {
        final var match = SYNTAX.matcher(text.strip());
        if (!match.matches()) {
            throw new CommandFailedException(
                "'" + text + "' is not a bandwidth. Write it in bit/s, as in 10G, 2.5G, 250M or 64k.");
        }
        final var prefix = match.group(2).toUpperCase(Locale.ROOT);
        final var steps = prefix.isEmpty() ? 0 : PREFIXES.toUpperCase(Locale.ROOT).indexOf(prefix) + 1;
        try {
            return Uint64.valueOf(new BigDecimal(match.group(1)).movePointRight(3 * steps).toBigIntegerExact());
        } catch (ArithmeticException | IllegalArgumentException e) {
            throw new CommandFailedException(
                "The bandwidth '" + text + "' is not a whole number of bit/s below 2^64.", e);
        }
    }

    public static String format(final Uint64 bitsPerSecond) {
        if (bitsPerSecond == null) {
            return CellFormat.ABSENT;
        }
        final var value = new BigDecimal(bitsPerSecond.toJava());
        final var steps = Math.min((value.precision() - 1) / 3, PREFIXES.length());
        return value.movePointLeft(3 * steps).round(SHOWN).stripTrailingZeros().toPlainString()
            + (steps == 0 ? "" : PREFIXES.substring(steps - 1, steps));
    }
}
