/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import io.mplste.api.TedListener;
import io.mplste.api.TedService;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yangtools.concepts.Registration;

/** The merged TED for the controller's own components, whose listeners a poll can wait for. */
public interface TedView extends TedService {
    /**
     * Calls the listener with the TED before and after each change, in order. It must not block. The poll RPC waits
     * for the stage that it returns.
     */
    Registration addAwaitedListener(BiFunction<Ted, Ted, CompletionStage<?>> listener);

    @Override
    default Registration addListener(final TedListener listener) {
        return addAwaitedListener((before, after) -> {
            listener.onTedChanged(before, after);
            return CompletableFuture.completedFuture(null);
        });
    }
}
