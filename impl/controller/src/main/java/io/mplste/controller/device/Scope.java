/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.mplste.mib.dialect.ted.TedDialects;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.Collection;

/**
 * What one read is to cover.
 *
 * @param whole whether it reads every table, and so is a poll
 * @param thorough whether it walks even the tables that a LastChanged object shows to be unchanged
 * @param ted whether a poll includes the TED although the device is no source of it
 * @param tables what a read covers that is no poll
 */
record Scope(boolean whole, boolean thorough, boolean ted, ImmutableSet<MibTable> tables) {
    static final Scope ROUTINE = new Scope(true, false, false, ImmutableSet.of());
    static final Scope THOROUGH = new Scope(true, true, false, ImmutableSet.of());
    static final Scope WITH_TED = new Scope(true, true, true, ImmutableSet.of());

    static Scope of(final Collection<MibTable> tables) {
        return new Scope(false, true, false, ImmutableSet.copyOf(tables));
    }

    static Scope ofTed(final MibSchema schema) {
        return of(TedDialects.MODULES.stream().flatMap(name -> schema.module(name).tables().stream()).toList());
    }

    /** Joins two polls, or two reads of some tables. */
    Scope and(final Scope other) {
        return new Scope(whole, thorough || other.thorough, ted || other.ted,
            Sets.union(tables, other.tables).immutableCopy());
    }

    MibSelection selection(final boolean tedSource) {
        if (!whole) {
            return MibSelection.tables(tables);
        }
        final var selection = ted || tedSource ? MibSelection.all() : MibSelection.allExcept(TedDialects.MODULES);
        return thorough ? selection.inFull() : selection;
    }
}
