/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Collections;

/**
 * What one device knows of one OSPF area or IS-IS level. Networks that are not connected may use the same area ID.
 *
 * @param area the area's ID, as in {@link TeAdvertisement.Id#area()}
 * @param routers the node IDs of the routers seen in the area, less any with a damaged advertisement. An IS-IS router
 *     is there by its system ID, and also by its TE router ID
 * @param borderRouters those of them that say they are in other areas too
 * @param advertisements the device's copies of the area's advertisements
 */
public record AreaTed(String area, ImmutableSet<String> routers, ImmutableSet<String> borderRouters,
        ImmutableMap<TeAdvertisement.Id, TeAdvertisement> advertisements) {
    /** Whether both views are of the same area of the same network. */
    boolean overlaps(final AreaTed other) {
        return area.equals(other.area) && !Collections.disjoint(routers, other.routers);
    }
}
