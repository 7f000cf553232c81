/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * One row of an FTN map table: a rule on an interface, and the rule before it.
 *
 * @param previous 0 for the first rule
 */
record FtnMapRow(Uint32 ifIndex, Uint32 previous, Uint32 rule, boolean active, Optional<TrafficCounters> traffic) {
}
