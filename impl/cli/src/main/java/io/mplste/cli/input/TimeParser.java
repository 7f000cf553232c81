/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import io.mplste.cli.CommandFailedException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;

/** Parses durations such as 90s or 1h30m, and points in time. Each method takes the name to use in an error message. */
public final class TimeParser {
    private static final Pattern DURATION =
        Pattern.compile("(?=.)(?:(\\d{1,6})d)?(?:(\\d{1,6})h)?(?:(\\d{1,6})m)?(?:(\\d{1,6})s)?(?:(\\d{1,6})ms)?");
    private static final List<ChronoUnit> UNITS =
        List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS, ChronoUnit.MILLIS);

    private TimeParser() {
    }

    public static Duration duration(final String what, final String text) {
        final var match = DURATION.matcher(text);
        if (!match.matches()) {
            throw ArgumentParser.invalid(what, text, "is not a duration such as 30s, 45m, 1h30m or 2d");
        }
        var sum = Duration.ZERO;
        for (int i = 0; i < UNITS.size(); i++) {
            final var amount = match.group(i + 1);
            sum = amount == null ? sum : sum.plus(Long.parseLong(amount), UNITS.get(i));
        }
        return sum;
    }

    /** A time without a zone is refused, since the controller's zone need not be the user's. */
    public static Instant time(final String what, final String text, final Instant now) {
        if ("now".equalsIgnoreCase(text)) {
            return now;
        } else if (text.startsWith("+")) {
            return now.plus(duration(what, text.substring(1)));
        }
        try {
            return ZonedDateTime.parse(text.replaceFirst(" ", "T")).toInstant();
        } catch (DateTimeException e) {
            throw new CommandFailedException(ArgumentParser.invalid(what, text, "is neither a time with a zone, such "
                + "as 2027-01-09T01:00Z or 2027-01-09T02:00+01:00, nor one from now, such as +2h").getMessage(), e);
        }
    }
}
