/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;

/** A file of properties under {@code etc/}. Karaf notices a change by itself. */
final class KarafConfigFile {
    private final Path path;
    private final List<String> lines = new ArrayList<>();

    KarafConfigFile(final Path path) throws IOException {
        this.path = path;
        if (Files.exists(path)) {
            lines.addAll(Files.readAllLines(path, StandardCharsets.ISO_8859_1));
        }
    }

    Optional<String> get(final String key) throws IOException {
        final var properties = new Properties();
        properties.load(new StringReader(String.join("\n", lines)));
        return Optional.ofNullable(properties.getProperty(key));
    }

    KarafConfigFile set(final String key, final Object value) {
        lines.removeIf(Pattern.compile("\\s*" + Pattern.quote(key) + "[\\s=:].*").asMatchPredicate());
        lines.add(key + " = " + value);
        return this;
    }

    void save() throws IOException {
        replace(path, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Replaces a file at once, with one that only its owner can read, as a temporary file is. */
    static void replace(final Path file, final byte[] content) throws IOException {
        final var temporary = Files.createTempFile(file.resolveSibling("."), "mplste", ".tmp");
        Files.write(temporary, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
