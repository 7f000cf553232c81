/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.lsp.ForwardingTargetResolver;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import java.util.function.BiFunction;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;

/** Reads the pseudowires of one device from whichever MIB it serves. */
public final class PseudowireReader {
    /**
     * Each gives the pseudowires of one MIB form, with unique indexes, or none if the device does not serve it. A
     * router that serves several forms shows the same pseudowires in each, so the first with rows is used.
     */
    private static final List<BiFunction<MibSnapshot, OuterTunnelResolver, List<Pseudowire>>> DIALECTS = List.of(
        StdPseudowireReader::read, DraftPseudowireReader::read, CiscoPseudowireReader::read,
        JuniperPseudowireReader::read, NokiaPseudowireReader::read);

    private PseudowireReader() {
    }

    public static List<Pseudowire> read(final MibSnapshot snapshot, final InterfaceTable interfaces,
            final ForwardingTargetResolver targets) {
        final var resolver = new OuterTunnelResolver(interfaces, targets);
        return DIALECTS.stream().map(dialect -> dialect.apply(snapshot, resolver)).filter(found -> !found.isEmpty())
            .findFirst().orElse(List.of());
    }
}
