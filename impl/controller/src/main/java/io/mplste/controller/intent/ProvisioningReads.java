/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.api.ServiceException;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** The reads of a router that come before and after provisioning. */
final class ProvisioningReads {
    private ProvisioningReads() {
    }

    /** Reads afresh all that a plan may rest on. It waits for the router. */
    static DeviceView refresh(final ManagedDevice device) {
        return device.refresh(ReadScope.of(StateKind.PROVISIONING)).join();
    }

    /** As {@link #refresh}, but the request is refused if the router does not answer. */
    static DeviceSnapshot requireSnapshot(final ManagedDevice device) {
        final var view = refresh(device);
        return view.snapshot().filter(any -> view.isReachable()).orElseThrow(() -> new ServiceException(
            ErrorTag.RESOURCE_DENIED, "Device '" + device.name() + "': " + view.whyUnreachable()));
    }

    /** Brings the device's published state up to date with what a change has written. */
    static CompletableFuture<DeviceView> refreshAfter(final ManagedDevice device, final DeviceChange change) {
        final var written = change.writtenKinds();
        return written.isEmpty() ? CompletableFuture.completedFuture(device.view())
            : device.refresh(ReadScope.afterWriting(written));
    }
}
