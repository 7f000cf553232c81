/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.Serial;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Why an SNMP operation failed. The message is written for an operator, and holds no secret. */
public abstract sealed class SnmpException extends Exception
        permits AgentErrorException, BadReplyException, BrokenWalkException, NoAnswerException, NoViewException,
            RowLimitException, SessionUnavailableException, UnconfirmedSetException, UnknownUserException,
            UnresolvedHostException, UnusableSourceException, WrongAuthenticationException, WrongPrivacyException {
    @Serial
    private static final long serialVersionUID = 1L;

    SnmpException(final String message, final @Nullable Throwable cause) {
        // The stack of a network thread says nothing, and dead devices fail often
        super(message, cause, true, false);
    }

    /** The outermost SNMP failure in a chain of causes, such as a future's. */
    public static Optional<SnmpException> find(final @Nullable Throwable failure) {
        for (var cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SnmpException found) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }
}
