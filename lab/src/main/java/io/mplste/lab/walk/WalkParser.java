/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import io.mplste.lab.walk.NetSnmpValueParser.Continuation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits a file into values. Each line shows its own format, so a file's name does not matter. */
final class WalkParser {
    private static final String NUMERIC = "(?:\\.?\\d+|\\.?iso)\\.\\d[^\\s|=]*+";
    private static final String SYMBOLIC = "(?:[A-Za-z][\\w-]*+::[a-z][\\w-]*+|\\.?[a-z][\\w-]*+(?=[.\\[]))";
    private static final Pattern SNMPREC = Pattern.compile("(" + NUMERIC + ")\\s*\\|([^|]*)\\|(.*)", Pattern.DOTALL);
    /** A symbolic OID can hold a string index, with spaces, so it counts only where a type follows. */
    private static final Pattern PRINTED = Pattern.compile("(" + NUMERIC + "|" + SYMBOLIC
        + ".{0,1000}?(?= = (?:[A-Z][\\w -]{1,20}[:(]|\"\"|No )))\\s+= ?(.*)", Pattern.DOTALL);
    private static final Pattern OID_FIRST = Pattern.compile("(?:\\.?1|\\.?iso)\\.3\\.6\\.1\\.\\d|[\\w-]+-MIB::\\w");
    private static final Pattern HEX_FIRST = Pattern.compile("\\p{XDigit}{2}(?: |$)");
    private static final Pattern INDENTED_WORD = Pattern.compile("[ \\t]+[A-Za-z(]");
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}[mK]");
    /** In UTF-8, an octet a character. */
    private static final String NO_BREAK_SPACE = "\302\240";
    private static final String ANNOTATION = "# mplste:";
    /** Far more characters than any spelling of the longest value has. Further lines of a value are not kept. */
    private static final int MAX_PRINTED = 16 * WalkBuilder.MAX_OCTETS;
    private static final CharMatcher BLANK = CharMatcher.anyOf(" \t\r");

    private final WalkBuilder walk;
    private int lineNumber;

    /** The lines so far of a value that may go on. */
    private final List<String> valueLines = new ArrayList<>();
    private Continuation continuation = Continuation.NONE;
    private String valueOid = "";
    private int valueStart;
    private int valueLength;

    private WalkParser(final WalkBuilder walk) {
        this.walk = walk;
    }

    /** Whether a file is meant as a walk, however badly, and so is no topology. */
    static boolean isWalk(final WalkText text) {
        return Iterables.any(text.lines(), raw -> {
            final var line = BLANK.trimFrom(raw);
            return SNMPREC.matcher(line).matches() || PRINTED.matcher(line).matches()
                || OID_FIRST.matcher(raw).lookingAt() || NetSnmpMessageMatcher.failure(raw).isPresent();
        });
    }

    static RouterWalk parse(final WalkText text, final int remainingValues, final boolean skipBadLines)
            throws WalkException {
        final var parser = new WalkParser(new WalkBuilder(text, remainingValues));
        final var interrupted = new StringBuilder();
        for (var line : text.lines()) {
            parser.lineNumber++;
            final var timeout = NetSnmpMessageMatcher.TIMEOUT.matcher(line);
            if (line.contains("Timeout: ") && timeout.find()) {
                parser.message(timeout.group());
                interrupted.append(line, 0, timeout.start());
            } else {
                parser.parseLine(interrupted.isEmpty() ? line : interrupted + line);
                interrupted.setLength(0);
            }
        }
        parser.parseLine(interrupted.toString());
        parser.finishValue();
        return parser.walk.build(skipBadLines);
    }

    /** Undoes what a terminal or a web page did to a copied line. In snmprec these octets can be the router's. */
    private static String plain(final String line) {
        if (SNMPREC.matcher(line).matches()) {
            return line;
        }
        final var plain = COLOUR.matcher(line).replaceAll("");
        return plain.contains(" = STRING: ") ? plain : plain.replace(NO_BREAK_SPACE, " ");
    }

    private void parseLine(final String copied) throws WalkException {
        final var raw = plain(copied);
        final var line = BLANK.trimFrom(raw);
        final var printed = PRINTED.matcher(BLANK.trimLeadingFrom(raw));
        final var snmprec = SNMPREC.matcher(line);
        try {
            if (printed.matches()) {
                // Even within quotes: a string that was cut short must not swallow the values after it
                finishValue();
                startValue(printed.group(1), printed.group(2));
            } else if (continuation == Continuation.QUOTED) {
                continueValue(raw);
            } else if (snmprec.matches()) {
                finishValue();
                walk.add(lineNumber, SmiValueParser.oid(snmprec.group(1)),
                    SnmprecValueParser.parse(snmprec.group(2).strip(), snmprec.group(3)));
            } else if (line.startsWith(ANNOTATION)) {
                walk.annotate(lineNumber, line.substring(ANNOTATION.length()));
            } else if (line.startsWith("#") || NetSnmpMessageMatcher.isMessage(line)) {
                message(line);
            } else if (continuation == Continuation.TEXT && !OID_FIRST.matcher(line).lookingAt()
                    || continuesHex(line)
                    // A MIB's UNITS can span lines, and is printed with its indentation
                    || continuation == Continuation.UNITS && INDENTED_WORD.matcher(raw).lookingAt()) {
                continueValue(raw);
            } else if (!line.isEmpty()) {
                finishValue();
                throw new WalkLineException(whyUnreadable(line));
            }
        } catch (WalkLineException e) {
            walk.badLine(lineNumber, e.getMessage());
        }
    }

    /** The names of BITS stand alone on a line after a full one of hex. */
    private boolean continuesHex(final String line) {
        return (continuation == Continuation.HEX || continuation == Continuation.BITS)
            && HEX_FIRST.matcher(line).lookingAt()
            || continuation == Continuation.BITS && line.matches("(?s)(\\d+|[\\w-]+\\(\\d+\\))( .*)?");
    }

    private static String whyUnreadable(final String line) {
        if (!OID_FIRST.matcher(line).lookingAt()) {
            return "this is neither OID = TYPE: VALUE nor OID|TAG|VALUE";
        }
        if (line.contains("|")) {
            return "snmprec needs OID|TAG|VALUE, with two bars";
        }
        return line.contains(" ") ? NetSnmpValueParser.NO_TYPE : "the line ends after its OID";
    }

    private void message(final String line) {
        NetSnmpMessageMatcher.failure(line)
            .ifPresent(why -> walk.gap(lineNumber, "a walk ended early, so values may be missing: " + why));
    }

    private void startValue(final String oid, final String first) throws WalkException {
        valueOid = oid;
        valueStart = lineNumber;
        valueLength = 0;
        continuation = NetSnmpValueParser.continuation(first);
        continueValue(first);
    }

    private void continueValue(final String line) throws WalkException {
        final boolean first = valueLines.isEmpty();
        if (valueLength <= MAX_PRINTED) {
            valueLines.add(line);
            valueLength += line.length() + 1;
        }
        if (continuation == Continuation.NONE
                || continuation == Continuation.QUOTED && NetSnmpValueParser.closes(line, first)) {
            finishValue();
        }
    }

    private void finishValue() throws WalkException {
        if (valueLines.isEmpty()) {
            return;
        }
        while (valueLines.size() > 1 && BLANK.matchesAllOf(Iterables.getLast(valueLines))) {
            valueLines.remove(valueLines.size() - 1);
        }
        // Where a value's last line ends in CR, the file has Windows line ends. Otherwise each CR is the router's.
        final boolean windows = Iterables.getLast(valueLines).endsWith("\r");
        final var printed = valueLines.stream()
            .map(line -> windows && line.endsWith("\r") ? line.substring(0, line.length() - 1) : line)
            .collect(Collectors.joining("\n"));
        valueLines.clear();
        continuation = Continuation.NONE;
        try {
            final var oid = SmiValueParser.oid(valueOid);
            if (valueLength > MAX_PRINTED) {
                throw new WalkLineException(WalkBuilder.TOO_LONG);
            }
            walk.add(valueStart, oid, NetSnmpValueParser.parse(oid, printed));
        } catch (WalkLineException e) {
            walk.badLine(valueStart, e.getMessage());
        }
    }
}
