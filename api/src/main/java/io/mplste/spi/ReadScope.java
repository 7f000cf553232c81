/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.mplste.mib.dialect.ted.TedMibReader;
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
public record ReadScope(boolean whole, boolean thorough, boolean ted, ImmutableSet<MibTable> tables) {
    public static final ReadScope ROUTINE = new ReadScope(true, false, false, ImmutableSet.of());
    public static final ReadScope THOROUGH = new ReadScope(true, true, false, ImmutableSet.of());
    public static final ReadScope WITH_TED = new ReadScope(true, true, true, ImmutableSet.of());

    public static ReadScope of(final Collection<MibTable> tables) {
        return new ReadScope(false, true, false, ImmutableSet.copyOf(tables));
    }

    public static ReadScope ofTed(final MibSchema schema) {
        return of(TedMibReader.MODULES.stream().flatMap(name -> schema.module(name).tables().stream()).toList());
    }

    /** Joins two polls, or two reads of some tables. */
    public ReadScope and(final ReadScope other) {
        return new ReadScope(whole, thorough || other.thorough, ted || other.ted,
            Sets.union(tables, other.tables).immutableCopy());
    }

    public MibSelection selection(final boolean tedSource) {
        if (!whole) {
            return MibSelection.tables(tables);
        }
        final var selection = ted || tedSource ? MibSelection.all() : MibSelection.allExcept(TedMibReader.MODULES);
        return thorough ? selection.inFull() : selection;
    }
}
