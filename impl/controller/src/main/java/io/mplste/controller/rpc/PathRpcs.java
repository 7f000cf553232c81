/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.rpc;

import io.mplste.api.PathService;
import io.mplste.common.rpc.RpcReplies;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Audit;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Reroute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailures;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Trace;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIf;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers {@link PathService} as RPCs. */
@Component(service = {}, immediate = true)
public final class PathRpcs implements AutoCloseable {
    private final Registration registration;

    @Activate
    public PathRpcs(@Reference final RpcProviderService rpcs, @Reference final PathService paths) {
        registration = rpcs.registerRpcImplementations(
            (ComputePath) input -> RpcReplies.reply(() -> paths.computePath(input)),
            (WhatIf) input -> RpcReplies.reply(() -> paths.whatIf(input)),
            (SweepFailures) input -> RpcReplies.reply(() -> paths.sweepFailures(input)),
            (Trace) input -> RpcReplies.reply(() -> paths.trace(input)),
            (TunnelRoute) input -> RpcReplies.reply(() -> paths.tunnelRoute(input)),
            (DiagnoseTunnel) input -> RpcReplies.reply(() -> paths.diagnoseTunnel(input)),
            (Audit) input -> RpcReplies.reply(() -> paths.audit(input)),
            (Reroute) input -> RpcReplies.reply(() -> paths.reroute(input)));
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
    }
}
