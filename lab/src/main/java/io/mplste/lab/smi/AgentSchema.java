/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** The objects that a router serves, at their OIDs. Immutable, and shared by routers that serve the same ones. */
public final class AgentSchema {
    /** A column at its full OID, with the table that holds its rows. */
    public record ServedColumn(OID oid, SmiTable table, SmiColumn column) {
        /** Whether a name is that of this column, its table or its module. */
        public boolean isNamed(final String name) {
            return name.equals(column.name()) || name.equals(column.table()) || name.equals(table.module());
        }

        public OID instance(final OID index) {
            return new OID(oid.getValue(), index.getValue());
        }

        public OID indexOf(final OID instance) {
            return SmiEncoding.tail(instance, oid.size());
        }
    }

    private final Map<String, SmiTable> tables = new LinkedHashMap<>();
    private final Map<String, OID> notifications = new HashMap<>();
    private final Map<String, ServedColumn> byName = new HashMap<>();
    private final NavigableMap<OID, ServedColumn> byOid = new TreeMap<>();

    /** Mounts the modules, each under its own root unless {@code roots} gives another. */
    public AgentSchema(final List<String> modules, final Map<String, String> roots) {
        for (var moved : roots.keySet()) {
            if (!modules.contains(moved)) {
                throw new IllegalArgumentException("cannot move " + moved + ": the router serves " + modules);
            }
        }
        for (var module : modules) {
            final var mib = SmiModule.named(module);
            mount(mib, roots.containsKey(module) ? new OID(roots.get(module)) : mib.root());
        }
    }

    private void mount(final SmiModule mib, final OID root) {
        tables.putAll(mib.tables());
        mib.notifications().forEach((name, suffix) -> notifications.put(name, SmiEncoding.join(root, suffix)));
        for (var table : mib.tables().values()) {
            for (var column : table.columns()) {
                final var served = new ServedColumn(SmiEncoding.join(root, column.suffix()), table, column);
                final var above = byOid.ceilingKey(served.oid);
                if (at(served.oid).isPresent() || above != null && above.startsWith(served.oid)) {
                    throw new IllegalArgumentException(mib.name() + " overlaps another module at " + served.oid);
                }
                byOid.put(served.oid, served);
                byName.putIfAbsent(column.name(), served);
            }
        }
    }

    public SmiTable table(final String name) {
        return requireNonNull(tables.get(name), name);
    }

    public ServedColumn column(final String name) {
        final var served = byName.get(name);
        if (served == null) {
            throw new IllegalArgumentException("the router serves no object named " + name);
        }
        return served;
    }

    /** The columns of the module, table or column of this name, in OID order; never none. */
    public List<ServedColumn> columns(final String name) {
        final var found = byOid.values().stream().filter(served -> served.isNamed(name)).toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("the router serves no module, table or object named " + name);
        }
        return found;
    }

    public OID notification(final String name) {
        return requireNonNull(notifications.get(name), name);
    }

    /** The column that an OID lies in. */
    public Optional<ServedColumn> at(final OID oid) {
        final var entry = byOid.floorEntry(oid);
        return entry != null && oid.startsWith(entry.getKey()) ? Optional.of(entry.getValue()) : Optional.empty();
    }

    /** The first column that starts after an OID. */
    public Optional<ServedColumn> after(final OID oid) {
        return Optional.ofNullable(byOid.higherEntry(oid)).map(Map.Entry::getValue);
    }

    /** Reads {@code column.index=value}, with the value as {@link SmiSyntax#parse} takes it. */
    public VariableBinding parse(final String assignment) {
        final var sides = assignment.split("=", 2);
        final var name = sides[0].split("\\.", 2);
        if (sides.length < 2 || name.length < 2) {
            throw new IllegalArgumentException("expected column.index=value, not " + assignment);
        }
        final var served = column(name[0]);
        return new VariableBinding(served.instance(new OID(name[1])), served.column.syntax().parse(sides[1]));
    }

    /** Writes a binding the way {@link #parse} reads it. */
    public String format(final VariableBinding binding) {
        return at(binding.getOid())
            .map(served -> served.column.name() + "." + served.indexOf(binding.getOid()).toDottedString() + "="
                + served.column.syntax().format(binding.getVariable()))
            .orElseGet(binding::toString);
    }
}
