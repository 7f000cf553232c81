/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.assignment;

import java.util.Collection;

/** Asks the other members to hand devices over for a while. They do so only for the leader. */
public interface DeviceBorrower {
    void borrow(Collection<String> devices);

    /** Undoes one {@link #borrow}. A device goes back once no request borrows it any more. */
    void release(Collection<String> devices);
}
