/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.text.BandwidthFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Parses the bandwidths of one demand file, whose numbers are written as its author's spreadsheet shows them. */
final class DemandBandwidthParser {
    private static final Pattern SYNTAX =
        Pattern.compile("([\\d.,'\\u2019\\h]{0,60}\\d)([eE][+-]?\\d{1,2})?\\h?([a-zA-Z/]{0,8})");
    private static final Pattern NO_DEMAND = Pattern.compile("\\p{Pd}?|0(?:[.,]0+)?");
    private static final String WHAT = "The bandwidth";

    /** What may separate a number's fraction. The other mark then separates thousands. */
    private enum DecimalMark {
        POINT('.', ','),
        COMMA(',', '.');

        private final Pattern syntax;

        DecimalMark(final char decimal, final char thousands) {
            syntax = Pattern.compile(
                "(\\d*|[1-9]\\d{0,2}(?:[" + thousands + "'\\u2019\\h]\\d{3})+)(?:[" + decimal + "](\\d+))?");
        }

        Optional<BigDecimal> read(final String number) {
            final var match = syntax.matcher(number);
            return match.matches() ? Optional.of(new BigDecimal(CharMatcher.inRange('0', '9').retainFrom(match.group(1))
                + "." + Strings.nullToEmpty(match.group(2)))) : Optional.empty();
        }
    }

    /** The marks of those cells that can be read in only one way. */
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    private final char delimiter;

    DemandBandwidthParser(final List<DemandCell> cells, final char delimiter) {
        this.delimiter = delimiter;
        for (var cell : cells) {
            final var readings = readings(cell, match(cell));
            if (readings.size() == 1) {
                shown.addAll(readings.keySet());
            }
        }
    }

    static boolean isNoDemand(final DemandCell cell) {
        return NO_DEMAND.matcher(cell.text()).matches();
    }

    /** The bit/s of a cell, rounded. The unit is that of a plain number, if the user or the file gives one. */
    Uint64 parse(final DemandCell cell, final Optional<BigDecimal> unit) {
        final var match = match(cell);
        final var ownUnit = match.group(3);
        final var number = new BigDecimal(number(cell, match).toPlainString() + Strings.nullToEmpty(match.group(2)));
        if (ownUnit.isEmpty() && unit.isEmpty() && number.stripTrailingZeros().scale() > 0) {
            throw cell.invalid(WHAT, "is not a whole number of bit/s. Give its unit, as in --unit Mbps");
        }
        final var factor = ownUnit.isEmpty() ? unit.orElse(BigDecimal.ONE)
            : BandwidthFormat.unit(ownUnit).orElseThrow(() -> malformed(cell));
        final var bits = number.multiply(factor).setScale(0, RoundingMode.HALF_UP).toBigInteger();
        if (bits.bitLength() > Long.SIZE) {
            throw cell.invalid(WHAT, "is too large");
        }
        return Uint64.valueOf(bits);
    }

    private BigDecimal number(final DemandCell cell, final Matcher match) {
        final var readings = readings(cell, match);
        final var values = Set.copyOf(readings.values());
        if (values.size() == 1) {
            return values.iterator().next();
        } else if (shown.size() == 1) {
            return readings.get(shown.iterator().next());
        } else if (shown.isEmpty() && cell.text().contains(".") && (delimiter == ',' || !match.group(3).isEmpty())) {
            // Where the comma is decimal, spreadsheets use another delimiter; and the shell itself prints 1.997G
            return readings.get(DecimalMark.POINT);
        }
        throw cell.invalid(WHAT, "is ambiguous. Leave a separator of thousands out, or add a 0 to a fraction");
    }

    private static Map<DecimalMark, BigDecimal> readings(final DemandCell cell, final Matcher match) {
        final var readings = new EnumMap<DecimalMark, BigDecimal>(DecimalMark.class);
        for (var mark : DecimalMark.values()) {
            mark.read(match.group(1)).ifPresent(value -> readings.put(mark, value));
        }
        if (readings.isEmpty()) {
            throw malformed(cell);
        }
        return readings;
    }

    private static Matcher match(final DemandCell cell) {
        final var match = SYNTAX.matcher(cell.text());
        if (!match.matches()) {
            throw malformed(cell);
        }
        return match;
    }

    private static CommandFailedException malformed(final DemandCell cell) {
        return cell.invalid(WHAT, "is neither a number nor a bit rate such as 10G, 2.5G or 250 Mbit/s");
    }
}
