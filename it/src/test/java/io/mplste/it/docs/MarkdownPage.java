/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, or a page under docs/. */
public record MarkdownPage(Path file) {
    /** Tests run in the folder of their module. */
    private static final Path PROJECT = Path.of("..");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern LINK_TARGET = Pattern.compile("]\\(([^)\\s]+)\\)");

    /** A fenced block. Its language is empty if the fence names none. */
    public record CodeBlock(String language, String text) {
    }

    /** The page at a path that is relative to the project's root. */
    public static MarkdownPage at(final String path) {
        return new MarkdownPage(PROJECT.resolve(path));
    }

    /** The README, and then the other pages in the order of their paths. */
    public static List<MarkdownPage> all() throws IOException {
        try (var files = Files.walk(PROJECT.resolve("docs"))) {
            return Stream.concat(Stream.of(at("README.md")),
                files.filter(path -> path.toString().endsWith(".md")).sorted().map(MarkdownPage::new)).toList();
        }
    }

    public List<CodeBlock> codeBlocks() {
        return CODE_BLOCK.matcher(text()).results().map(block -> new CodeBlock(block.group(1), block.group(2)))
            .toList();
    }

    /** The text of each block in this language. */
    public Stream<String> code(final String language) {
        return codeBlocks().stream().filter(block -> block.language().equals(language)).map(CodeBlock::text);
    }

    /** The targets of the links and images that lead to the project's own files. */
    List<String> relativeLinks() {
        return LINK_TARGET.matcher(prose()).results().map(link -> link.group(1))
            .filter(target -> !target.contains("://")).toList();
    }

    /** The anchors that GitHub gives the headings. It numbers those that repeat. */
    Set<String> anchors() {
        final var anchors = new HashSet<String>();
        for (var heading : HEADING.matcher(prose()).results().toList()) {
            final var base = heading.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
            var anchor = base;
            for (int number = 1; !anchors.add(anchor); number++) {
                anchor = base + "-" + number;
            }
        }
        return anchors;
    }

    @Override
    public String toString() {
        return PROJECT.relativize(file).toString();
    }

    private String prose() {
        return CODE_BLOCK.matcher(text()).replaceAll("");
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
