/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.Router;
import io.mplste.lab.smi.Change;
import io.mplste.lab.smi.Octets;
import io.mplste.lab.smi.Refusal;
import io.mplste.lab.smi.Row;
import io.mplste.lab.smi.Rows;
import io.mplste.lab.smi.Transaction;
import io.mplste.lab.topology.Form;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.snmp4j.smi.OID;

/**
 * One MIB module of one router. Its writable tables live in the router's configuration. Its derived tables are built
 * when they are first read after a change; a derived table that is writable too includes the configured rows.
 */
abstract class MibModule {
    final Mibs mibs;
    final Router router;
    final Rows config;
    final Form form;

    private Optional<Rows> derived = Optional.empty();

    MibModule(final Mibs mibs) {
        this.mibs = mibs;
        router = mibs.router();
        config = mibs.config();
        form = router.spec().mibs().form();
    }

    /** The tables and scalars that a manager may set. */
    List<String> writable() {
        return List.of();
    }

    /** The columns that a new row cannot do without. */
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
    void cascade(final Transaction transaction) {
        // Most modules have no dependent rows
    }

    /** Refuses a transaction that breaks the module's rules. */
    void check(final Transaction transaction) throws Refusal {
        // The generic rules are enough for most modules
    }

    /** Puts the whole configuration into effect after a boot. */
    void boot() {
        apply();
    }

    /** Puts a transaction that touched this module into effect. */
    void commit(final Transaction transaction) {
        apply();
    }

    void apply() {
        // Most configuration is only stored
    }

    /** Runs once every module has put its configuration into effect, and before the network settles. */
    void beforeSignalling() {
        // Most modules do not depend on the configuration of others
    }

    /** Notes what has changed in the network, and sends the notifications. */
    void observe() {
        // Most modules have no notifications
    }

    void derive(final Rows rows) {
        // Nothing, unless there are derived tables
    }

    Rows derived() {
        if (derived.isEmpty()) {
            final var rows = new Rows();
            derive(rows);
            derived = Optional.of(rows);
        }
        return derived.orElseThrow();
    }

    final void invalidate() {
        derived = Optional.empty();
    }

    final Row row(final String table, final long... index) {
        return row(table, Octets.index(index));
    }

    final Row row(final String table, final OID index) {
        return new Row(mibs.schema().table(table), index);
    }

    /** Adds a scalar that is computed at each read. */
    final void scalar(final String name, final LongSupplier value) {
        config.add(row(name, 0).live(name, value));
    }

    final void scalar(final String name, final byte[] value) {
        config.add(row(name, 0).put(name, value));
    }

    /** Adds a notification switch, in the position that the topology gives. */
    final void notificationSwitch(final String name) {
        config.add(row(name, 0).put(name, router.spec().mibs().notifications()));
    }

    final boolean isOn(final String notificationSwitch) {
        return config.scalar(notificationSwitch) == Row.TRUE;
    }

    /** Refuses an address that does not have the length of its InetAddressType or TeHopAddressType. */
    static void checkAddress(final Change change, final String typeColumn, final String column) throws Refusal {
        final int expected = switch ((int) change.row().number(typeColumn)) {
            case 0 -> 0;
            case 2 -> 16;
            default -> 4;
        };
        change.require(!change.isActive() || change.row().octets(column).length == expected, column,
            "the length does not fit " + typeColumn);
    }
}
