/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.opendaylight.aaa.encrypt.AAAEncryptionService;

/**
 * Encrypts twice: with a key in a file of this installation, then with OpenDaylight's encryption service. That
 * service keeps its key in the datastore, beside the ciphertext, so alone it would not stop a RESTCONF reader.
 *
 * <p>The stored form is a format octet, then the service's encryption of a nonce and the AES-GCM ciphertext.
 */
final class Sealer {
    private static final byte FORMAT = 1;
    private static final int KEY_BYTES = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final AAAEncryptionService service;
    private final Path keyFile;

    Sealer(final AAAEncryptionService service, final Path keyFile) {
        this.service = service;
        this.keyFile = keyFile;
    }

    byte[] seal(final String name, final byte[] plain) throws CredentialsException {
        try {
            createKeyIfAbsent();
            final var nonce = random(NONCE_BYTES);
            final var inner = cipher(Cipher.ENCRYPT_MODE, nonce, name).doFinal(plain);
            return Bytes.concat(new byte[] {FORMAT}, service.encrypt(Bytes.concat(nonce, inner)));
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new CredentialsException("Cannot encrypt with the key in " + keyFile + ": " + e, e);
        }
    }

    byte[] open(final String name, final byte[] sealed) throws CredentialsException {
        try {
            checkArgument(sealed.length > 0 && sealed[0] == FORMAT, "unknown format");
            final var inner = service.decrypt(Arrays.copyOfRange(sealed, 1, sealed.length));
            return cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(inner, NONCE_BYTES), name)
                .doFinal(inner, NONCE_BYTES, inner.length - NONCE_BYTES);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new CredentialsException("The credentials '" + name + "' cannot be decrypted: restore the "
                + keyFile.getFileName() + " that they were stored with, or set them again", e);
        }
    }

    private Cipher cipher(final int mode, final byte[] nonce, final String name)
            throws IOException, GeneralSecurityException {
        final var key = Base64.getDecoder().decode(Files.readString(keyFile).strip());
        final var cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
        // Ties the ciphertext to its name, so that it cannot be copied to another
        cipher.updateAAD(name.getBytes(StandardCharsets.UTF_8));
        return cipher;
    }

    private synchronized void createKeyIfAbsent() throws IOException {
        if (Files.exists(keyFile)) {
            return;
        }
        // A temporary file is readable by its owner alone, and a crash leaves no half-written key
        final var draft = Files.createTempFile(keyFile.resolveSibling("."), "mplste", ".tmp");
        Files.writeString(draft, Base64.getEncoder().encodeToString(random(KEY_BYTES)) + "\n",
            StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, keyFile, StandardCopyOption.ATOMIC_MOVE);
    }

    private static byte[] random(final int length) {
        final var bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
