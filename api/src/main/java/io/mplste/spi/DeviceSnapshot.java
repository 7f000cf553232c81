/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/** All that is known of a router after one read. It is immutable, and no method contacts the router. */
public interface DeviceSnapshot {
    /** How it stands with a router's copy of the TED. */
    enum TedState {
        /** The router serves none. */
        UNSUPPORTED,
        /** It serves one, which the last poll left out. */
        SKIPPED,
        /** The last attempt to read it failed. */
        FAILED,
        /** It was read. */
        READ
    }

    /**
     * Gives the router's state in the northbound model.
     *
     * @return the state, with the device's name, the time of the read and the traffic rates
     */
    Device state();

    /**
     * Gives the ID that the router tells of itself. Only the TED can show whether that is its ID there.
     *
     * @return the router ID; empty if it tells none
     */
    Optional<String> routerId();

    /**
     * Tells whether the read was a poll. The southbound may make a poll of any read, as when a host name has moved.
     *
     * @return how long the poll took; empty if the read covered only some state
     */
    Optional<Duration> pollDuration();

    /**
     * Counts the router's restarts. Two snapshots of one connection differ in this if it restarted between them.
     *
     * @return how many restarts the connection has noticed
     */
    int restarts();

    /**
     * Tells which of the data models that the southbound knows the router serves, and how reading each went.
     *
     * @return the entries for the device's status
     */
    List<Mib> modules();

    /**
     * Gives the router's data in the protocol's own models, for those who troubleshoot.
     *
     * @return the node to publish at {@link Southbound#rawDataPath}
     */
    NormalizedNode rawData();

    /**
     * Tells whether the snapshot holds the router's copy of the TED.
     *
     * @return how it stands with that copy
     */
    TedState tedState();

    /**
     * Identifies the last read of the TED. Two snapshots differ in this if a read between them covered the TED or
     * changed {@link #tedState()}, and also if they come from different connections.
     *
     * @return a number that means nothing else
     */
    long tedVersion();

    /**
     * Decodes the router's copy of the TED, which can take some milliseconds.
     *
     * @return the copy; meaningful only in the state {@link TedState#READ}
     */
    DeviceTed ted();

    /**
     * Compares the router with its intent.
     *
     * @param target what the router is to hold
     * @param ownership which of its rows are the controller's
     * @return how the two differ
     */
    PlannedChange plan(SyncTarget target, DeviceOwnership ownership);

    /**
     * Describes what the router holds as intent.
     *
     * @param intent the device's present intent, whose items are passed over
     * @param ownership which of its rows are the controller's already
     * @param chosen which of the router's items to adopt
     * @return the new items and the new ownership, which the controller stores together
     */
    AdoptionResult adopt(DeviceIntent intent, DeviceOwnership ownership, Predicate<IntentItemId> chosen);
}
