/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import io.mplste.cli.text.BandwidthFormat;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.DelayFormat;
import io.mplste.cli.text.ShellPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.link.BandwidthConstraint;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Prints the TED's nodes and links. New columns go last, since scripts count them. */
final class TedTables {
    private TedTables() {
    }

    static void printNodes(final ShellPrinter printer, final Ted ted) {
        printer.table(CellFormat.sorted(ted.nonnullNode(), Node::getId))
            .column("Node", Node::getId)
            .column("Kind", Node::getKind)
            .column("Device", Node::getDevice)
            .column("Router address", Node::getRouterAddress)
            .column("Host name", Node::getName)
            .column("System ID", Node::getSystemId)
            .column("Overload", Node::getOverload)
            .printOr("The TED is empty.");
    }

    static void printLinks(final ShellPrinter printer, final Ted ted, final NodeNameFormatter names,
            final Uint8 priority) {
        final var links = CellFormat.sorted(ted.nonnullLink(), Link::getId);
        printer.table(links)
            .column("From", link -> names.of(link.getSource()))
            .column("To", link -> names.of(link.getDestination()))
            .number("Metric", Link::getTeMetric)
            .number("Bandwidth", link -> bandwidth(link.getMaxBandwidth()))
            .number("Reservable", link -> bandwidth(link.getMaxReservableBandwidth()))
            .number("Unreserved@" + priority,
                link -> isDsTe(link) ? "DS-TE" : bandwidth(CellFormat.unreserved(link, priority)))
            .column("Groups", link -> CellFormat.mask(link.getAdminGroups()))
            .column("SRLGs", link -> CellFormat.sorted(link.getSrlg()))
            .column("Link", Link::getId)
            .number("IGP metric", Link::getIgpMetric)
            .number("Delay", link -> DelayFormat.format(link.getDelay()))
            .number("Loss", link -> loss(link.getLoss()))
            .column("Notes", TedTables::notes)
            .printOr("The TED has no links.");
        printer.table(links.stream().filter(TedTables::isDsTe).toList())
            .column("DS-TE link", Link::getId)
            .column("Model", Link::getBandwidthConstraintsModel)
            .column("Constraints", link ->
                CellFormat.sorted(link.nonnullBandwidthConstraint(), BandwidthConstraint::getIndex).stream()
                    .map(limit -> "BC" + limit.getIndex() + " " + bandwidth(limit.getBandwidth())).toList())
            .column("Unreserved in TE classes 0 to 7", link -> IntStream.range(0, 8)
                .mapToObj(teClass -> bandwidth(CellFormat.unreserved(link, Uint8.valueOf(teClass)))).toList())
            .append();
        final var overloaded = ted.nonnullNode().values().stream()
            .filter(node -> Boolean.TRUE.equals(node.getOverload())).map(node -> names.of(node.getId())).sorted()
            .toList();
        if (!overloaded.isEmpty()) {
            printer.line("Overloaded, so no path crosses them: " + CellFormat.text(overloaded));
        }
    }

    /** The eight figures of such a link are for TE classes, and not for priorities. */
    private static boolean isDsTe(final Link link) {
        return link.getBandwidthConstraintsModel() != null;
    }

    private static String bandwidth(final Uint64 bitsPerSecond) {
        return bitsPerSecond == null ? "unknown" : BandwidthFormat.format(bitsPerSecond);
    }

    private static String loss(final Decimal64 percent) {
        return percent == null ? CellFormat.ABSENT : percent.decimalValue().stripTrailingZeros().toPlainString() + "%";
    }

    private static List<String> notes(final Link link) {
        final var notes = new ArrayList<String>();
        if (Boolean.TRUE.equals(link.getInferred())) {
            notes.add("inferred");
        } else if (Boolean.TRUE.equals(link.getIgpOnly())) {
            notes.add("IGP only");
        }
        if (link.getRemoteAs() != null) {
            notes.add("to AS " + link.getRemoteAs());
        }
        CellFormat.sorted(link.getExtendedAdminGroup()).forEach(group -> notes.add("group " + group));
        return notes;
    }
}
