/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/**
 * Names the bits of admin groups for messages. Names are local to a router, so the head end's own come first.
 *
 * @param intent the head end's intent, which alone has the names where the router's MIB has no room for them
 */
public record AdminGroupLabels(HeadEnd head, Optional<? extends DeviceIntent> intent) implements IntFunction<String> {
    @Override
    public String apply(final int bit) {
        return intent.stream().flatMap(items -> items.nonnullAdminGroup().values().stream())
            .filter(group -> group.requireBit().intValue() == bit).map(group -> group.getName().getValue())
            .min(Comparator.naturalOrder())
            .or(() -> agreedName(List.of(head.device()), bit)).or(() -> agreedName(head.network().devices(), bit))
            .orElse("bit " + bit);
    }

    private static Optional<String> agreedName(final Collection<Device> devices, final int bit) {
        final var names = devices.stream().flatMap(device -> device.nonnullAdminGroup().values().stream())
            .filter(group -> group.getBit().intValue() == bit && group.getName() != null)
            .map(group -> group.getName()).distinct().toList();
        return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    }
}
