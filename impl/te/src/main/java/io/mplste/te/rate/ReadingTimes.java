/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import java.time.Instant;

/** When each kind of counter was last read. A time that has not moved means that there is no new reading. */
public record ReadingTimes(Instant interfaces, Instant tunnels, Instant ftnRules) {
}
