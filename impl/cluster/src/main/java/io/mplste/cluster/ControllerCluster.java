/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.yangtools.concepts.Registration;

/** The controllers that share one datastore. A controller that runs alone is a cluster of one. No call blocks. */
public interface ControllerCluster {
    /** Starts and stops devices as they are assigned to this member and taken from it. */
    interface DeviceHost {
        /** The names of all configured devices, whichever member owns them. */
        Set<String> names();

        /**
         * Starts or stops a device, according to {@link ControllerCluster#isLocal}. After a stop, the future completes
         * only once nothing more will be sent to the device or stored about it. This method does not throw, and the
         * host retries a failure by itself.
         */
        CompletableFuture<?> startOrStop(String device);
    }

    String self();

    /** Whether this controller is set up to have other members, alive or not. */
    boolean isClustered();

    /** The members that are alive. */
    Set<String> members();

    /** The member that does the network-wide work. For some seconds after a failure there is none. */
    Optional<String> leader();

    default boolean isLeader() {
        return leader().filter(self()::equals).isPresent();
    }

    /** Whether this member may poll and write the device at this instant. Ask again before every SET. */
    boolean isLocal(String device);

    /** Whether this member may store results for the device: it owns it, or is stopping it for a handover. */
    boolean isResponsibleFor(String device);

    /** The member that owns the device, or is about to. */
    String ownerOf(String device);

    /**
     * Runs work while this member owns all the given devices. Only the leader can borrow devices from other members.
     * Names that are not in the inventory are ignored here, so the work has to reject them.
     */
    <T> CompletableFuture<T> withLocalDevices(Collection<String> devices, Supplier<CompletableFuture<T>> work);

    /** Answers requests on a topic until the channel is closed. The handler must not block. */
    <Q, R> RequestChannel<Q, R> openChannel(String topic, MessageCodec<Q> requests, MessageCodec<R> replies,
        Function<Q, CompletableFuture<R>> handler);

    Registration registerDeviceHost(DeviceHost host);

    /** Calls the listener, which must not block, whenever the leader has changed. */
    Registration onLeaderChange(Runnable listener);
}
