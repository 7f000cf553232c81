/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.io.IOException;

/** Where a {@link DeviceChange} keeps its router's ownership. The controller implements it. */
@FunctionalInterface
public interface OwnershipStore {
    /**
     * Replaces the stored ownership, and returns only once the new one would survive a crash. It is called before the
     * writes that the ownership covers, and again after their read-back.
     *
     * @param ownership the whole new ownership
     * @throws IOException if it may not be stored; nothing more must then be written
     */
    void save(DeviceOwnership ownership) throws IOException;
}
