/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.Set;

/**
 * One change to one router. Whatever it reports as in sync has been read back, and its ownership is saved before each
 * write, so that a crash leaves no row unaccounted for.
 *
 * <p>Its methods wait for the router. The controller calls them from one thread that may block, and runs no other
 * change to the same router until this one is done with, its rollback included.
 */
public interface DeviceChange {
    /**
     * Reads the router afresh and plans. It writes nothing, so this alone is a dry run.
     *
     * @return the plan with which the change starts; later calls give the same
     * @throws DeviceUnavailableException if the router cannot be read
     */
    PlannedChange plan() throws DeviceUnavailableException;

    /**
     * Lists the writes of the plan, for a dry run. {@link #plan()} must have succeeded.
     *
     * @return one entry for each object that would be set, in order
     */
    List<Set> plannedWrites();

    /**
     * Tells what the plan would make of the router's FTN rules and pseudowires, for a dry run. {@link #plan()} must
     * have succeeded.
     *
     * @return their state before and after; empty if the plan writes none of them, or the southbound cannot tell
     */
    default Optional<PlannedForwarding> plannedForwarding() {
        return Optional.empty();
    }

    /**
     * Brings in sync all that can be. An item that fails holds up only those that need it.
     *
     * @return how it ended
     */
    TransactionResult converge();

    /**
     * Sends nothing if the plan has a problem, and stops at the first that arises. It rolls nothing back by itself.
     *
     * @return how it ended
     */
    TransactionResult apply();

    /**
     * Takes back every write of this change, last first, and reads back. It is also called if nothing was written.
     *
     * @return what is not as it was, for an operator; the ownership covers it, so that a later change clears it up
     */
    List<String> rollback();

    /**
     * Lists the writes so far, those of a rollback and those that were refused included.
     *
     * @param limit the most entries to give
     * @return one entry for each object that was set, in order
     */
    List<Set> sentWrites(int limit);

    /**
     * Counts the writes so far.
     *
     * @return how many entries {@link #sentWrites} has without a limit
     */
    int writeCount();

    /**
     * Tells what the writes so far were for, so that the controller can read that state again.
     *
     * @return the kinds of their items
     */
    java.util.Set<ItemKind> writtenKinds();

    /**
     * Gives the ownership.
     *
     * @return what was last saved, or else what the change started from
     */
    DeviceOwnership ownership();
}
