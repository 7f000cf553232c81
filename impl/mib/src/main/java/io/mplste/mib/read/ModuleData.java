/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import io.mplste.mib.schema.MibModule;
import io.mplste.mib.schema.MibTable;
import java.util.List;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** One MIB module of one device, as last read. Immutable; a poll that finds it unchanged keeps this very object. */
public final class ModuleData {
    private final MibModule module;
    private final boolean served;
    private final ImmutableList<TableData> tables;
    private final Supplier<ContainerNode> node = Suppliers.memoize(this::buildNode);

    private ModuleData(final MibModule module, final boolean served, final List<TableData> tables) {
        this.module = module;
        this.served = served;
        this.tables = ImmutableList.copyOf(tables);
    }

    static ModuleData unread(final MibModule module) {
        return new ModuleData(module, false, Lists.transform(module.tables(), TableData::skipped));
    }

    public MibModule module() {
        return module;
    }

    /** The name, such as {@code TE-MIB}. */
    public String name() {
        return module.name();
    }

    /** Whether the agent is known to serve the module, even if it is empty or reading it failed. */
    public boolean isServed() {
        return served;
    }

    /** Failed if any of its tables is; else whether the agent serves it. */
    public ReadState state() {
        if (tables.stream().anyMatch(table -> table.state() == ReadState.FAILED)) {
            return ReadState.FAILED;
        }
        return served ? ReadState.OK : ReadState.UNSUPPORTED;
    }

    public boolean isStale() {
        return tables.stream().anyMatch(TableData::isStale);
    }

    /** Why tables failed: each cause once, after the names of the tables that it hit. */
    public List<String> errors() {
        final var byCause = LinkedHashMultimap.<String, String>create();
        tables.forEach(data -> data.error().ifPresent(why -> byCause.put(why, data.table().name())));
        return byCause.asMap().entrySet().stream()
            .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey()).toList();
    }

    public List<String> warnings() {
        return tables.stream().flatMap(table -> table.warnings().stream()).toList();
    }

    /** One per element of {@link MibModule#tables()}. */
    public ImmutableList<TableData> tables() {
        return tables;
    }

    TableData table(final MibTable table) {
        return tables.get(module.tables().indexOf(table));
    }

    /** The container of the module, with its scalars and rows. */
    public ContainerNode node() {
        return node.get();
    }

    ModuleData with(final boolean nowServed, final List<TableData> newTables) {
        return served == nowServed && tables.equals(newTables) ? this : new ModuleData(module, nowServed, newTables);
    }

    private ContainerNode buildNode() {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(NodeIdentifier.create(module.qname()))
            .withValue(tables.stream().flatMap(table -> table.nodes().stream()).toList()).build();
    }

    @Override
    public String toString() {
        return name() + " " + state();
    }
}
