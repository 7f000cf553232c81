/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines of a file. Each character stands for one octet, so that a router's strings keep their encoding. */
final class WalkText {
    static final int MAX_MIB = 128;

    private static final int MAX_BYTES = MAX_MIB << 20;
    private static final String UTF_8_MARK = "\357\273\277";
    /** How the files of gzip, zip, bzip2, xz and zstd begin. */
    private static final Pattern COMPRESSED =
        Pattern.compile("\\x1f\\x8b|PK\\x03\\x04|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd");
    private static final CharMatcher UNPRINTABLE = CharMatcher.javaIsoControl();

    private final Path file;
    private final String text;

    WalkText(final Path file, final byte[] bytes) throws WalkException {
        this.file = file;
        text = new String(utf16(bytes).map(charset -> new String(bytes, charset).getBytes(StandardCharsets.UTF_8))
            .orElse(bytes), StandardCharsets.ISO_8859_1);
        if (COMPRESSED.matcher(text).lookingAt()) {
            throw new WalkException(place() + ": this file is compressed. Unpack it first");
        }
    }

    /** Reads a file once, so that it may be a pipe. */
    static WalkText load(final Path file) throws WalkException {
        final var place = placeOf(file);
        if (Files.isDirectory(file)) {
            throw new WalkException(place + ": this is a folder. Name the files in it, one for each router");
        }
        return new WalkText(file, read(file, place).filter(bytes -> bytes.length <= MAX_BYTES)
            .orElseThrow(() -> new WalkException(place + ": larger than the limit of " + MAX_MIB
                + " MiB. Walk only the subtrees that docs/guide/walks.md lists")));
    }

    /** Empty if the file is known to be too large. Otherwise reads at most one octet more than the limit. */
    private static Optional<byte[]> read(final Path file, final String place) throws WalkException {
        try (var stream = Files.newInputStream(file)) {
            return Files.size(file) > MAX_BYTES ? Optional.empty() : Optional.of(stream.readNBytes(MAX_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new WalkException(place + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new WalkException(place + ": no permission to read it", e);
        } catch (IOException e) {
            throw new WalkException(place + ": " + e.getMessage(), e);
        }
    }

    Path file() {
        return file;
    }

    /** The file's name, fit for a terminal. */
    String place() {
        return placeOf(file);
    }

    /** The lines, each with the carriage return that may end it: within a string, that can be the router's. */
    Iterable<String> lines() {
        // Files that were joined have a byte order mark at each joint
        return Iterables.transform(Splitter.on(text.indexOf('\n') < 0 ? '\r' : '\n').split(text),
            line -> line.startsWith(UTF_8_MARK) ? line.substring(UTF_8_MARK.length()) : line);
    }

    static String placeOf(final Path file) {
        return UNPRINTABLE.replaceFrom(file.toString(), '?');
    }

    /** Windows PowerShell redirects output as UTF-16. A walk starts in ASCII, which shows the byte order. */
    private static Optional<Charset> utf16(final byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        return Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE).filter(charset -> {
            final var first = new String(bytes, 0, 2, charset).charAt(0);
            return first == '\ufeff' || first > 0 && first < 0x80;
        }).findFirst();
    }
}
