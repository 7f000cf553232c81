/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import com.google.common.net.InetAddresses;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.ArgumentParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** The private key and the certificates with which HTTPS is served. */
record TlsIdentity(KeyStore.PrivateKeyEntry entry) {
    private static final String TYPE = "PKCS12";
    private static final int VALID_DAYS = 825;
    private static final int PASSWORD_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    static TlsIdentity load(final Path file, final String password) {
        try {
            final var store = KeyStore.getInstance(file.toFile(), password.toCharArray());
            for (var alias : Collections.list(store.aliases())) {
                if (store.isKeyEntry(alias) && store.getEntry(alias,
                        new KeyStore.PasswordProtection(password.toCharArray())) instanceof KeyStore.PrivateKeyEntry key
                        && key.getCertificate() instanceof X509Certificate certificate) {
                    certificate.checkValidity();
                    return new TlsIdentity(key);
                }
            }
            throw new CommandFailedException("The keystore " + file + " holds no private key. Nothing was changed.");
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new CommandFailedException("Cannot use the keystore " + file + ": " + e.getMessage()
                + ". Nothing was changed.", e);
        }
    }

    /** Has the JDK's keytool sign a certificate for these host names and addresses, since Java has no API for it. */
    static TlsIdentity selfSigned(final List<String> names) throws IOException, InterruptedException {
        final var alternatives = names.stream().map(TlsIdentity::alternativeName).collect(Collectors.joining(","));
        final var folder = Files.createTempDirectory("mplste");
        final var file = folder.resolve("tls.p12");
        final var password = randomPassword();
        try {
            final var keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair", "-keyalg", "EC", "-groupname", "secp256r1", "-validity", Integer.toString(VALID_DAYS),
                "-dname", "CN=mplste", "-ext", "SAN=" + alternatives, "-ext", "EKU=serverAuth", "-storetype", TYPE,
                "-keystore", file.toString(), "-storepass:env", "STORE_PASSWORD").redirectErrorStream(true);
            keytool.environment().put("STORE_PASSWORD", password);
            final var process = keytool.start();
            final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(output.strip());
            }
            return load(file, password);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    /** Writes a keystore, and the certificate for clients to trust. Returns the keystore's new password. */
    String save(final Path keystore, final Path certificate) throws IOException, GeneralSecurityException {
        final var password = randomPassword();
        final var store = KeyStore.getInstance(TYPE);
        store.load(null, null);
        store.setEntry("mplste", entry, new KeyStore.PasswordProtection(password.toCharArray()));
        final var bytes = new ByteArrayOutputStream();
        store.store(bytes, password.toCharArray());
        KarafConfigFile.replace(keystore, bytes.toByteArray());
        Files.writeString(certificate, "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(entry.getCertificate().getEncoded())
            + "\n-----END CERTIFICATE-----\n");
        return password;
    }

    private static String alternativeName(final String name) {
        return (InetAddresses.isInetAddress(name) ? "ip:" : "dns:") + ArgumentParser.host("--name", name);
    }

    private static String randomPassword() {
        final var bytes = new byte[PASSWORD_BYTES];
        RANDOM.nextBytes(bytes);
        // The letter keeps Karaf from reading it as a typed value
        return "p" + HexFormat.of().formatHex(bytes);
    }
}
