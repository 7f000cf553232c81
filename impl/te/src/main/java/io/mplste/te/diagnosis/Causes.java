/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.CauseBuilder;

/** Starts the causes of a reply. */
final class Causes {
    private Causes() {
    }

    static CauseBuilder of(final Cause.Kind kind, final String message) {
        return new CauseBuilder().setKind(kind).setMessage(message);
    }

    static Cause unexplained(final String message) {
        return of(Cause.Kind.Unexplained, message).build();
    }
}
