/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import java.util.Optional;
import java.util.regex.Pattern;

/** Recognizes net-snmp's messages, which get into a walk file from standard error or a copied terminal session. */
final class NetSnmpMessageMatcher {
    /** Standard error is not buffered, so this can land in the middle of a value's line. */
    static final Pattern TIMEOUT = Pattern.compile("Timeout: No Response from \\S+\\s*$");

    private static final String COMMAND = "snmp(?:bulk)?(?:walk|get(?:next)?)";
    private static final Pattern FAILURE = Pattern.compile("Timeout: No Response|Error: OID not increasing"
        + "|Error in packet|" + COMMAND + ": ");
    private static final Pattern HARMLESS = Pattern.compile(String.join("|",
        "End of MIB", "No more variables left", "Variables found: ", "Total traversal time", "Reason: ",
        "Failed object: ", ">= ", "Created directory: ", "No log handling enabled", "truncating (?:un)?signed",
        "truncating integer",
        // Of loading MIB files
        "MIB search path: ", "Cannot find module ", "Did not find '", "Unlinked OID in ", "Undefined identifier: ",
        "Cannot adopt OID in ", "Bad operator ", "Warning: ", ".{0,200}: At line \\d+ in ",
        ".{0,200} near line \\d+ of ", "\\{ : ", "Attempt to define a root oid",
        // The command itself, after a prompt or none
        "(?:.{0,100}[$#>%+] ?)?" + COMMAND + "(?:\\.exe)? +-"));

    private NetSnmpMessageMatcher() {
    }

    static boolean isMessage(final String line) {
        return FAILURE.matcher(line).lookingAt() || HARMLESS.matcher(line).lookingAt();
    }

    /** Why the walk stopped at this line, if it did. */
    static Optional<String> failure(final String line) {
        final var failure = FAILURE.matcher(line);
        if (!failure.lookingAt()) {
            return Optional.empty();
        }
        return Optional.of(line.contains("Timeout") ? "the router stopped answering"
            : line.contains("not increasing") ? "the router's rows were out of order (-Cc accepts that)"
            : "net-snmp reported an error");
    }
}
