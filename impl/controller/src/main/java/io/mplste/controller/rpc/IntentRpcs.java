/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.rpc;

import io.mplste.api.IntentService;
import io.mplste.common.rpc.RpcReplies;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Adopt;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Apply;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSync;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers {@link IntentService} as RPCs. */
@Component(service = {}, immediate = true)
public final class IntentRpcs implements AutoCloseable {
    private final Registration registration;

    @Activate
    public IntentRpcs(@Reference final RpcProviderService rpcs, @Reference final IntentService intent) {
        registration = rpcs.registerRpcImplementations(
            (Apply) input -> RpcReplies.reply(() -> intent.apply(input)),
            (Adopt) input -> RpcReplies.reply(() -> intent.adopt(input)),
            (CheckSync) input -> RpcReplies.reply(() -> intent.checkSync(input)));
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
    }
}
