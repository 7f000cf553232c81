/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ReadState;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.smi.rev261220.RowStatus;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.Key;
import org.opendaylight.yangtools.yang.binding.KeyAware;

/** Joins the rows of MIB tables. */
public final class RowLookup {
    private RowLookup() {
    }

    /** The entries of a YANG list by their keys, which must differ, in the given order. */
    public static <K extends Key<T>, T extends KeyAware<K>> Map<K, T> byKey(final Collection<T> entries) {
        return Maps.uniqueIndex(entries, KeyAware::key);
    }

    /** The rows of a table by their index, of which the function must use every part. */
    public static <K, T extends DataObject> Map<K, T> index(final MibSnapshot snapshot, final Class<T> type,
            final Function<T, K> key) {
        return Maps.uniqueIndex(snapshot.rows(type), key::apply);
    }

    /** The rows of a table grouped by a part of their index, each group in OID order. */
    public static <K, T extends DataObject> ListMultimap<K, T> group(final MibSnapshot snapshot, final Class<T> type,
            final Function<T, K> key) {
        return Multimaps.index(snapshot.rows(type), key::apply);
    }

    /** Whether a row is in service. One whose RowStatus the agent leaves out is. */
    public static boolean isActive(final @Nullable RowStatus status) {
        return status == null || status == RowStatus.Active;
    }

    /** Whether a table has been read, so that a row which it lacks does not exist. */
    public static boolean isKnown(final MibSnapshot snapshot, final Class<? extends DataObject> type) {
        return snapshot.table(type).state() == ReadState.OK;
    }
}
