/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.controller.credentials.CredentialSource;
import io.mplste.spi.DeviceCredentials;
import java.util.Set;
import java.util.function.Consumer;
import org.opendaylight.yangtools.concepts.Registration;

/** Has the community "private" under the names "lab" and "spare", and no more credentials. */
public final class FixedCredentials implements CredentialSource {
    @Override
    public DeviceCredentials load(final String name) {
        return Set.of("lab", "spare").contains(name) ? new DeviceCredentials.Community("private")
            : new DeviceCredentials.Unavailable("No credentials are named '" + name + "'");
    }

    @Override
    public Registration addListener(final Consumer<String> listener) {
        return () -> { };
    }
}
