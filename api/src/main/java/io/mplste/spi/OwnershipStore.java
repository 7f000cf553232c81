/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import io.mplste.southbound.ownership.RowOwnership;
import java.io.IOException;

/** Where one router's ledger is kept. */
@FunctionalInterface
public interface OwnershipStore {
    /**
     * Replaces the stored ledger, and returns only once the new one would survive a crash. It is called before the SETs
     * that the ledger covers, and again after their read-back. If it fails, nothing more is sent.
     */
    void save(RowOwnership ownership) throws IOException;
}
