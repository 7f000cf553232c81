/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import com.google.common.collect.Maps;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Difference;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Mismatch;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PriorityBandwidths;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "bundles",
    description = "Show bundles, TE links and their components as a tree, with their bandwidth.")
public final class BundlesCommand extends NetworkStateCommand {
    private static final String INDENT = "  ";

    private record Line(String name, Object kind, OperStatus status, Uint64 reservable, PriorityBandwidths bandwidths,
        Uint64 rate, List<Uint32> srlgs, List<String> notes) {
    }

    @Option(name = "--priority", description = "The setup priority at which bandwidth is shown, from 0 to 7.")
    private String priority = "7";

    @Override
    void checkOptions() {
        ArgumentParser.priority(priority);
    }

    @Override
    DeviceBuilder select(final DeviceState router, final DeviceBuilder part) {
        return part.setTeLink(router.getTeLink());
    }

    @Override
    void print(final List<Device> routers) {
        final var level = ArgumentParser.priority(priority);
        printer().table(itemsOf(routers, BundlesCommand::tree))
            .column("Device", DeviceItem::device)
            .column("Link", row -> row.item().name)
            .column("Kind", row -> row.item().kind)
            .column("State", row -> row.item().status)
            .bandwidth("Reservable", row -> row.item().reservable)
            .bandwidth("Unreserved@" + level, row -> CellFormat.unreserved(row.item().bandwidths, level))
            .bandwidth("Max LSP@" + level, row -> CellFormat.maxLsp(row.item().bandwidths, level))
            .bandwidth("Rate", row -> row.item().rate)
            .column("SRLGs", row -> row.item().srlgs)
            .column("Notes", row -> row.item().notes)
            .printOr("No TE links.");
    }

    private static List<Line> tree(final Device router) {
        final var links = CellFormat.sorted(router.nonnullTeLink(), TeLink::getName);
        final var byName = Maps.uniqueIndex(links, TeLink::getName);
        final var unseen = new HashMap<>(byName);
        final var lines = new ArrayList<Line>();
        // Roots first. The second pass shows the links of a router that stacks them in a loop
        Stream.concat(links.stream().filter(link -> !byName.containsKey(link.getBundle())), links.stream())
            .forEach(link -> add(link.getName(), "", unseen, lines));
        return lines;
    }

    private static void add(final String name, final String indent, final Map<String, TeLink> unseen,
            final List<Line> lines) {
        final var link = unseen.remove(name);
        if (link == null) {
            return;
        }
        lines.add(new Line(indent + name, link.getKind(), link.getOperStatus(), link.getMaxReservableBandwidth(), link,
            link.nonnullTraffic().getBitRate(), CellFormat.sorted(link.getSrlg()), notes(link)));
        CellFormat.sorted(link.getMember()).forEach(member -> add(member, indent + INDENT, unseen, lines));
        CellFormat.sorted(link.nonnullComponent(), component -> component.getName()).forEach(component ->
            lines.add(new Line(indent + INDENT + component.getName(), "component", component.getOperStatus(),
                component.getMaxReservableBandwidth(), component, null, List.of(),
                Boolean.FALSE.equals(component.getCounted()) ? List.of("not counted") : List.of())));
    }

    private static List<String> notes(final TeLink link) {
        return Stream.concat(
            CellFormat.sorted(link.nonnullMismatch(), Mismatch::getAttribute).stream()
                .map(mismatch -> "members differ in " + mismatch.getAttribute().getName()),
            CellFormat.sorted(link.nonnullDifference(), Difference::getAttribute).stream()
                .map(difference -> "router reports another " + difference.getAttribute().getName())).toList();
    }
}
