/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.ShellInput;
import java.util.Set;

/** Asks for new passwords, and refuses default ones and those that AAA or Karaf cannot store. */
final class PasswordPrompt {
    private static final int MIN_LENGTH = 12;
    private static final Set<String> DEFAULTS = Set.of("admin", "karaf");
    // AAA cuts a password at a colon; the other three have a meaning in Karaf's users.properties
    private static final CharMatcher ALLOWED = CharMatcher.inRange('!', '~').and(CharMatcher.noneOf(":,\\$"));

    private PasswordPrompt() {
    }

    static String ask(final ShellInput input, final String login) {
        final var password = input.newSecret("new password of " + login);
        final String problem;
        if (DEFAULTS.contains(Ascii.toLowerCase(password))) {
            problem = "is a stock password, which everybody knows";
        } else if (password.length() < MIN_LENGTH) {
            problem = "needs at least " + MIN_LENGTH + " characters";
        } else if (!ALLOWED.matchesAllOf(password)) {
            problem = "must be ASCII, without spaces and without : , \\ $";
        } else {
            return password;
        }
        throw new CommandFailedException("The password of " + login + " " + problem + ". Nothing was changed.");
    }
}
