/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.rpc;

import io.mplste.api.PlanningService;
import io.mplste.common.rpc.RpcReplies;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Optimize;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers {@link PlanningService} as an RPC. */
@Component(service = {}, immediate = true)
public final class PlanningRpcs implements AutoCloseable {
    private final Registration registration;

    @Activate
    public PlanningRpcs(@Reference final RpcProviderService rpcs, @Reference final PlanningService planning) {
        registration = rpcs.registerRpcImplementation(
            (Optimize) input -> RpcReplies.reply(() -> planning.optimize(input)));
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
    }
}
