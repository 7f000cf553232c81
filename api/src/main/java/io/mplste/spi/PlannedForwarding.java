/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/**
 * What a plan would make of a router's FTN rules, FTN lists and pseudowires. Both states have the tunnels of today, so
 * a rule or pseudowire that is to use a tunnel which the plan has yet to build points at a row without a tunnel's name.
 *
 * @param before the router as it was read for the plan
 * @param after the same with the plan's writes to those lists, other managers' entries included
 */
public record PlannedForwarding(Device before, Device after) {
}
