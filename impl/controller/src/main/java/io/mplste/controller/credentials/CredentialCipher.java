/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import com.google.common.primitives.Bytes;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.aaa.encrypt.AAAEncryptionService;

/**
 * Encrypts credentials with the key in the {@link KeyFile}. The stored form begins with a format octet.
 *
 * <ul>
 *   <li>In format 2, a nonce of 12 octets follows, and then the AES-GCM ciphertext with its tag of 16 octets. The
 *       credentials' name in UTF-8 is the associated data.</li>
 *   <li>In format 1, which release 0.1.0 wrote, the same is encrypted once more by OpenDaylight's encryption service.
 *       A later OpenDaylight replaces the key of that service, so this format is only read.</li>
 * </ul>
 */
final class CredentialCipher {
    private static final byte FORMAT_1 = 1;
    private static final byte FORMAT_2 = 2;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final KeyFile keyFile;
    private final Supplier<Optional<AAAEncryptionService>> aaa;

    CredentialCipher(final KeyFile keyFile, final Supplier<Optional<AAAEncryptionService>> aaa) {
        this.keyFile = keyFile;
        this.aaa = aaa;
    }

    static boolean needsMigration(final byte[] encrypted) {
        return encrypted.length > 0 && encrypted[0] == FORMAT_1;
    }

    byte[] encrypt(final String name, final byte[] plain) throws CredentialsException {
        final var nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            return Bytes.concat(new byte[] {FORMAT_2}, nonce,
                cipher(Cipher.ENCRYPT_MODE, keyFile.read(), nonce, name).doFinal(plain));
        } catch (GeneralSecurityException e) {
            throw new CredentialsException("Cannot encrypt with the key in " + keyFile + ": " + e, e);
        }
    }

    byte[] decrypt(final String name, final byte[] encrypted) throws CredentialsException {
        if (encrypted.length == 0 || encrypted[0] != FORMAT_1 && encrypted[0] != FORMAT_2) {
            throw failure(name, "their format is unknown to this release; set them again", null);
        }
        final var advice = "; restore the " + keyFile.name() + " that they were stored with, or set them again";
        final SecretKeySpec key;
        try {
            key = keyFile.read();
        } catch (CredentialsException e) {
            throw failure(name, e.getMessage() + advice, e);
        }
        final var body = Arrays.copyOfRange(encrypted, 1, encrypted.length);
        final var inner = needsMigration(encrypted) ? decryptWithAaa(name, body) : body;
        if (inner.length < NONCE_BYTES + TAG_BYTES) {
            throw failure(name, "they are damaged; set them again", null);
        }
        try {
            return cipher(Cipher.DECRYPT_MODE, key, Arrays.copyOf(inner, NONCE_BYTES), name)
                .doFinal(inner, NONCE_BYTES, inner.length - NONCE_BYTES);
        } catch (GeneralSecurityException e) {
            throw failure(name, "the key does not fit" + advice, e);
        }
    }

    /** The same credentials in format 2, after a check that they can be decrypted. */
    byte[] toCurrentFormat(final String name, final byte[] encrypted) throws CredentialsException {
        final var plain = decrypt(name, encrypted);
        return needsMigration(encrypted) ? encrypt(name, plain) : encrypted;
    }

    private byte[] decryptWithAaa(final String name, final byte[] body) throws CredentialsException {
        final var service = aaa.get().orElseThrow(() -> failure(name,
            "release 0.1.0 stored them with OpenDaylight's encryption service, which is not running", null));
        try {
            return service.decrypt(body);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw failure(name, "release 0.1.0 stored them with another key of OpenDaylight's encryption service; "
                + "set them again", e);
        }
    }

    private static Cipher cipher(final int mode, final SecretKeySpec key, final byte[] nonce, final String name)
            throws GeneralSecurityException {
        final var cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
        // Ties the ciphertext to its name, so that it cannot be copied to another
        cipher.updateAAD(name.getBytes(StandardCharsets.UTF_8));
        return cipher;
    }

    private static CredentialsException failure(final String name, final String reason,
            final @Nullable Throwable cause) {
        return new CredentialsException("The credentials '" + name + "' cannot be decrypted: " + reason, cause);
    }
}
