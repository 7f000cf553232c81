/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.base.Strings;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.input.CsvRow;
import io.mplste.cli.text.BandwidthFormat;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the unit of a demand file's plain numbers. A unit is given as the bit/s that one of it has. */
final class DemandUnits {
    // After a number, as in "the 100 Gbps core", it is a rate and not a unit
    private static final Pattern IN_HEADING = Pattern.compile("(?<![\\p{L}\\d])(?<!\\d\\h)([kmgtp]i?)?"
        + "(bps|b/s|(?:bit|byte)s?(?:/s(?:ec)?)?|(?<=[kmgti])b)(?![\\p{L}\\d])", Pattern.CASE_INSENSITIVE);
    private static final Pattern BYTES = Pattern.compile("B|Bps|B/[sS]|(?i:byte.*)");

    private DemandUnits() {
    }

    /** The unit that the user gave, or else that of the heading, or else that of a title above it. */
    static Optional<BigDecimal> ofFile(final String given, final DemandCell heading, final List<CsvRow> titles) {
        final var inHeading = in(heading);
        if (given == null) {
            return inHeading.or(() -> titles.stream()
                .flatMap(row -> IntStream.range(0, row.cells().size()).mapToObj(column -> DemandCell.of(row, column)))
                .flatMap(cell -> in(cell).stream()).findFirst());
        }
        final var unit = parse("--unit", given);
        if (!inHeading.orElse(unit).equals(unit)) {
            throw heading.invalid("The heading", "names another unit than --unit");
        }
        return Optional.of(unit);
    }

    /** Parses a unit that stands alone, such as M or Gbit/s. */
    static BigDecimal parse(final String what, final String text) {
        return BandwidthFormat.unit(text).orElseThrow(() ->
            ArgumentParser.invalid(what, text, "is not a unit such as bit/s, k, Mbps or Gbit/s"));
    }

    /** What is left of a heading without its unit, if it has one. */
    static Optional<String> without(final String heading) {
        final var match = IN_HEADING.matcher(heading);
        return match.find() ? Optional.of(match.replaceFirst("")) : Optional.empty();
    }

    private static Optional<BigDecimal> in(final DemandCell heading) {
        final var match = IN_HEADING.matcher(heading.text());
        if (!match.find()) {
            return Optional.empty();
        }
        final var unit = BandwidthFormat.unit(Strings.nullToEmpty(match.group(1)));
        if (unit.isEmpty() || BYTES.matcher(match.group(2)).matches()) {
            throw heading.invalid("The heading", "counts in bytes or in powers of 1024. Give bit/s, as in Mbit/s");
        }
        return unit;
    }
}
