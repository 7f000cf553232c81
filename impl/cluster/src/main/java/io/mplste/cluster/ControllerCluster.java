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
    /** What runs the devices of this member. */
    interface DeviceHost {
        /** Every configured device, whoever has it. */
        Set<String> names();

        /**
         * Starts or stops a device, as {@link #isLocal} now says. After a stop it completes only once nothing more
         * will be sent to the device or stored about it. It throws nothing, and after a failure it tries again unasked.
         */
        CompletableFuture<?> startOrStop(String device);
    }

    String self();

    /** Whether this controller is set up to have other members, alive or not. */
    boolean isClustered();

    /** The members that are alive. */
    Set<String> members();

    /** The member that does what is done once for the whole network. For some seconds after a failure there is none. */
    Optional<String> leader();

    default boolean isLeader() {
        return leader().filter(self()::equals).isPresent();
    }

    /** Whether this member may poll and write the device at this instant. Ask again before every SET. */
    boolean isLocal(String device);

    /** Whether this member may store what it did to the device: it has it, or is finishing before it hands it over. */
    boolean isResponsibleFor(String device);

    /** The member that has the device, or is about to get it. */
    String ownerOf(String device);

    /**
     * Runs work while all of some devices are local. Only the leader can fetch devices from other members. Names that
     * are not in the inventory are left for the work to refuse.
     */
    <T> CompletableFuture<T> withLocalDevices(Collection<String> devices, Supplier<CompletableFuture<T>> work);

    /** Answers requests on a topic until the channel is closed. The handler must not block. */
    <Q, R> RequestChannel<Q, R> openChannel(String topic, MessageCodec<Q> requests, MessageCodec<R> replies,
        Function<Q, CompletableFuture<R>> handler);

    Registration registerDeviceHost(DeviceHost host);

    /** Tells the listener, which must not block, whenever the leader has changed. */
    Registration onLeaderChange(Runnable listener);
}
