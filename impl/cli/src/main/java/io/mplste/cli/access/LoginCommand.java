/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.opendaylight.aaa.api.ClaimCache;
import org.opendaylight.aaa.api.IDMStoreException;
import org.opendaylight.aaa.api.IIDMStore;
import org.opendaylight.aaa.api.StoreBuilder;

/** A command that changes the logins of RESTCONF and the dashboard, in AAA's store. */
public abstract class LoginCommand extends MplsteCommand {
    @Reference
    private IIDMStore store;
    @Reference
    private ClaimCache claimCache;

    /** Creates the login, or gives it this password and role. */
    final void setLogin(final String name, final String password, final boolean admin) {
        removeLogin(name);
        try {
            new StoreBuilder(store).createUser(IIDMStore.DEFAULT_DOMAIN, name, password, admin);
        } catch (IDMStoreException e) {
            throw new CommandFailedException("Cannot store the login " + name + ": " + e.getMessage(), e);
        }
    }

    /** Returns whether there was such a login. */
    final boolean removeLogin(final String name) {
        try {
            return new StoreBuilder(store).deleteUser(IIDMStore.DEFAULT_DOMAIN, name);
        } catch (IDMStoreException e) {
            throw new CommandFailedException("Cannot remove the login " + name + ": " + e.getMessage(), e);
        } finally {
            // AAA would go on accepting the old password
            claimCache.clear();
        }
    }
}
