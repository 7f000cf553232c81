/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutput;

/**
 * Provisions routers. Intent is what a router should hold: tunnels, FTN rules, pseudowires and TE links. It is stored
 * under {@code mplste-intent:intent}, where each item also shows its status, and the controller keeps the routers in
 * sync with it. Requests for one device are carried out one at a time, in order.
 */
public interface IntentService {
    /**
     * Changes the intent of some devices and writes it to them: all of the change, or none of it.
     *
     * <p>The future fails with one of these tags:
     * <ul>
     *   <li>{@code invalid-value}, {@code data-missing} or {@code resource-denied} if the change was refused before
     *       anything was sent;</li>
     *   <li>{@code in-use} if the intent was changed meanwhile, or {@code operation-failed} if a write failed. Every
     *       router is then as it was, unless the message says that the datastore may have stored the change;</li>
     *   <li>{@code rollback-failed} if some rows could not be restored. The controller keeps trying.</li>
     * </ul>
     *
     * @param input the items to give and to delete for each device, and whether it is a dry run
     * @return what was written, once it has been read back and the intent is stored; for a dry run, what would be
     */
    CompletableFuture<ApplyOutput> apply(ApplyInput input);

    /**
     * Reads routers afresh, and compares them with their intent. It writes nothing.
     *
     * @param input the devices; if it names none, all that have intent
     * @return the differences. A device that does not answer counts as out of sync, and is no failure. An
     *     unknown name fails with the tag {@code data-missing}
     */
    CompletableFuture<CheckSyncOutput> checkSync(CheckSyncInput input);

    /**
     * Turns what a router already holds into intent, without writing to it. From then on the controller owns those
     * rows, and removing such an item removes it from the router.
     *
     * @param input the device, the items, and whether it is a dry run
     * @return the items that were adopted, and those that intent cannot describe. It fails with the tag
     *     {@code data-missing} if the device or a named item does not exist, with {@code invalid-value} if such an
     *     item cannot be adopted, and with {@code resource-denied} if the device does not answer
     */
    CompletableFuture<AdoptOutput> adopt(AdoptInput input);
}
