/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Everything that fails at once. {@link FailureScenarioFactory} fills it in; after that it is only read. */
final class FailureScenario {
    /** A bundle that stays up with less bandwidth, in one direction. */
    record BandwidthLoss(int edge, long lost, long largestMemberLeft) {
    }

    final BitSet edges = new BitSet();
    final BitSet nodes = new BitSet();
    final List<BandwidthLoss> bandwidthLosses = new ArrayList<>();
    final Multimap<BundlePorts, BundlePorts.Port> ports = LinkedHashMultimap.create();
}
