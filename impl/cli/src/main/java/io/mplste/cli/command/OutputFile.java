/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.command;

import io.mplste.cli.CommandFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.karaf.shell.api.console.Session;

/** A new file on the controller's host, which only its owner can read, and which is written atomically. */
public final class OutputFile {
    private final Path path;

    private OutputFile(final Path path) {
        this.path = path;
    }

    /** Checks the name, so that a command can refuse it before long work. */
    public static OutputFile named(final Session session, final String name) {
        try {
            final var path = session.currentDir().resolve(name).toAbsolutePath().normalize();
            if (Files.exists(path)) {
                throw new CommandFailedException(path + " exists already. Name a new file.");
            }
            if (!Files.isDirectory(path.resolveSibling("."))) {
                throw new CommandFailedException("The controller's host has no folder " + path.getParent()
                    + ". To keep the file elsewhere, leave the name out and redirect the output of ssh.");
            }
            return new OutputFile(path);
        } catch (InvalidPathException e) {
            throw new CommandFailedException("Cannot write " + name + ": " + e.getReason(), e);
        }
    }

    public void write(final String text) {
        try {
            // A temporary file is readable by its owner alone, and a move replaces nothing
            final var temporary = Files.createTempFile(path.resolveSibling("."), "mplste", ".tmp");
            try {
                Files.move(Files.writeString(temporary, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC), path);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new CommandFailedException("Cannot write " + path + ": " + e, e);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
