/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Computes paths and analyses the network, on the current TED and the routers' last polls. Only {@link #reroute}
 * changes anything.
 *
 * <p>A request that cannot be meant fails with the tag {@code invalid-value}. While too many are under way, a further
 * one fails at once with {@code resource-denied}.
 */
public interface PathService {
    /**
     * Finds constrained paths between two routers. It reserves nothing.
     *
     * @param input the ends and the constraints
     * @return the paths, or why there is none, which is no failure
     */
    CompletableFuture<ComputePathOutput> computePath(ComputePathInput input);

    /**
     * Simulates a failure.
     *
     * @param input the links, routers, SRLGs and bundle members that fail together
     * @return what becomes of the tunnels and of the services on them
     */
    CompletableFuture<WhatIfOutput> whatIf(WhatIfInput input);

    /**
     * Simulates every single failure in turn. On a large network this takes all processors for some seconds.
     *
     * @param input which failures to try, and how many to report
     * @return the failures, worst first
     */
    CompletableFuture<SweepFailuresOutput> sweepFailures(SweepFailuresInput input);

    /**
     * Follows a packet through a router's FTN rules and along its tunnel. No packet is sent.
     *
     * @param input where the packet enters, and its header
     * @return the rule that matches, and the route
     */
    CompletableFuture<TraceOutput> trace(TraceInput input);

    /**
     * Maps a tunnel onto the TED.
     *
     * @param input the device and the tunnel
     * @return the links that its paths take
     */
    CompletableFuture<TunnelRouteOutput> tunnelRoute(TunnelRouteInput input);

    /**
     * Tells why a tunnel is down, or is not on its primary path.
     *
     * @param input the head end and the tunnel, which the router or its intent has
     * @return its state and since when, the causes, its last route, and a route that would work
     */
    default CompletableFuture<DiagnoseTunnelOutput> diagnoseTunnel(final DiagnoseTunnelInput input) {
        return CompletableFuture.failedFuture(
            new ServiceException(ErrorTag.OPERATION_NOT_SUPPORTED, "This service diagnoses no tunnels"));
    }

    /**
     * Looks for mistakes in the routers' configuration, such as a shadowed FTN rule.
     *
     * @param input one device, or none for the whole network
     * @return the findings
     */
    CompletableFuture<AuditOutput> audit(AuditInput input);

    /**
     * Moves a tunnel that the controller routes to its best route of today.
     *
     * @param input the device and the tunnel, and whether it is a dry run
     * @return the new routes, which are written to the router afterwards. If there is none, it fails with
     *     {@code resource-denied} and the tunnel stays where it is
     */
    CompletableFuture<RerouteOutput> reroute(RerouteInput input);
}
