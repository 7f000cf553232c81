/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.math.BigIntegerMath;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.render.lookup.AdminGroupLookup;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.spi.ItemProblem;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathProperty;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/**
 * A path of the intent with its defaults filled in and its names resolved, in the units of the MIBs.
 *
 * @param kilobits the bandwidth, rounded up so that no less is reserved than was asked for
 */
record TunnelPathSpec(String name, PathType type, long kilobits, Uint8 setupPriority, Uint8 holdPriority,
        Uint32 includeAny, Uint32 includeAll, Uint32 exclude, Set<PathProperty> properties, List<RouteHop> hops) {
    private static final Uint8 WORST_PRIORITY = Uint8.valueOf(7);
    private static final Path DEFAULT_PATH = new PathBuilder().setName(new ItemName("primary")).build();
    private static final List<PathType> ORDER =
        List.of(PathType.Primary, PathType.Other, PathType.Standby, PathType.Secondary);

    /** The paths of a tunnel, the primary one first. A tunnel without any gets one that its head end routes. */
    static List<TunnelPathSpec> of(final Tunnel tunnel, final DesiredRowsBuilder rows) throws RenderException {
        final var paths = new ArrayList<TunnelPathSpec>();
        for (var path : tunnel.nonnullPath().isEmpty() ? List.of(DEFAULT_PATH) : tunnel.nonnullPath().values()) {
            paths.add(of(path, rows));
        }
        paths.sort(Comparator.comparing((TunnelPathSpec path) -> ORDER.indexOf(path.type))
            .thenComparing(TunnelPathSpec::name));
        return paths;
    }

    private static TunnelPathSpec of(final Path path, final DesiredRowsBuilder rows) throws RenderException {
        final var name = path.getName().getValue();
        if (path.getCompute() != null && path.nonnullHop().isEmpty()) {
            throw new RenderException(ItemProblem.Cause.UNAVAILABLE, "Path '" + name + "' has no route yet");
        }
        return new TunnelPathSpec(name, requireNonNullElse(path.getType(), PathType.Primary),
            BigIntegerMath.divide(requireNonNullElse(path.getBandwidth(), Uint64.ZERO).toJava(),
                BigInteger.valueOf(CellConverter.KILO), RoundingMode.CEILING).longValueExact(),
            requireNonNullElse(path.getSetupPriority(), WORST_PRIORITY),
            requireNonNullElse(path.getHoldPriority(), Uint8.ZERO),
            AdminGroupLookup.toMask(path.getIncludeAny(), path.getIncludeAnyGroup(), rows),
            AdminGroupLookup.toMask(path.getIncludeAll(), path.getIncludeAllGroup(), rows),
            AdminGroupLookup.toMask(path.getExclude(), path.getExcludeGroup(), rows),
            requireNonNullElse(path.getProperty(), Set.of()),
            List.copyOf(ImmutableList.sortedCopyOf(Comparator.comparing(Hop::getIndex), path.nonnullHop().values())));
    }

    /** The name under which a path is adopted that has none on the router. */
    static String placeholderName(final long index) {
        return "path-" + index;
    }

    /** The name to write to the row with this index. One that was adopted without a name stays so. */
    String nameAt(final long index, final Optional<MibRow> current, final String column) {
        return placeholderName(index).equals(name)
            && current.filter(row -> RowCells.text(row, column).isEmpty()).isPresent() ? "" : name;
    }
}
