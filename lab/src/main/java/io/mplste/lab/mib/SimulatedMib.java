/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedRouter;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowChange;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Form;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.snmp4j.smi.OID;

/**
 * One MIB module of one router. Its writable tables live in the router's configuration. Its derived tables are built
 * when they are first read after a change; a derived table that is writable too includes the configured rows.
 */
abstract class SimulatedMib {
    final AgentMibs mibs;
    final SimulatedRouter router;
    final AgentRowStore config;
    final Form form;

    private Optional<AgentRowStore> derived = Optional.empty();

    SimulatedMib(final AgentMibs mibs) {
        this.mibs = mibs;
        router = mibs.router();
        config = mibs.config();
        form = router.spec().mibs().form();
    }

    /** The tables and scalars that a manager may set. */
    List<String> writable() {
        return List.of();
    }

    /** The columns that a manager must set in a new row. */
    List<String> required() {
        return List.of();
    }

    List<String> derivedTables() {
        return List.of();
    }

    /** Writes the start-up configuration and the scalars. Called once. */
    void install() {
        // Not every module has any
    }

    /** Removes and adds the rows that depend on those of a transaction. */
    void cascade(final AgentTransaction transaction) {
        // Most modules have no dependent rows
    }

    /** Refuses a transaction that breaks the module's rules. */
    void check(final AgentTransaction transaction) throws AgentSetException {
        // The generic rules are enough for most modules
    }

    /** Puts the whole configuration into effect after a boot. */
    void boot() {
        apply();
    }

    /** Puts a transaction that touched this module into effect. */
    void commit(final AgentTransaction transaction) {
        apply();
    }

    void apply() {
        // Most configuration is only stored
    }

    /** Runs once every module has put its configuration into effect, and before the network converges. */
    void beforeSignalling() {
        // Most modules do not depend on the configuration of others
    }

    /** Notes what has changed in the network, and sends the notifications. */
    void onNetworkChange() {
        // Most modules have no notifications
    }

    /** Hears that a manager has read a cell of a derived table, and returns whether a fault then changed the rows. */
    boolean afterRead(final String column, final AgentRow row) {
        return false;
    }

    void derive(final AgentRowStore rows) {
        // Nothing, unless there are derived tables
    }

    AgentRowStore derived() {
        if (derived.isEmpty()) {
            final var rows = new AgentRowStore();
            derive(rows);
            derived = Optional.of(rows);
        }
        return derived.orElseThrow();
    }

    final void invalidate() {
        derived = Optional.empty();
    }

    final AgentRow row(final String table, final long... index) {
        return row(table, SmiEncoding.index(index));
    }

    final AgentRow row(final String table, final OID index) {
        return new AgentRow(mibs.schema().table(table), index);
    }

    /** Adds a scalar that is computed at each read. */
    final void scalar(final String name, final LongSupplier value) {
        config.add(row(name, 0).live(name, value));
    }

    final void scalar(final String name, final byte[] value) {
        config.add(row(name, 0).put(name, value));
    }

    /** Adds a scalar that enables notifications, with the value that the topology gives. */
    final void notificationSwitch(final String name) {
        config.add(row(name, 0).put(name, router.spec().mibs().notifications()));
    }

    final boolean isOn(final String notificationSwitch) {
        return config.scalar(notificationSwitch) == AgentRow.TRUE;
    }

    /** Refuses an address that does not have the length of its InetAddressType or TeHopAddressType. */
    static void checkAddress(final AgentRowChange change, final String typeColumn, final String column)
            throws AgentSetException {
        final int expected = switch ((int) change.row().number(typeColumn)) {
            case 0 -> 0;
            case 2 -> 16;
            default -> 4;
        };
        change.require(!change.isActive() || change.row().octets(column).length == expected, column,
            "the length does not fit " + typeColumn);
    }
}
