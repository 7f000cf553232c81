/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

/** Follows the status of intent. Calls for one device come one at a time and in order, and must not block. */
public interface IntentListener {
    /** An item that was in sync no longer equals the router. This is told even when the drift is repaired at once. */
    void onDrifted(String device, ItemSyncStatus item);

    /** An item that had drifted equals the router again. */
    void onRepaired(String device, ItemSyncStatus item);
}
