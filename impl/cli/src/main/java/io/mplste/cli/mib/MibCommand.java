/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.mib;

import com.google.common.base.Ascii;
import com.google.common.collect.Ordering;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.mib.StoredMibReader.StoredTable;
import io.mplste.cli.text.CellFormat;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "mib", description = "Show a MIB table as it was last read.")
public final class MibCommand extends MplsteCommand {
    @Reference
    private DOMDataBroker tables;

    @Option(name = "--column", multiValued = true, description = "Show only columns whose names hold this text.")
    private List<String> columns;

    @Argument(index = 0, name = "device", required = true, description = "The router.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Argument(index = 1, name = "table", description = "A table, as in teTunnelTable or TE-MIB::teTunnelTable, or a "
        + "module for its scalars. Without one, the tables that have rows are listed.")
    @Completion(MibTableCompleter.class)
    private String name;

    @Override
    protected void run() {
        final var all = StoredMibReader.read(tables, yang().context(), datastore().device(device).getName());
        if (name == null) {
            show(() -> index(all), () -> printer().table(all)
                .column("Module", table -> table.module().getLocalName())
                .column("Table", table -> table.isScalars() ? "(scalars)" : table.name())
                .number("Rows", table -> table.rows().size())
                .printOr("Nothing has been read from " + device + " yet."));
        } else {
            final var table = find(all);
            show(() -> yang().node(table.parents(), table.node()), () -> print(table));
        }
    }

    private StoredTable find(final List<StoredTable> all) {
        final var found = all.stream()
            .filter(table -> name.equalsIgnoreCase(table.name()) || name.equalsIgnoreCase(table.fullName()))
            .toList();
        if (found.size() != 1) {
            throw new CommandFailedException(found.isEmpty()
                ? device + " has no rows in a table '" + name + "'. 'mplste:mib " + device + "' lists its tables."
                : "Name one of " + CellFormat.text(found.stream().map(StoredTable::fullName).toList()) + ".");
        }
        return found.get(0);
    }

    private void print(final StoredTable table) {
        final var shown = table.columns().stream().filter(this::isWanted).toList();
        if (shown.isEmpty()) {
            throw new CommandFailedException(table.name() + " has no such column. It has "
                + CellFormat.text(table.columns().stream().map(QName::getLocalName).toList()) + ".");
        }
        if (table.isScalars()) {
            printer().table(shown)
                .column("Object", QName::getLocalName)
                .column("Value", scalar -> StoredMibReader.value((DataContainerNode) table.node(), scalar))
                .printOr("No scalars.");
            return;
        }
        final var rows = table.rows().stream().map(MapEntryNode.class::cast).toList();
        final var index = table.columns().stream().filter(rows.get(0).name()::containsKey).toList();
        final var grid = printer().table(rows.stream().sorted(byIndex(index)).toList());
        Stream.concat(index.stream(), shown.stream()).distinct()
            .forEach(column -> grid.column(column.getLocalName(), row -> StoredMibReader.value(row, column)));
        grid.printOr("No rows.");
    }

    private boolean isWanted(final QName column) {
        return columns == null || columns.stream()
            .anyMatch(part -> Ascii.toLowerCase(column.getLocalName()).contains(Ascii.toLowerCase(part)));
    }

    /** Shorter text first, which puts numbers in their order too. */
    private static Comparator<MapEntryNode> byIndex(final List<QName> index) {
        final var byText = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return Ordering.compound(index.stream()
            .map(column -> Comparator.comparing((MapEntryNode row) ->
                CellFormat.text(StoredMibReader.value(row, column)), byText))
            .toList());
    }

    private static String index(final List<StoredTable> all) {
        final var entries = new JsonArray();
        for (var table : all) {
            final var entry = new JsonObject();
            entry.addProperty("name", table.fullName());
            entry.addProperty("rows", table.rows().size());
            entries.add(entry);
        }
        final var index = new JsonObject();
        index.add("table", entries);
        return index.toString();
    }
}
