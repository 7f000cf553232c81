/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.cluster;

import com.google.common.primitives.Bytes;
import io.mplste.it.harness.RestconfClient;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/** Stored credentials in the format of release 0.1.0, which AAA's encryption service wrapped once more. */
final class FirstReleaseSecret {
    private FirstReleaseSecret() {
    }

    /** The octets that are stored under a name. The first is the format. */
    static byte[] read(final RestconfClient restconf, final String name) {
        return Base64.getDecoder().decode(restconf.get(path(name)).path("sealed").asText());
    }

    /** Writes stored credentials back in format 1, under the key that this installation's AAA has. */
    static void restore(final RestconfClient restconf, final String name) throws GeneralSecurityException {
        final var aaa = restconf.get("aaa-encrypt-service-config:aaa-encrypt-service-config?content=config");
        final var salt = Base64.getDecoder().decode(aaa.path("encrypt-salt").asText());
        final var key = SecretKeyFactory.getInstance(aaa.path("encrypt-method").asText())
            .generateSecret(new PBEKeySpec(aaa.path("encrypt-key").asText().toCharArray(), salt,
                aaa.path("encrypt-iteration-count").asInt(), aaa.path("encrypt-key-length").asInt()));
        final var cipher = Cipher.getInstance(aaa.path("cipher-transforms").asText());
        cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key.getEncoded(), "AES"), new IvParameterSpec(salt));
        final var current = read(restconf, name);
        final var old = Bytes.concat(new byte[] {1}, cipher.doFinal(current, 1, current.length - 1));
        restconf.put(path(name), "{\"secret\":[{\"name\":\"" + name + "\",\"sealed\":\""
            + Base64.getEncoder().encodeToString(old) + "\"}]}");
    }

    private static String path(final String name) {
        return "mplste-secrets:secrets/secret=" + name;
    }
}
