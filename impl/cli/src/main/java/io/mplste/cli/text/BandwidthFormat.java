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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Bit rates as engineers write them: 10G, 250M, 2.5 Gbit/s. The prefixes are decimal. */
public final class BandwidthFormat {
    private static final String PREFIXES = "kMGTP";
    // A capital B would mean bytes, so it is not taken
    private static final Pattern UNIT = Pattern.compile("([kKmMgGtTpP]?)(?:bit/s|b/s|bps|bit|b)?");
    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?) ?" + UNIT);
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
        try {
            return Uint64.valueOf(new BigDecimal(match.group(1)).multiply(factor(match.group(2))).toBigIntegerExact());
        } catch (ArithmeticException | IllegalArgumentException e) {
            throw new CommandFailedException(
                "The bandwidth '" + text + "' is not a whole number of bit/s below 2^64.", e);
        }
    }

    /** The bit/s in one of a unit such as M or Gbit/s; empty if the text is no unit. */
    public static Optional<BigDecimal> unit(final String text) {
        final var match = UNIT.matcher(text);
        return match.matches() ? Optional.of(factor(match.group(1))) : Optional.empty();
    }

    private static BigDecimal factor(final String prefix) {
        return BigDecimal.TEN.pow(prefix.isEmpty() ? 0
            : 3 * (PREFIXES.toUpperCase(Locale.ROOT).indexOf(prefix.toUpperCase(Locale.ROOT)) + 1));
    }

    public static String format(final Uint64 bitsPerSecond) {
        return bitsPerSecond == null ? CellFormat.ABSENT : withPrefix(new BigDecimal(bitsPerSecond.toJava()));
    }

    /** Formats a sum for a sentence. It may pass 64 bits. An absent bandwidth counts as 0. */
    public static String formatSum(final List<Uint64> bandwidths) {
        final var sum = bandwidths.stream().filter(Objects::nonNull).map(each -> new BigDecimal(each.toJava()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
        return withPrefix(sum) + (sum.precision() > 3 ? "" : " bit/s");
    }

    private static String withPrefix(final BigDecimal value) {
        final var steps = Math.min((value.precision() - 1) / 3, PREFIXES.length());
        return value.movePointLeft(3 * steps).round(SHOWN).stripTrailingZeros().toPlainString()
            + (steps == 0 ? "" : PREFIXES.substring(steps - 1, steps));
    }
}
