/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import com.google.common.collect.ImmutableSortedSet;
import io.mplste.spi.PlannedForwarding;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;

/**
 * One router's part of a change.
 *
 * @param applied its intent as it was last in sync
 * @param intent its new intent, with the hops of the routes that the controller computes
 * @param writtenTunnels the tunnels for which something would be sent, those that are removed included
 */
public record PlannedEdit(DeviceIntent applied, Device intent, Set<String> writtenTunnels,
        Optional<PlannedForwarding> forwarding) {
    public PlannedEdit {
        writtenTunnels = ImmutableSortedSet.copyOf(writtenTunnels);
    }

    String device() {
        return intent.getName();
    }
}
