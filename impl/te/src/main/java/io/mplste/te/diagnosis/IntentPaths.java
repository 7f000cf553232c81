/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.path.LspDemand;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.Comparator;
import java.util.Objects;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.PathIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ConfiguredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Relates the paths of intent to those that a router shows. */
public final class IntentPaths {
    private IntentPaths() {
    }

    /** A path of intent as a router would show it before it is signalled. */
    public static PathBuilder unsignalled(final PathIntent path, final LspDemand demand) {
        return new PathBuilder().setIndex(Uint32.ZERO).setName(path.getName().getValue())
            .setType(Objects.requireNonNullElse(path.getType(), PathType.Primary)).setStatus(PathState.Status.Down)
            .setBandwidth(Uint64.valueOf(demand.bandwidth()))
            .setSetupPriority(Uint8.valueOf(demand.setupPriority()))
            .setHoldPriority(Uint8.valueOf(demand.holdPriority()))
            .setIncludeAny(Uint32.fromIntBits(demand.includeAny()))
            .setIncludeAll(Uint32.fromIntBits(demand.includeAll())).setExclude(Uint32.fromIntBits(demand.exclude()))
            .setConfiguredRoute(new ConfiguredRouteBuilder().setHop(path.nonnullHop().values().stream()
                .sorted(Comparator.comparing(hop -> hop.getIndex())).map(hop -> new HopBuilder(hop).build()).toList())
                .build());
    }

    /** Whether a router's path is this one of its intent. A tunnel that was adopted may have paths without names. */
    public static boolean isSame(final PathIntent intended, final Path shown) {
        return intended.getName().getValue().equals(TunnelStateReader.name(shown)) || shown.getName() == null
            && shown.getType() == PathType.Primary && TunnelStateReader.isPrimary(intended.getType());
    }
}
