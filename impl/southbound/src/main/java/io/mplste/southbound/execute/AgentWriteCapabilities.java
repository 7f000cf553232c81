/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What an agent's error responses have shown about the SETs that it accepts. Keep one per device, so that each
 * transaction need not learn it again.
 */
public final class AgentWriteCapabilities {
    private static final int MAX_STEPS = 32;

    private final Set<MibTable> createAndWaitTables = ConcurrentHashMap.newKeySet();
    private final Set<MibTable> createAndGoTables = ConcurrentHashMap.newKeySet();
    private final Set<MibObject> omitted = ConcurrentHashMap.newKeySet();
    private final Map<MibTable, Integer> stepsPerSet = new ConcurrentHashMap<>();

    /** Whether rows must be created with createAndWait instead of createAndGo. */
    boolean needsCreateAndWait(final MibTable table) {
        return createAndWaitTables.contains(table);
    }

    void toggleCreateAndWait(final MibTable table) {
        if (!createAndWaitTables.add(table)) {
            createAndWaitTables.remove(table);
        }
    }

    /** Whether rows can be created ahead of their use, as far as is known. */
    boolean takesCreateAndWait(final MibTable table) {
        return needsCreateAndWait(table) || !createAndGoTables.contains(table);
    }

    void noteCreateAndGoRefused(final MibTable table) {
        createAndWaitTables.add(table);
    }

    /** Returns whether this is the first such refusal. */
    boolean noteCreateAndWaitRefused(final MibTable table) {
        createAndWaitTables.remove(table);
        return createAndGoTables.add(table);
    }

    /** Whether a StorageType is left out of new rows. */
    boolean omits(final MibObject object) {
        return omitted.contains(object);
    }

    void omit(final MibObject object) {
        omitted.add(object);
    }

    int stepsPerSet(final MibTable table) {
        return stepsPerSet.getOrDefault(table, MAX_STEPS);
    }

    void limitStepsPerSet(final MibTable table, final int steps) {
        stepsPerSet.merge(table, steps, Math::min);
    }
}
