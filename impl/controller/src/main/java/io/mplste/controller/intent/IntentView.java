/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import java.util.List;
import org.opendaylight.yangtools.concepts.Registration;

/** The status of the intent of the devices that this controller writes. */
public interface IntentView {
    /** Every item of a device's intent, as last compared; none for a device without intent. */
    List<ItemSyncStatus> items(String device);

    Registration addListener(IntentListener listener);
}
