/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster;

import io.mplste.api.ServiceException;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yangtools.concepts.Registration;

/** Sends requests on one topic to any member, including this one. Requests to one member arrive in order. */
public interface RequestChannel<Q, R> extends Registration {
    /**
     * Sends a request. The future fails with a {@link ServiceException}, which is either the handler's own or says that
     * contact with the member was lost.
     */
    CompletableFuture<R> send(String member, Q request);
}
