/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.ActiveFaults;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.net.SimulatedNetwork;
import io.mplste.lab.net.SimulatedRouter;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentRowWriter;
import io.mplste.lab.smi.AgentSchema;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiColumn;
import io.mplste.lab.smi.SmiTable;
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
public final class AgentMibs {
    private record Layout(List<String> modules, Map<String, String> roots) {
    }

    private static final Map<Layout, AgentSchema> SCHEMAS = new ConcurrentHashMap<>();

    private final SimulatedRouter router;
    private final AgentSchema schema;
    private final ActiveFaults faults = new ActiveFaults();
    private final AgentRowStore config = new AgentRowStore();
    private final List<SimulatedMib> modules = new ArrayList<>();
    private final Map<String, SimulatedMib> modulesByDerivedTable = new HashMap<>();
    private final Map<String, NextFreeIndexScalar> freeIndexes = new HashMap<>();

    private List<AgentRow> startUp = List.of();
    private BiConsumer<OID, List<VariableBinding>> notifier = (type, bindings) -> { };
    private boolean booting;

    private AgentMibs(final SimulatedRouter router) {
        this.router = router;
        final var spec = router.spec().mibs();
        schema = SCHEMAS.computeIfAbsent(new Layout(spec.modules(), spec.roots()),
            layout -> new AgentSchema(layout.modules, layout.roots));
    }

    /** Gives every router of a network its start-up configuration, and lets the network converge. */
    public static List<AgentMibs> install(final SimulatedNetwork network) {
        final var all = new ArrayList<AgentMibs>();
        for (var router : network.routers()) {
            try {
                all.add(new AgentMibs(router).installModules());
            } catch (IllegalArgumentException e) {
                throw new TopologyException(router.spec().place(), e.getMessage(), e);
            }
        }
        network.converge();
        all.forEach(mibs -> mibs.booting = false);
        return all;
    }

    private AgentMibs installModules() {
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
        modules.addAll(switch (spec.isisMib()) {
            case STANDARD -> List.of(new IsisAdjacencyMib(this), new IsisLspMib(this));
            case CISCO -> List.of(new IsisLspMib(this));
            case NOKIA -> List.of(new NokiaIsisMib(this));
            case ADJACENCIES -> List.of(new IsisAdjacencyMib(this));
            case NONE -> List.of();
        });
        for (var module : modules) {
            module.derivedTables().forEach(table -> modulesByDerivedTable.put(table, module));
            module.install();
        }
        startUp = config.all();
        router.observe(this::onNetworkChange);
        boot();
        return this;
    }

    public SimulatedRouter router() {
        return router;
    }

    public AgentSchema schema() {
        return schema;
    }

    public ActiveFaults faults() {
        return faults;
    }

    /** The rows that a table has now. */
    public NavigableMap<OID, AgentRow> served(final String table) {
        final var module = modulesByDerivedTable.get(table);
        return (module == null ? config : module.derived()).table(table);
    }

    /** Notes that a manager has read a cell, and returns whether a fault then changed what is served. */
    public boolean afterRead(final String column, final AgentRow row) {
        final var module = modulesByDerivedTable.get(row.table().name());
        return module != null && module.afterRead(column, row);
    }

    /** Every cell that a manager could have set, as {@code column.index} and value. */
    public SortedMap<String, String> configuration() {
        final var policy = new AgentWritePolicy(this, modules);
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
    public AgentTransaction prepare(final List<? extends VariableBinding> bindings) throws AgentSetException {
        final var transaction = new AgentTransaction(config);
        try {
            new AgentRowWriter(schema, config, new AgentWritePolicy(this, modules)).write(bindings, transaction);
            modules.forEach(module -> module.cascade(transaction));
            for (var module : modules) {
                module.check(transaction);
            }
        } catch (AgentSetException e) {
            transaction.rollBack();
            throw e;
        }
        return transaction;
    }

    public void commit(final AgentTransaction transaction) {
        for (var module : modules) {
            if (transaction.touches(module.writable().toArray(String[]::new))) {
                module.invalidate();
                module.commit(transaction);
            }
        }
        modules.forEach(SimulatedMib::beforeSignalling);
        router.network().converge();
    }

    /** Whether a table has a next-free index, and a new row at this index would take a free value of it. */
    public boolean takesFreeIndex(final SmiTable table, final OID index) {
        final var free = freeIndexes.get(table.name());
        return free != null && index.size() > 0 && !free.isTaken(index.getUnsigned(0));
    }

    /** Adds a notInService row, as another manager would who took the index first. */
    public void addOtherManagersRow(final SmiTable table, final OID index) {
        final var row = new AgentRow(table, index).configured().withStatus(AgentRow.NOT_IN_SERVICE);
        table.columns().stream().map(SmiColumn::name).filter(name -> name.endsWith("Name") || name.endsWith("Descr"))
            .forEach(name -> row.put(name, "rival-" + row.arc(0)));
        final var transaction = new AgentTransaction(config);
        transaction.put(row);
        commit(transaction);
    }

    /** Drops the volatile rows, and starts again. */
    public void reboot() {
        if (faults.has(FaultKind.VOLATILE_ROWS)) {
            config.clear();
            startUp.forEach(config::add);
        }
        final var dropped = new AgentTransaction(config);
        config.all().stream().filter(AgentRow::isVolatile).forEach(dropped::remove);
        modules.forEach(module -> module.cascade(dropped));
        if (faults.has(FaultKind.RENUMBER)) {
            final var renumbering = new AgentIfIndexMapper(router.renumber());
            final var rows = config.all();
            config.clear();
            rows.stream().map(renumbering::apply).forEach(config::add);
            startUp = startUp.stream().map(renumbering::apply).toList();
        }
        boot();
        router.network().converge();
        booting = false;
        send("coldStart");
    }

    private void boot() {
        booting = true;
        router.restart();
        freeIndexes.values().forEach(NextFreeIndexScalar::restart);
        modules.forEach(SimulatedMib::boot);
        modules.forEach(SimulatedMib::beforeSignalling);
    }

    private void onNetworkChange() {
        modules.forEach(SimulatedMib::invalidate);
        modules.forEach(SimulatedMib::onNetworkChange);
    }

    AgentRowStore config() {
        return config;
    }

    NextFreeIndexScalar freeIndex(final String table, final long first, final LongPredicate reserved) {
        return freeIndexes.computeIfAbsent(table, key -> new NextFreeIndexScalar(this, table, first, reserved));
    }

    VariableBinding binding(final AgentRow row, final String column) {
        return new VariableBinding(schema.column(column).instance(row.index()), row.orInitial(column));
    }

    void send(final String notification, final VariableBinding... bindings) {
        if (!booting) {
            notifier.accept(schema.notification(notification), List.of(bindings));
        }
    }

    void send(final String notification, final AgentRow row, final String... columns) {
        send(notification, Stream.of(columns).map(column -> binding(row, column)).toArray(VariableBinding[]::new));
    }
}
