/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.mib.codec.MibRow;
import io.mplste.te.lsa.InvalidLsaException;

/** What a reader must know of the protocol whose link-state database a MIB module holds. */
public interface LsdbVerifier {
    /** The name of an entry in a warning, such as {@code The LSP 1920.0000.2001.00-00}. */
    String describe(MibRow summary);

    /**
     * Checks that an entry is one whole instance of an LSA or LSP.
     *
     * @return the entry as it may be shown, which is without any password
     * @throws InvalidLsaException worded to follow {@link #describe}, and quoting no payload
     */
    LsdbEntry verify(LsdbEntry entry) throws InvalidLsaException;

    /** False if the summary says all that matters, so that the entry goes without its payload. */
    default boolean needsPayload(final MibRow summary) {
        return true;
    }

    /** Whether a summary shows that a verified entry is out of date, whatever their versions. */
    default boolean outdates(final MibRow summary, final LsdbEntry verified) {
        return false;
    }
}
