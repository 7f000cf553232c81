/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.api.ServiceException;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yangtools.concepts.Registration;

/** The devices. Where nothing else is said, those that this member of the cluster polls and writes. */
public interface DeviceInventory {
    Collection<ManagedDevice> devices();

    /** The devices of all members. */
    Collection<KnownDevice> everyDevice();

    /** Whether any member has a device of this name. */
    boolean isKnown(String name);

    /** Finds a device of any member. */
    Optional<KnownDevice> findKnown(String name);

    Optional<ManagedDevice> find(String name);

    /**
     * Finds a device, even one that was configured a moment ago. If there is none, a {@link ServiceException} says so.
     */
    CompletableFuture<ManagedDevice> require(String name);

    /** The listener hears only of what happens from now on, so look at {@link #devices()} afterwards. */
    Registration addListener(DeviceListener listener);
}
