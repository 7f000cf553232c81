/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.Sets;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;

/**
 * What one read is to cover.
 *
 * @param whole whether it covers all state but the TED, and so is a poll
 * @param thorough whether it reads even what the router reports to be unchanged
 * @param kinds what it covers besides. A poll without {@link StateKind#TED} drops the router's copy of the TED
 * @param written it also covers what writing items of these kinds can change
 */
public record ReadScope(boolean whole, boolean thorough, Set<StateKind> kinds, Set<ItemKind> written) {
    /** A poll that may pass over what the router reports to be unchanged. */
    public static final ReadScope ROUTINE = new ReadScope(true, false, Set.of(), Set.of());
    /** A poll that passes over nothing. */
    public static final ReadScope THOROUGH = new ReadScope(true, true, Set.of(), Set.of());
    /** A poll that passes over nothing, and includes the TED. */
    public static final ReadScope WITH_TED = new ReadScope(true, true, Set.of(StateKind.TED), Set.of());

    /**
     * Copies the sets.
     *
     * @param whole whether it is a poll
     * @param thorough whether it passes over nothing
     * @param kinds what it covers besides
     * @param written the kinds of items that were written
     */
    public ReadScope {
        kinds = Set.copyOf(kinds);
        written = Set.copyOf(written);
    }

    /**
     * Covers one kind of state.
     *
     * @param kind the kind
     * @return the scope
     */
    public static ReadScope of(final StateKind kind) {
        return kind == StateKind.EVERYTHING ? THOROUGH : new ReadScope(false, true, Set.of(kind), Set.of());
    }

    /**
     * Covers what a change may have altered. A tunnel that was written is signalled anew, so its route is covered too.
     *
     * @param written the kinds of the items that were written
     * @return the scope
     */
    public static ReadScope afterWriting(final Set<ItemKind> written) {
        return new ReadScope(false, true, written.contains(ItemKind.Tunnel) ? Set.of(StateKind.TUNNELS) : Set.of(),
            written);
    }

    /**
     * Joins two scopes.
     *
     * @param other the other scope
     * @return a scope that covers both
     */
    public ReadScope and(final ReadScope other) {
        return new ReadScope(whole || other.whole, thorough || other.thorough, Sets.union(kinds, other.kinds),
            Sets.union(written, other.written));
    }

    /**
     * Makes a poll of this scope.
     *
     * @param ted whether the poll includes the TED
     * @return a poll that is as thorough as this scope
     */
    public ReadScope asPoll(final boolean ted) {
        return new ReadScope(true, thorough, ted ? Set.of(StateKind.TED) : Set.of(), Set.of());
    }
}
