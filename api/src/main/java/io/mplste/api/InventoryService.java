/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/**
 * The routers that the controller manages, and what it last read from them. Answers come from memory. For a device that
 * another member of the cluster polls, they can be a moment old.
 *
 * <p>Devices are added, changed and removed in the configuration datastore, under {@code mplste-devices:devices}.
 */
public interface InventoryService {
    /**
     * Lists the inventory.
     *
     * @return the names of all devices at this moment, sorted
     */
    Set<String> deviceNames();

    /**
     * Finds a device's settings.
     *
     * @param device the device's name
     * @return the settings in force, with defaults filled in; empty if there is no such device
     */
    Optional<DeviceSettings> settings(String device);

    /**
     * Tells whether a device answers, and what it serves.
     *
     * @param device the device's name
     * @return its status; empty if there is no such device, or if it was added only a moment ago
     */
    Optional<Status> status(String device);

    /**
     * Gives a device's interfaces, TE links, tunnels, FTN rules and pseudowires. While the device does not answer, this
     * is the last state that was read, marked as stale.
     *
     * @param device the device's name
     * @return its state; empty if there is no such device, or if it has never answered
     */
    Optional<Device> networkState(String device);

    /**
     * Reads all of a device now, its TED included. It also finds a device whose settings were committed a moment ago.
     *
     * @param device the device's name
     * @return whether it answered, once its state, the TED and the status of its intent are up to date. A device that
     *     does not answer is no failure. An unknown name fails with the tag {@code data-missing}
     */
    CompletableFuture<PollOutput> poll(String device);
}
