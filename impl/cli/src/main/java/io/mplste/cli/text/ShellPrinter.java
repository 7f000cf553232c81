/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a command's output. It escapes control characters, since some text comes from routers. */
public final class ShellPrinter {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final PrintStream stream;

    public ShellPrinter(final OutputStream destination) {
        // The JVM's own encoding is ASCII under a service manager
        stream = new PrintStream(destination, true, StandardCharsets.UTF_8);
    }

    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    public static ShellPrinter output() {
        return new ShellPrinter(System.out);
    }

    /** Prints lines, and leaves the last one open. */
    public void text(final String lines) {
        stream.print(lines.lines().map(ShellPrinter::printable).collect(Collectors.joining(System.lineSeparator())));
        stream.flush();
    }

    public void line(final String text) {
        stream.println(printable(text));
    }

    /** Prints the warnings of a reply, which has null for none. */
    public void warnings(final List<String> warnings) {
        if (warnings != null) {
            warnings.forEach(warning -> line("Warning: " + warning + (warning.endsWith(".") ? "" : ".")));
        }
    }

    public void warnIfStale(final Boolean stale) {
        if (Boolean.TRUE.equals(stale)) {
            line("Stale: this rests in part on routers that no longer answer.");
        }
    }

    /** A table of these rows, still without columns. */
    public <T> TablePrinter<T> table(final Collection<? extends T> rows) {
        return new TablePrinter<>(stream, List.copyOf(rows));
    }

    /** Escapes control characters in a way that is valid in JSON too. */
    public static String printable(final String text) {
        return CONTROLS.matcher(text).replaceAll(match -> match.group().chars()
            .mapToObj(unit -> "\\\\u%04x".formatted(unit))
            .collect(Collectors.joining()));
    }
}
