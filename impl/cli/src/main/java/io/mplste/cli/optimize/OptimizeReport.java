/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.collect.Lists;
import io.mplste.cli.network.NodeNameFormatter;
import io.mplste.cli.text.BandwidthFormat;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.LinkLoadTable;
import io.mplste.cli.text.RouteFormat;
import io.mplste.cli.text.ShellPrinter;
import io.mplste.cli.text.UtilizationFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Move;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Route;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Unplaced;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Prints the reply of {@code optimize}. Unless all is asked for, it stays short however large the network is. */
final class OptimizeReport {
    private static final int LINKS_SHOWN = 10;
    private static final int ROWS_SHOWN = 20;

    private final ShellPrinter printer;
    private final OptimizeOutput output;
    private final NodeNameFormatter nodeNames;
    private final boolean all;
    private final Map<String, String> linkNames = new HashMap<>();

    OptimizeReport(final ShellPrinter printer, final OptimizeOutput output, final NodeNameFormatter nodeNames,
            final boolean all) {
        this.printer = printer;
        this.output = output;
        this.nodeNames = nodeNames;
        this.all = all;
        // Parallel links are told apart by their IDs
        output.nonnullLink().stream()
            .collect(Collectors.groupingBy(link -> link.getSource() + " > " + link.getDestination()))
            .forEach((ends, links) -> links.stream().map(Link::getId)
                .forEach(id -> linkNames.put(id, links.size() == 1 ? ends : ends + " (" + id + ")")));
    }

    void print() {
        printSummary();
        printFirst(links(), LINKS_SHOWN, "link", links -> LinkLoadTable.append(printer, links));
        printFirst(output.nonnullMove(), ROWS_SHOWN, "move", this::printMoves);
        printFirst(output.nonnullRoute().stream().filter(route -> route.getDevice() == null).toList(), ROWS_SHOWN,
            "demand", routes -> printer.table(routes)
                .column("Demand", Route::getName)
                .bandwidth("Bandwidth", Route::getBandwidth)
                .column("Route", nodeNames::route)
                .append());
        printFirst(output.nonnullUnplaced(), ROWS_SHOWN, "row", unplaced -> printer.table(unplaced)
            .column("Does not fit", path -> path.getDevice() == null ? path.getName()
                : path.getName() + " of " + path.getDevice() + ", path " + path.getPath())
            .bandwidth("Bandwidth", Unplaced::getBandwidth)
            .column("Stopped by", path -> names(path.getBlockingLink()))
            .column("Reason", Unplaced::getReason)
            .append());
        printer.line("");
        printer.warnings(output.getWarning());
        printer.warnIfStale(output.getStale());
        printer.line(outcome());
    }

    private void printSummary() {
        printer.line("The fullest link goes from " + UtilizationFormat.format(output.getUtilizationBefore()) + " to "
            + UtilizationFormat.format(output.getUtilizationAfter()) + " with "
            + CellFormat.count(Objects.requireNonNullElse(output.getMoves(), Uint32.ZERO), "path")
            + " moved. No routes can bring it below " + UtilizationFormat.format(output.getLowerBound()) + ".");
        final var bottleneck = names(output.getBottleneck());
        if (!bottleneck.isEmpty()) {
            printer.line("Bottleneck: " + CellFormat.text(bottleneck) + ".");
        }
        final var unplaced = output.nonnullUnplaced();
        if (!unplaced.isEmpty()) {
            final var bound = output.getLowerBoundWithUnplaced();
            printer.line("Not placed: " + unplaced.size() + ", with "
                + BandwidthFormat.formatSum(Lists.transform(unplaced, Unplaced::getBandwidth)) + " in all."
                + (bound == null ? "" : " With all that lacks room, the fullest link would be at "
                    + UtilizationFormat.format(bound) + " or more."));
        }
        if (Boolean.FALSE.equals(output.getComplete())) {
            printer.line("The time limit cut the search short, so a longer --time-limit may find better routes.");
        }
    }

    /** The fullest afterwards first. The link that was the fullest before is kept among those that are shown. */
    private List<Link> links() {
        final var links = new ArrayList<>(output.nonnullLink());
        final int relieved = Lists.transform(links, Link::getUtilizationBefore).indexOf(output.getUtilizationBefore());
        if (!all && relieved >= LINKS_SHOWN) {
            links.add(LINKS_SHOWN - 1, links.remove(relieved));
        }
        return links;
    }

    private void printMoves(final List<Move> moves) {
        final var table = printer.table(moves)
            .number("Step", Move::getStep)
            .column("Device", Move::getDevice)
            .column("Tunnel", Move::getName)
            .column("Path", move -> move.getPath() + (Boolean.TRUE.equals(move.getTemporary()) ? " (temporary)" : ""))
            .bandwidth("Bandwidth", Move::getBandwidth)
            .column("From", move -> RouteFormat.routers(move.getFrom()))
            .column("To", move -> RouteFormat.routers(move.getTo()));
        if (moves.stream().anyMatch(OptimizeReport::isAdvice)) {
            table.column("Advice: hops to configure",
                move -> isAdvice(move) ? RouteFormat.hops(move.nonnullHop()) : null);
        }
        table.append();
    }

    private String outcome() {
        if (output.nonnullMove().isEmpty()) {
            return "No tunnel moves.";
        } else if (Boolean.TRUE.equals(output.getCommitted())) {
            return "Committed: each path is up on its new route.";
        } else if (output.getPlanId() != null) {
            return "Nothing was changed. To make these moves, add --commit --plan-id " + output.getPlanId();
        }
        return "Nothing was changed." + (output.nonnullMove().stream().anyMatch(OptimizeReport::isAdvice)
            ? " Advice is for the routers' operators. --movable routed plans only what --commit can do." : "");
    }

    private <T> void printFirst(final List<T> rows, final int limit, final String noun, final Consumer<List<T>> table) {
        final var shown = first(rows, limit);
        table.accept(shown);
        if (shown.size() < rows.size()) {
            printer.line("--all shows " + CellFormat.count(rows.size() - shown.size(), "more " + noun) + ".");
        }
    }

    private List<String> names(final List<String> links) {
        if (links == null) {
            return List.of();
        }
        final var names = new ArrayList<>(Lists.transform(first(links, LINKS_SHOWN),
            id -> linkNames.getOrDefault(id, id)));
        if (names.size() < links.size()) {
            names.add("and " + (links.size() - names.size()) + " more");
        }
        return names;
    }

    private <T> List<T> first(final List<T> rows, final int limit) {
        return all || rows.size() <= limit ? rows : rows.subList(0, limit);
    }

    private static boolean isAdvice(final Move move) {
        return Boolean.TRUE.equals(move.getAdvice());
    }
}
