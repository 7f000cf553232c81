/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.Serial;

/** A SET was sent, and may or may not have been applied: the caller must read back. The cause says why. */
public final class UnconfirmedSetException extends SnmpException {
    @Serial
    private static final long serialVersionUID = 1L;

    public UnconfirmedSetException(final SnmpException cause) {
        super("The SET may or may not have been applied. " + cause.getMessage(), cause);
    }
}
