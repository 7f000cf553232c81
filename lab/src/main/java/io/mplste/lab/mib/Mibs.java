/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.fault.Faults;
import io.mplste.lab.net.Network;
import io.mplste.lab.net.Router;
import io.mplste.lab.smi.Column;
import io.mplste.lab.smi.Refusal;
import io.mplste.lab.smi.Row;
import io.mplste.lab.smi.RowWriter;
import io.mplste.lab.smi.Rows;
import io.mplste.lab.smi.Schema;
import io.mplste.lab.smi.Table;
import io.mplste.lab.smi.Transaction;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.TopologyException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** A router's management plane: its configuration, the modules that serve it, and its reboots. */
public final class Mibs {
    private record Layout(List<String> modules, Map<String, String> roots) {
    }

    private static final Map<Layout, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private final Router router;
    private final Schema schema;
    private final Faults faults = new Faults();
    private final Rows config = new Rows();
    private final List<MibModule> modules = new ArrayList<>();
    private final Map<String, MibModule> derivers = new HashMap<>();
    private final Map<String, FreeIndex> freeIndexes = new HashMap<>();

    private List<Row> startUp = List.of();
    private BiConsumer<OID, List<VariableBinding>> notifier = (type, bindings) -> { };
    private boolean booting;

    private Mibs(final Router router) {
        this.router = router;
        final var spec = router.spec().mibs();
        schema = SCHEMAS.computeIfAbsent(new Layout(spec.modules(), spec.roots()),
            layout -> new Schema(layout.modules, layout.roots));
    }

    /** Gives every router of a network its start-up configuration, and lets the network settle. */
    public static List<Mibs> install(final Network network) {
        final var all = new ArrayList<Mibs>();
        for (var router : network.routers()) {
            try {
                all.add(new Mibs(router).installModules());
            } catch (IllegalArgumentException e) {
                throw new TopologyException(router.spec().place(), e.getMessage(), e);
            }
        }
        network.settle();
        all.forEach(mibs -> mibs.booting = false);
        return all;
    }

    private Mibs installModules() {
        final var spec = router.spec().mibs();
        final var tunnels = new MplsTeMib(this);
        modules.addAll(List.of(new SystemMib(this), new IfMib(this), new TeLinkMib(this)));
        if (spec.teMib()) {
            modules.add(new TeMib(this));
        }
        modules.addAll(List.of(tunnels, new LsrMib(this, tunnels), new FtnMib(this, tunnels),
            spec.form() == Form.DRAFT ? new DraftPwMib(this, tunnels) : new RfcPwMib(this, tunnels)));
        if (spec.servesTedMib()) {
            modules.add(spec.form() == Form.DRAFT ? new DraftTedMib(this) : new RfcTedMib(this));
        }
        if (spec.servesOspfMib()) {
            modules.add(new OspfMib(this));
        }
        for (var module : modules) {
            module.derivedTables().forEach(table -> derivers.put(table, module));
            module.install();
        }
        startUp = config.all();
        router.observe(this::observe);
        boot();
        return this;
    }

    public Router router() {
        return router;
    }

    public Schema schema() {
        return schema;
    }

    public Faults faults() {
        return faults;
    }

    /** The rows that a table has now. */
    public NavigableMap<OID, Row> served(final String table) {
        final var deriver = derivers.get(table);
        return (deriver == null ? config : deriver.derived()).table(table);
    }

    /** Every cell that a manager could have set, as {@code column.index} and value. */
    public SortedMap<String, String> configuration() {
        final var policy = new WritePolicy(this, modules);
        final var cells = new TreeMap<String, String>();
        for (var row : config.all()) {
            row.table().columns().stream().filter(policy::isWritable).forEach(column -> row.print(column, cells));
        }
        return cells;
    }

    public void onNotification(final BiConsumer<OID, List<VariableBinding>> newNotifier) {
        notifier = newNotifier;
    }

    /** Makes the changes of one SET, or none. They take effect with {@link #commit}. */
    public Transaction prepare(final List<? extends VariableBinding> bindings) throws Refusal {
        final var transaction = new Transaction(config);
        try {
            new RowWriter(schema, config, new WritePolicy(this, modules)).write(bindings, transaction);
            modules.forEach(module -> module.cascade(transaction));
            for (var module : modules) {
                module.check(transaction);
            }
        } catch (Refusal e) {
            transaction.rollBack();
            throw e;
        }
        return transaction;
    }

    public void commit(final Transaction transaction) {
        for (var module : modules) {
            if (transaction.touches(module.writable().toArray(String[]::new))) {
                module.invalidate();
                module.commit(transaction);
            }
        }
        modules.forEach(MibModule::beforeSignalling);
        router.network().settle();
    }

    /** Whether a table has a next-free index, and a new row at this index would claim a value of it. */
    public boolean claimsFreeIndex(final Table table, final OID index) {
        final var free = freeIndexes.get(table.name());
        return free != null && index.size() > 0 && !free.isTaken(index.getUnsigned(0));
    }

    /** Adds the half-made row of another manager, who got to an index first. */
    public void addRivalRow(final Table table, final OID index) {
        final var row = new Row(table, index).configured().withStatus(Row.NOT_IN_SERVICE);
        table.columns().stream().map(Column::name).filter(name -> name.endsWith("Name") || name.endsWith("Descr"))
            .forEach(name -> row.put(name, "rival-" + row.arc(0)));
        final var transaction = new Transaction(config);
        transaction.put(row);
        commit(transaction);
    }

    /** Loses what is volatile, and starts again. */
    public void reboot() {
        if (faults.has(FaultKind.VOLATILE_ROWS)) {
            config.clear();
            startUp.forEach(config::add);
        }
        final var losses = new Transaction(config);
        config.all().stream().filter(Row::isVolatile).forEach(losses::remove);
        modules.forEach(module -> module.cascade(losses));
        if (faults.has(FaultKind.RENUMBER)) {
            final var renumbering = new Renumbering(router.renumber());
            final var rows = config.all();
            config.clear();
            rows.stream().map(renumbering::apply).forEach(config::add);
            startUp = startUp.stream().map(renumbering::apply).toList();
        }
        boot();
        router.network().settle();
        booting = false;
        send("coldStart");
    }

    private void boot() {
        booting = true;
        router.restart();
        freeIndexes.values().forEach(FreeIndex::restart);
        modules.forEach(MibModule::boot);
        modules.forEach(MibModule::beforeSignalling);
    }

    private void observe() {
        modules.forEach(MibModule::invalidate);
        modules.forEach(MibModule::observe);
    }

    Rows config() {
        return config;
    }

    FreeIndex freeIndex(final String table, final long first, final LongPredicate reserved) {
        return freeIndexes.computeIfAbsent(table, key -> new FreeIndex(this, table, first, reserved));
    }

    VariableBinding binding(final Row row, final String column) {
        return new VariableBinding(schema.column(column).instance(row.index()), row.orInitial(column));
    }

    void send(final String notification, final VariableBinding... bindings) {
        if (!booting) {
            notifier.accept(schema.notification(notification), List.of(bindings));
        }
    }

    void send(final String notification, final Row row, final String... columns) {
        send(notification, Stream.of(columns).map(column -> binding(row, column)).toArray(VariableBinding[]::new));
    }
}
