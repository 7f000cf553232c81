/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.snmp.AuthProtocol;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.PrivProtocol;
import io.mplste.snmp.Secret;
import io.mplste.snmp.UsmAgent;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.snmp4j.smi.OctetString;

class UsmKeysTest {
    /** A report is decrypted before its digest is checked, so whoever can answer a request chooses these lengths. */
    @ParameterizedTest
    @EnumSource(PrivProtocol.class)
    void ciphertextOfAnyLengthIsDecryptedOrRefused(final PrivProtocol cipher) throws IOException {
        final var password = Secret.of("password");
        final var keys = UsmKeys.localize(new Credentials.User("ops", new Credentials.Auth(AuthProtocol.SHA1, password),
            new Credentials.Priv(cipher, password), ""), new OctetString("engine"), UsmAgent.SECRETS);

        for (int length = 0; length <= 24; length++) {
            for (int saltLength = 0; saltLength <= 9; saltLength++) {
                final var text = new UsmKeys.Ciphertext(new byte[length], new byte[saltLength]);
                // RFC 3414 section 8.3.2 and RFC 3826 section 3.3.2
                if (saltLength == 8 && length > 0 && (cipher != PrivProtocol.DES || length % 8 == 0)) {
                    assertThat(keys.decrypt(text, 1, 1)).hasSize(length);
                } else {
                    assertThatThrownBy(() -> keys.decrypt(text, 1, 1)).isInstanceOf(IOException.class);
                }
            }
        }
    }
}
