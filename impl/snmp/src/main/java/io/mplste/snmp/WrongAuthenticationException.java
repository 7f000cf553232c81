/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.Serial;

/** The agent knows the SNMPv3 user, but not with this password, protocol or security level. */
public final class WrongAuthenticationException extends SnmpException {
    @Serial
    private static final long serialVersionUID = 1L;

    public WrongAuthenticationException(final String message) {
        super(message, null);
    }
}
