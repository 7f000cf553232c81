/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * The services that another OpenDaylight application calls: {@link io.mplste.api.InventoryService},
 * {@link io.mplste.api.TedService}, {@link io.mplste.api.PathService} and {@link io.mplste.api.IntentService}. Each is
 * registered in OSGi under its interface, on every member of a cluster, and answers for the whole network.
 *
 * <p>Any thread may call them, and no call blocks. A method that returns a future does not throw: a request that is
 * refused fails the future with a {@link io.mplste.api.ServiceException}. Futures complete on the controller's threads,
 * so the caller must move slow or blocking work to its own. Cancelling one does not stop the work.
 *
 * <p>Any call that concerns a device can fail with the tag {@code resource-denied} while that device passes between
 * members of a cluster, or while too many requests wait for it. Try it again later.
 *
 * <p>Inputs and outputs are the bindings of the RPCs of the same names, whose YANG describes each field. Calls are not
 * subject to RESTCONF's logins and roles. Later releases add methods, so applications must not implement the services.
 */
@NonNullByDefault
package io.mplste.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
