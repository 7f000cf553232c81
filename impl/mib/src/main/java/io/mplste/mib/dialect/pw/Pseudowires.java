/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import io.mplste.mib.dialect.Interfaces;
import io.mplste.mib.dialect.lsp.Targets;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;

/** The pseudowires of one device. */
public final class Pseudowires {
    /** A router that serves several forms shows the same pseudowires in each, so the first that has any counts. */
    private static final List<PseudowireDialect> DIALECTS = List.of(StdPseudowires::read, DraftPseudowires::read,
        CiscoPseudowires::read, JuniperPseudowires::read, NokiaPseudowires::read);

    private Pseudowires() {
    }

    public static List<Pseudowire> read(final MibSnapshot snapshot, final Interfaces interfaces,
            final Targets targets) {
        final var carriers = new Carriers(interfaces, targets);
        return DIALECTS.stream().map(dialect -> dialect.read(snapshot, carriers)).filter(found -> !found.isEmpty())
            .findFirst().orElse(List.of());
    }
}
