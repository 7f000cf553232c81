/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;

/**
 * Which of a router's rows are the controller's, and what was last in sync. The controller stores it, and hands it back
 * only to the southbound that made it. It is immutable, and compared by value.
 */
public interface DeviceOwnership {
    /**
     * Gives each item as it was when it was last in sync. One that was removed stays until its rows are gone.
     *
     * @return the items
     */
    DeviceIntent applied();

    /**
     * Replaces what was last in sync.
     *
     * @param items the items that count as applied
     * @return an ownership of the same rows
     */
    DeviceOwnership withApplied(DeviceIntent items);

    /**
     * Tells whether there is nothing to store.
     *
     * @return whether it has neither rows nor applied items
     */
    boolean isEmpty();

    /**
     * Gives the stored form, which {@link Southbound#readOwnership} opens.
     *
     * @param device the device's name
     * @return its entry in {@code mplste-ownership}
     */
    Device toBinding(String device);
}
