/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.Locale;

/** Which generation of the bundle, FTN, pseudowire and TED MIBs a router serves. */
public enum Form {
    DRAFT, RFC;

    /** Chooses between the draft's value and the RFC's. */
    public <T> T pick(final T draft, final T rfc) {
        return this == DRAFT ? draft : rfc;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
