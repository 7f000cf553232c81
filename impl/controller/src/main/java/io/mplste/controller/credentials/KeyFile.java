/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Set;
import javax.crypto.spec.SecretKeySpec;

/** The file with the key for credentials, in Base64. It is read at each use, so it can be restored at any time. */
final class KeyFile {
    private static final int KEY_BYTES = 32;
    private static final Set<Integer> AES_KEY_BYTES = Set.of(16, 24, KEY_BYTES);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path path;

    KeyFile(final Path path) {
        this.path = path;
    }

    boolean exists() {
        return Files.exists(path);
    }

    SecretKeySpec read() throws CredentialsException {
        final byte[] key;
        try {
            key = Base64.getDecoder().decode(Files.readString(path).strip());
        } catch (NoSuchFileException e) {
            throw new CredentialsException(path + " is missing", e);
        } catch (IOException e) {
            throw new CredentialsException(path + " cannot be read (" + e + ")", e);
        } catch (IllegalArgumentException e) {
            throw new CredentialsException(path + " holds no key in Base64", e);
        }
        if (!AES_KEY_BYTES.contains(key.length)) {
            throw new CredentialsException(path + " holds " + key.length + " octets, and a key has " + KEY_BYTES, null);
        }
        return new SecretKeySpec(key, "AES");
    }

    /** Makes a new key. It never replaces a file. */
    void create() throws CredentialsException {
        final var key = new byte[KEY_BYTES];
        RANDOM.nextBytes(key);
        try {
            // A temporary file is readable by its owner alone, and a crash leaves no half-written key
            final var temporary = Files.createTempFile(path.resolveSibling("."), "mplste", ".tmp");
            try {
                Files.writeString(temporary, Base64.getEncoder().encodeToString(key) + "\n", StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
                Files.move(temporary, path);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new CredentialsException(path + " cannot be created (" + e + ")", e);
        }
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
