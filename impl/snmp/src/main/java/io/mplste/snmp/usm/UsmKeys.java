/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import static java.util.Objects.requireNonNull;

import io.mplste.snmp.AuthProtocol;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.PrivProtocol;
import io.mplste.snmp.message.SecretReader;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.ByteArrayWindow;
import org.snmp4j.security.DecryptParams;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.nonstandard.PrivAES192With3DESKeyExtension;
import org.snmp4j.security.nonstandard.PrivAES256With3DESKeyExtension;
import org.snmp4j.smi.OctetString;

/** One user's keys for one engine, applied by snmp4j's protocols. {@link UsmKeyCache} computes them. */
public final class UsmKeys {
    /** Enough for messages that are neither authenticated nor encrypted. */
    public static final UsmKeys NONE = new UsmKeys(null, null);

    private static final int SALT_LENGTH = 8;
    private static final int DES_BLOCK = 8;

    private record Key<P>(P protocol, byte[] bytes) {
    }

    /** An encrypted scoped PDU. */
    record Ciphertext(byte[] bytes, byte[] salt) {
    }

    private final @Nullable Key<AuthenticationProtocol> auth;
    private final @Nullable Key<PrivacyProtocol> priv;

    private UsmKeys(final @Nullable Key<AuthenticationProtocol> auth, final @Nullable Key<PrivacyProtocol> priv) {
        this.auth = auth;
        this.priv = priv;
    }

    public static UsmKeys localize(final Credentials.User user, final OctetString engineId,
            final SecretReader secrets) {
        final var userAuth = user.auth();
        if (userAuth == null) {
            return NONE;
        }
        final var engine = engineId.getValue();
        final var hash = implementation(userAuth.protocol());
        final var authKey = new Key<>(hash,
            hash.passwordToKey(new OctetString(secrets.reveal(userAuth.password())), engine));
        final var userPriv = user.priv();
        if (userPriv == null) {
            return new UsmKeys(authKey, null);
        }
        final var cipher = implementation(userPriv.protocol());
        final var password = new OctetString(secrets.reveal(userPriv.password()));
        final var key = hash.passwordToKey(password, engine);
        final int length = cipher.getMinKeyLength();
        return new UsmKeys(authKey, new Key<>(cipher,
            key.length < length ? cipher.extendShortKey(key, password, engine, hash) : Arrays.copyOf(key, length)));
    }

    int digestLength() {
        return requireNonNull(auth).protocol.getAuthenticationCodeLength();
    }

    /** Writes the message's digest into it. */
    void sign(final byte[] message, final int digestStart) {
        final var key = requireNonNull(auth);
        key.protocol.authenticate(key.bytes, message, 0, message.length,
            new ByteArrayWindow(message, digestStart, digestLength()));
    }

    boolean verify(final byte[] message, final int digestStart, final int length) {
        // A sender that could choose the length could shorten the digest until it is guessable
        if (auth == null || length != digestLength()) {
            return false;
        }
        final var signed = message.clone();
        sign(signed, digestStart);
        return MessageDigest.isEqual(signed, message);
    }

    Ciphertext encrypt(final byte[] plain, final int boots, final int time) {
        final var key = requireNonNull(priv);
        final var salt = new DecryptParams();
        return new Ciphertext(key.protocol.encrypt(plain, 0, plain.length, key.bytes, boots, time, salt), salt.array);
    }

    byte[] decrypt(final Ciphertext text, final int boots, final int time) throws IOException {
        final var key = priv;
        if (key == null || text.salt.length != SALT_LENGTH || text.bytes.length == 0
                || key.protocol instanceof PrivDES && text.bytes.length % DES_BLOCK != 0) {
            throw new IOException("The message cannot be decrypted");
        }
        final var plain = key.protocol.decrypt(text.bytes, 0, text.bytes.length, key.bytes, boots, time,
            new DecryptParams(text.salt, 0, SALT_LENGTH));
        if (plain == null) {
            throw new IOException("The message cannot be decrypted");
        }
        return plain;
    }

    private static AuthenticationProtocol implementation(final AuthProtocol protocol) {
        return switch (protocol) {
            case MD5 -> new AuthMD5();
            case SHA1 -> new AuthSHA();
            case SHA224 -> new AuthHMAC128SHA224();
            case SHA256 -> new AuthHMAC192SHA256();
            case SHA384 -> new AuthHMAC256SHA384();
            case SHA512 -> new AuthHMAC384SHA512();
        };
    }

    private static PrivacyProtocol implementation(final PrivProtocol protocol) {
        return switch (protocol) {
            case DES -> new PrivDES();
            case AES128 -> new PrivAES128();
            case AES192 -> new PrivAES192();
            case AES256 -> new PrivAES256();
            case AES192_CISCO -> new PrivAES192With3DESKeyExtension();
            case AES256_CISCO -> new PrivAES256With3DESKeyExtension();
        };
    }
}
