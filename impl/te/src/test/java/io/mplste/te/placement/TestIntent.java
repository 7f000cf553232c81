/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import io.mplste.te.graph.TestNetworkBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Tunnels from a to d of a {@link TestNetworkBuilder}, whose routes the controller computes. */
public final class TestIntent {
    private TestIntent() {
    }

    public static PlacementRequest order(final String name, final PathBuilder... paths) {
        return new PlacementRequest(new DeviceBuilder().setName("a").build(),
            new TunnelBuilder().setName(new ItemName(name)).setDestination(TestNetworkBuilder.address("d"))
                .setPath(Arrays.stream(paths).map(PathBuilder::build).collect(BindingMap.toOrderedMap())).build());
    }

    public static PathBuilder primary(final long gigabits) {
        return new PathBuilder().setName(new ItemName("main"))
            .setBandwidth(Uint64.valueOf(gigabits * TestNetworkBuilder.G))
            .setHoldPriority(Uint8.valueOf(7)).setCompute(new ComputeBuilder().build());
    }

    public static PathBuilder spare(final long gigabits, final Compute.Diversity diversity) {
        return primary(gigabits).setName(new ItemName("spare")).setType(PathType.Standby)
            .setCompute(new ComputeBuilder().setDiversity(diversity).build());
    }

    public static PathBuilder asking(final PathBuilder path, final UnaryOperator<ComputeBuilder> constraints) {
        return path.setCompute(constraints.apply(new ComputeBuilder(path.getCompute())).build());
    }

    /** Routers by their letters, as in "bc". */
    public static List<NodeName> nodes(final String routers) {
        return routers.chars().mapToObj(router -> new NodeName(Character.toString(router))).toList();
    }
}
