/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletionStage;

/** Follows the inventory. Calls for one device come one at a time and in order, and must not block. */
public interface DeviceListener {
    /**
     * A read has ended, answered or not. A read follows every change of the settings. The poll RPC waits for the
     * stage that this returns; other reads do not, so the stage may itself wait for one.
     */
    CompletionStage<?> onRead(ManagedDevice device, DeviceView before, DeviceView after);

    /** A device of any member has left the inventory. No call about it follows. */
    void onRemoved(String device);

    /** The device is stopped, and goes to another member once the stage that this returns has ended. */
    default CompletionStage<?> onHandedOver(final String device) {
        return completedFuture(null);
    }
}
