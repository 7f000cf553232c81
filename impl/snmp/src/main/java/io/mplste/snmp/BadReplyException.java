/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.Serial;

/** The agent answered, but not with an answer to the request. */
public sealed class BadReplyException extends SnmpException permits UnknownContextException {
    @Serial
    private static final long serialVersionUID = 1L;

    public BadReplyException(final String message) {
        super(message, null);
    }
}
