/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.maintenance;

import io.mplste.cli.YangJsonCodec;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.RouteFormat;
import io.mplste.cli.text.ShellPrinter;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.MaintenanceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.Clash;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.Move;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.status.Stranded;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** Prints maintenance windows with their status. */
final class WindowTables {
    private WindowTables() {
    }

    static String json(final YangJsonCodec yang, final List<Window> windows) {
        return yang.tree(Maintenance.class, new MaintenanceBuilder().setWindow(BindingMap.ordered(windows)).build());
    }

    static void printList(final ShellPrinter printer, final List<Window> windows) {
        printer.table(windows)
            .column("Window", Window::getName)
            .column("State", window -> window.nonnullStatus().getState())
            .column("Start", Window::getStart)
            .column("End", Window::getEnd)
            .column("Parts", WindowTables::parts)
            .number("Moves", window -> count(window, Status::nonnullMove))
            .number("Stranded", window -> count(window, Status::nonnullStranded))
            .number("Clashes", window -> count(window, Status::nonnullClash))
            .column("Description", Window::getDescription)
            .printOr("No maintenance windows.");
    }

    static void print(final ShellPrinter printer, final Window window) {
        final var status = window.nonnullStatus();
        printer.line("Window " + window.getName() + ", from " + CellFormat.text(window.getStart()) + " to "
            + CellFormat.text(window.getEnd()) + ": " + CellFormat.text(parts(window)));
        if (window.getDescription() != null) {
            printer.line("Description: " + window.getDescription());
        }
        if (status.getState() == null) {
            printer.line("The window is stored, but has no status yet. mplste:maintenance will show it.");
            return;
        }
        printer.line("State: " + CellFormat.text(status.getState()) + ", with "
            + CellFormat.count(status.nonnullMove().size(), "move") + " and "
            + CellFormat.count(status.nonnullStranded().size(), "stranded path") + ".");
        printer.table(status.nonnullMove())
            .column("Device", Move::getDevice)
            .column("Tunnel", Move::getName)
            .column("Path", Move::getPath)
            .bandwidth("Bandwidth", Move::getBandwidth)
            .column("Moves from", move -> RouteFormat.routers(move.getFrom()))
            .column("To", move -> RouteFormat.routers(move.getTo()))
            .column("Done", move -> Boolean.TRUE.equals(move.getDone()))
            .append();
        printer.table(status.nonnullStranded())
            .column("Device", Stranded::getDevice)
            .column("Tunnel", Stranded::getName)
            .column("Stranded path", Stranded::getPath)
            .bandwidth("Bandwidth", Stranded::getBandwidth)
            .column("Cause", Stranded::getCause)
            .column("Reason", Stranded::getReason)
            .append();
        printer.table(status.nonnullClash())
            .column("Clashes with", Clash::getWindow)
            .column("Reason", Clash::getReason)
            .append();
        printer.table(Objects.requireNonNullElse(status.getDrainedLink(), List.<String>of()))
            .column("Link out of use", Function.identity())
            .append();
        printer.warnings(status.getWarning());
    }

    /** Null while there is no status, since 0 would say that the window is harmless. */
    private static Integer count(final Window window, final Function<Status, List<?>> list) {
        final var status = window.nonnullStatus();
        return status.getState() == null ? null : Integer.valueOf(list.apply(status).size());
    }

    private static List<String> parts(final Window window) {
        return Stream.of(named("node", window.getNode()), named("link", window.getLink()),
                named("SRLG", window.getSrlg()), named("member", window.nonnullMember().values().stream()
                    .map(member -> member.getDevice() + ":" + member.getName()).toList()))
            .flatMap(Function.identity()).toList();
    }

    private static Stream<String> named(final String kind, final Collection<?> names) {
        return names == null ? Stream.empty() : names.stream().map(name -> kind + " " + CellFormat.text(name)).sorted();
    }
}
