/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibModule;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.opendaylight.yangtools.yang.binding.DataObject;

/**
 * All that is known of one device's MIB tables at one moment. Immutable. What a poll finds unchanged keeps its
 * identity, be it a row, a {@link TableData} or a {@link ModuleData}, so {@code ==} tells that nothing need be redone.
 */
public final class MibSnapshot {
    private final MibCodec codec;
    private final ImmutableMap<String, ModuleData> modules;
    private final ImmutableMap<MibTable, TableFreshness> freshness;
    private final AgentUpTime agentUpTime;

    MibSnapshot(final MibCodec codec, final List<ModuleData> modules, final Map<MibTable, TableFreshness> freshness,
            final AgentUpTime agentUpTime) {
        this.codec = codec;
        this.modules = Maps.uniqueIndex(modules, ModuleData::name);
        this.freshness = ImmutableMap.copyOf(freshness);
        this.agentUpTime = agentUpTime;
    }

    /** The snapshot of a device that has not been read, with the codec for that device's roots. */
    public static MibSnapshot empty(final MibCodec codec) {
        return new MibSnapshot(codec, Lists.transform(codec.schema().modules(), ModuleData::unread), Map.of(),
            AgentUpTime.UNKNOWN);
    }

    /**
     * This snapshot under other root overrides, without what it knew of the modules that they move or displace.
     *
     * @see MibSchema#withRoots
     */
    public MibSnapshot withRoots(final Map<String, String> roots) {
        final var moved = codec.withRoots(roots);
        final Predicate<MibModule> stays = module -> moved.schema().root(module).equals(schema().root(module))
            && !moved.schema().isDisplaced(module);
        return new MibSnapshot(moved,
            Lists.transform(modules(), data -> stays.test(data.module()) ? data : ModuleData.unread(data.module())),
            Maps.filterKeys(freshness, table -> stays.test(schema().module(table))), agentUpTime);
    }

    /** This snapshot, from which the next read reuses nothing, as when another router may answer. */
    public MibSnapshot outdated() {
        return new MibSnapshot(codec, modules(), Map.of(), agentUpTime);
    }

    /** The codec for this device's roots, which also resolves row pointers. */
    public MibCodec codec() {
        return codec;
    }

    public MibSchema schema() {
        return codec.schema();
    }

    /** The typed rows of a table in OID order, as in {@code rows(TePathHopEntry.class)}; none if it is not served. */
    public <T extends DataObject> List<T> rows(final Class<T> type) {
        return Lists.transform(table(type).rows(), row -> codec.toBinding(row, type));
    }

    /** The typed scalars of a module, without the cost of its tables, as in {@code scalars(OSPFMIB.class)}. */
    public <T extends DataObject> Optional<T> scalars(final Class<T> type) {
        return rows(type).stream().findFirst();
    }

    /** Whether the agent serves the module of this container or row type. */
    public boolean serves(final Class<? extends DataObject> type) {
        return moduleData(schema().table(type).module()).isServed();
    }

    /** Every translated module, served or not, by name. */
    public ImmutableList<ModuleData> modules() {
        return modules.values().asList();
    }

    public ModuleData moduleData(final String name) {
        return modules.get(schema().module(name).name());
    }

    public TableData table(final MibTable table) {
        return moduleData(table.module()).table(table);
    }

    /** The table with rows of this type; for the type of a module's container, its scalars. */
    public TableData table(final Class<? extends DataObject> type) {
        return table(schema().table(type));
    }

    /** When the rows of a table were last known to be current. */
    public Optional<Instant> readAt(final MibTable table) {
        return Optional.ofNullable(freshness.get(table)).map(TableFreshness::confirmed);
    }

    /** The agent's sysUpTime at the start of the last read, in hundredths of a second. */
    public OptionalLong upTime() {
        return agentUpTime.isKnown() ? OptionalLong.of(agentUpTime.ticks()) : OptionalLong.empty();
    }

    /** Whether the agent restarted since an ancestor of this snapshot was read. A wrap of sysUpTime is no restart. */
    public boolean restartedSince(final MibSnapshot earlier) {
        return agentUpTime.restarts() != earlier.agentUpTime.restarts();
    }

    /** This snapshot with one table replaced, as after reading back the rows that a SET changed. */
    public MibSnapshot withRows(final MibTable table, final Collection<MibRow> rows) {
        final var sorted = ImmutableList.sortedCopyOf(MibRow::compareIndex, rows);
        final var module = moduleData(table.module());
        final var changed = module.with(true,
            Lists.transform(module.tables(),
                data -> data.table() == table ? data.read(sorted, data.warnings()) : data));
        return new MibSnapshot(codec, Lists.transform(modules(), data -> data == module ? changed : data),
            Maps.filterKeys(freshness, other -> other != table), agentUpTime);
    }

    AgentUpTime agentUpTime() {
        return agentUpTime;
    }

    ImmutableMap<MibTable, TableFreshness> freshness() {
        return freshness;
    }
}
