/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snmp4j.smi.OctetString;

/** The SNMPv3 engine ID to which routers address informs. No two receivers may share one (RFC 3411 section 3.1.1.1). */
final class LocalEngineId {
    /** What every installation of release 0.1.0 had, and routers may therefore still be configured with. */
    static final OctetString FORMER_DEFAULT = parse("80000000046d706c737465", "The former default");

    private static final Logger LOG = LoggerFactory.getLogger(LocalEngineId.class);
    /** RFC 3411's SnmpEngineID: no enterprise, and the format "octets". */
    private static final String PREFIX = "8000000005";
    /** Twelve octets in all, which fits the shortest fields that routers have for it. */
    private static final int RANDOM_OCTETS = 7;
    private static final SecureRandom RANDOM = new SecureRandom();

    private LocalEngineId() {
    }

    /**
     * Reads an ID in hexadecimal, as routers print it.
     *
     * @param origin where the text is from, for the error message
     */
    static OctetString parse(final String text, final String origin) {
        final var digits = text.strip().replaceFirst("^0[xX]", "").replaceAll("[: ]", "");
        checkArgument(digits.matches("(\\p{XDigit}{2}){5,32}"), "%s is not 5 to 32 octets in hexadecimal", origin);
        return new OctetString(HexFormat.of().parseHex(digits));
    }

    /** The ID in the file, which is made if there is none. */
    static OctetString keptIn(final Path file) {
        if (Files.exists(file)) {
            try {
                return parse(Files.readString(file), "The engine ID in " + file);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read the engine ID in " + file, e);
            }
        }
        final var random = new byte[RANDOM_OCTETS];
        RANDOM.nextBytes(random);
        final var text = PREFIX + HexFormat.of().formatHex(random);
        try {
            // A crash must leave no half-written file
            final var temporary = Files.createTempFile(file.resolveSibling("."), "mplste", ".tmp");
            Files.writeString(temporary, text + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LOG.warn("Cannot keep the engine ID in {}, so it will change at the next start; set engine-id in"
                + " etc/io.mplste.traps.cfg", file, e);
        }
        return parse(text, "The new engine ID");
    }
}
