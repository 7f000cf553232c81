/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import com.google.common.base.CharMatcher;
import io.mplste.cli.CommandFailedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.karaf.shell.api.console.Session;

/** What a command takes besides its arguments: files and secrets, from a terminal or from standard input. */
public final class ShellInput {
    /** The size of the largest file, unless a command has a limit of its own. */
    private static final int MAX_MEBIBYTES = 16;

    private static final int MAX_SECRET_BYTES = 4096;

    private final Session session;

    public ShellInput(final Session session) {
        this.session = session;
    }

    /** The text of a file on the controller's host or, without one, of standard input. */
    public String text(final String file, final String encoding) {
        return text(file, encoding, MAX_MEBIBYTES);
    }

    /** As {@link #text(String, String)}, for a kind of file that has a limit of its own. */
    public String text(final String file, final String encoding, final int mebibytes) {
        if (file == null && isTerminal()) {
            throw new CommandFailedException("Name a file.");
        }
        try {
            return TextFileDecoder.decode(file == null ? read(System.in, mebibytes)
                : read(session.currentDir().resolve(file), mebibytes), encoding);
        } catch (IOException | InvalidPathException e) {
            throw new CommandFailedException(
                "Cannot read " + Objects.requireNonNullElse(file, "standard input") + ": " + e, e);
        }
    }

    /** Asks for a secret without showing it or, with no terminal, takes the next line of standard input. */
    public String secret(final String what) {
        try {
            final var secret = isTerminal() ? session.readLine("Enter the " + what + ": ", '*') : nextLine();
            if (secret == null || secret.isEmpty()) {
                throw new CommandFailedException("No " + what
                    + " was given. Type it when asked, or send it on standard input.");
            }
            return secret;
        } catch (IOException e) {
            throw new CommandFailedException("Cannot read the " + what + ": " + e, e);
        }
    }

    /** As {@link #secret}, but a terminal is asked twice, since a typo would lock the user out. */
    public String newSecret(final String what) {
        final var secret = secret(what);
        if (isTerminal() && !secret.equals(secret("same again"))) {
            throw new CommandFailedException("The two differ. Nothing was changed.");
        }
        return secret;
    }

    private boolean isTerminal() {
        return session.getTerminal() != null;
    }

    private static String nextLine() throws IOException {
        // Not buffered, so that the next secret stays in the stream
        final var line = new ByteArrayOutputStream();
        for (int next = System.in.read(); next >= 0 && next != '\n' && line.size() < MAX_SECRET_BYTES;
                next = System.in.read()) {
            line.write(next);
        }
        return CharMatcher.is('\r').trimTrailingFrom(line.toString(StandardCharsets.UTF_8));
    }

    private static byte[] read(final Path file, final int mebibytes) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new CommandFailedException("The controller's host has no file " + file.toAbsolutePath().normalize()
                + ". To send one from elsewhere, leave the name out and give it to ssh as standard input.");
        }
        try (var stream = Files.newInputStream(file)) {
            return read(stream, mebibytes);
        }
    }

    private static byte[] read(final InputStream stream, final int mebibytes) throws IOException {
        final int maxBytes = mebibytes << 20;
        final var bytes = stream.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new CommandFailedException("The file is larger than the limit of " + mebibytes + " MiB."
                + (mebibytes == MAX_MEBIBYTES ? " Split it." : ""));
        }
        return bytes;
    }
}
