/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import static java.util.Objects.requireNonNull;

import io.mplste.te.bandwidth.FloatBandwidth;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Reads the cells of one module that hold a bandwidth as a float. */
public final class FloatCellReader {
    private final FloatBandwidth unit;
    private final Class<? extends DataObject> module;
    private final DialectWarnings warnings;

    public FloatCellReader(final FloatBandwidth unit, final Class<? extends DataObject> module,
            final DialectWarnings warnings) {
        this.unit = requireNonNull(unit);
        this.module = requireNonNull(module);
        this.warnings = requireNonNull(warnings);
    }

    /**
     * The bandwidth in bit/s; null for a missing cell and, with a warning, for one that is no bandwidth.
     *
     * @param where names the link, for the warning
     */
    public @Nullable Uint64 read(final Object where, final byte @Nullable [] cell) {
        final var bandwidth = unit.decode(cell);
        if (bandwidth == null && cell != null) {
            warnings.add(module, "bandwidth",
                () -> where + ": 0x" + HexFormat.of().formatHex(cell) + " is no bandwidth, and is left out");
        }
        return bandwidth;
    }

    /** The bandwidths of eight cells, by priority. */
    public IntFunction<@Nullable Uint64> perPriority(final Object where, final byte @Nullable []... cells) {
        return Arrays.stream(cells).map(cell -> read(where, cell)).toList()::get;
    }
}
