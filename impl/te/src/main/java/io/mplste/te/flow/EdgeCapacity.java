/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableLongArray;

/**
 * What one edge has for the flows of a problem, in bit/s.
 *
 * @param capacity what its load is a share of; 0 if the edge does not count towards the fullest link
 * @param fixedLoad the load that is none of the flows'
 * @param reservable what the flows may reserve on it together. While they reserve more, none that reserves
 *     anything may join
 * @param members for a bundle, what is unreserved on each member while the flows are on their current routes. The
 *     flows that join it must pack into these, or into the room that one which leaves had. Empty for other edges
 */
public record EdgeCapacity(long capacity, long fixedLoad, long reservable, ImmutableLongArray members) {
}
