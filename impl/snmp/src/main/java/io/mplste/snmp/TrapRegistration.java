/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

/** Further addresses and credentials for one agent's notifications, from {@link SnmpClient#acceptTraps}. */
public final class TrapRegistration implements AutoCloseable {
    private final Runnable onClose;

    TrapRegistration(final Runnable onClose) {
        this.onClose = onClose;
    }

    /** Stops accepting them. */
    @Override
    public void close() {
        onClose.run();
    }
}
