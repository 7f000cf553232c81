/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;

/**
 * What one read of a device means for the TED.
 *
 * @param ted empty unless the outcome is {@link Outcome#READ}
 */
record TedReport(String device, DeviceIdentity identity, Outcome outcome, DeviceTed ted) {
    enum Outcome {
        /** It does not answer, or serves no TED. */
        UNAVAILABLE,
        /** The read did not cover the TED. */
        NOT_READ,
        READ,
        FAILED,
        /** The read did not cover the TED, and the last one that did had failed. */
        STILL_FAILED,
        /** It has left the inventory. */
        REMOVED
    }
}
