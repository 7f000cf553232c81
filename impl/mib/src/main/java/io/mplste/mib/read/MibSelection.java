/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.mib.schema.MibTable;
import java.util.Collection;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Which tables one read covers. What it does not mention stays as it was in the previous snapshot. */
public final class MibSelection {
    private static final MibSelection ALL = new MibSelection(null, Set.of(), true);

    private final @Nullable Set<MibTable> only;
    private final Set<String> skippedModules;
    private final boolean trustsLastChanged;

    private MibSelection(final @Nullable Set<MibTable> only, final Set<String> skippedModules,
            final boolean trustsLastChanged) {
        this.only = only;
        this.skippedModules = skippedModules;
        this.trustsLastChanged = trustsLastChanged;
    }

    /** Everything, except the tables whose LastChanged object shows no change. */
    public static MibSelection all() {
        return ALL;
    }

    /**
     * As {@link #all()}, but the tables of these modules lose their rows and become {@link ReadState#SKIPPED}. The
     * modules are still detected and their scalars read, so that every router shows its router ID and whether it could
     * serve the TED.
     */
    public static MibSelection allExcept(final Collection<String> modules) {
        return new MibSelection(null, Set.copyOf(modules), true);
    }

    /** Just these tables, walked whatever their LastChanged objects say. */
    public static MibSelection tables(final Collection<MibTable> tables) {
        return new MibSelection(Set.copyOf(tables), Set.of(), false);
    }

    /** The same tables, walked whatever their LastChanged objects say. */
    public MibSelection inFull() {
        return new MibSelection(only, skippedModules, false);
    }

    boolean isPartial() {
        return only != null;
    }

    boolean reads(final MibTable table) {
        return only != null ? only.contains(table) : !skips(table);
    }

    boolean skips(final MibTable table) {
        return !table.isAlwaysRead() && skippedModules.contains(table.module());
    }

    boolean trustsLastChanged() {
        return trustsLastChanged;
    }
}
