/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Further addresses and credentials for one agent's notifications, from {@link SnmpClient#acceptTraps}. */
public final class TrapRegistration implements AutoCloseable {
    private final List<Credentials> credentials;
    private final Consumer<TrapRegistration> onClose;

    public TrapRegistration(final Collection<Credentials> credentials, final Consumer<TrapRegistration> onClose) {
        this.credentials = List.copyOf(credentials);
        this.onClose = onClose;
    }

    public List<Credentials> credentials() {
        return credentials;
    }

    /** Stops accepting them. */
    @Override
    public void close() {
        onClose.accept(this);
    }
}
