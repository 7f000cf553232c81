/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import io.mplste.cli.command.MplsteCommand;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.opendaylight.aaa.api.ClaimCache;
import org.opendaylight.aaa.api.IIDMStore;

/** A command that changes web logins. */
public abstract class LoginCommand extends MplsteCommand {
    @Reference
    private IIDMStore store;
    @Reference
    private ClaimCache claims;

    final WebLoginStore logins() {
        return new WebLoginStore(store, claims);
    }
}
