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

/** Requests of one kind to any member, this one included. Those to one member arrive in the order of asking. */
public interface RequestChannel<Q, R> extends Registration {
    /** Fails with an {@link ServiceException}: the handler's own, or one that says that the member was lost. */
    CompletableFuture<R> send(String member, Q request);
}
