/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.common.CellConverter;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** The bandwidth of a row of mplsTunnelTable, which is in mplsTunnelResourceTable. */
final class TunnelResourceReader {
    private TunnelResourceReader() {
    }

    /**
     * Follows a resource pointer. The drafts' rates say "bits per second" but are of a type that counts thousands,
     * which RFC 3812 settled on.
     *
     * @param lookup finds the row with the same index as its argument
     * @return 0 for best effort, which takes both rates to be 0; null if the pointer leads to nothing that was read
     */
    static <T extends DataObject> @Nullable Uint64 bandwidth(final MibCodec codec, final @Nullable String pointer,
            final Class<T> type, final Function<T, @Nullable T> lookup, final Function<T, @Nullable Uint32> maxRate,
            final Function<T, @Nullable Uint32> meanRate) {
        return CellConverter.NO_POINTER.equals(pointer) ? Uint64.ZERO : codec.resolve(pointer, type).map(lookup)
            .map(row -> CellConverter.nonZero(maxRate.apply(row)) != null || meanRate.apply(row) == null
                ? maxRate.apply(row) : meanRate.apply(row))
            .map(rate -> CellConverter.scaled(rate, CellConverter.KILO)).orElse(null);
    }

    /** Gives a path the bandwidth that is reserved, if that is known. What it had stays as the configured one. */
    static void setReserved(final PathBuilder path, final @Nullable Uint64 reserved) {
        if (reserved != null && !reserved.equals(path.getBandwidth())) {
            path.setConfiguredBandwidth(path.getBandwidth()).setBandwidth(reserved);
        }
    }
}
