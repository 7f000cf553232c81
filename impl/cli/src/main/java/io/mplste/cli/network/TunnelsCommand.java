/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.TunnelCompleter;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.RouteFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Route;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "tunnels", description = "List tunnels, with their state and traffic.")
public final class TunnelsCommand extends NetworkStateCommand {
    @Argument(index = 1, name = "tunnel", description = "Only this tunnel, with its paths and their routes.")
    @Completion(TunnelCompleter.class)
    private String name;

    @Override
    DeviceBuilder select(final DeviceState router, final DeviceBuilder part) {
        return part.setTunnel(name == null ? router.getTunnel()
            : BindingMap.of(Optional.ofNullable(router.nonnullTunnel().get(new TunnelKey(name)))
                .orElseThrow(() ->
                    new CommandFailedException(router.getName() + " has no tunnel named '" + name + "'."))));
    }

    @Override
    void print(final List<Device> routers) {
        final var tunnels = itemsOf(routers, router -> CellFormat.sorted(router.nonnullTunnel(), Tunnel::getName));
        printer().table(tunnels)
            .column("Device", DeviceItem::device)
            .column("Tunnel", row -> row.item().getName())
            .column("Role", row -> role(row.item()))
            .column("Destination", row -> row.item().getDestination())
            .column("State", row -> row.item().getOperStatus())
            .column("On path", row -> activePath(row.item()).map(Path::getName).orElse(null))
            .bandwidth("Reserved", row -> activePath(row.item()).map(Path::getBandwidth).orElse(null))
            .bandwidth("Rate", row -> row.item().nonnullTraffic().getBitRate())
            .number("Available", row -> CellFormat.percent(row.item().getAvailability()))
            .number("On primary", row -> CellFormat.percent(row.item().getOnPrimary()))
            .printOr("No tunnels.");
        if (name != null) {
            printPaths(tunnels.get(0).item());
        }
    }

    private void printPaths(final Tunnel tunnel) {
        printer().table(CellFormat.sorted(tunnel.nonnullPath(), Path::getIndex))
            .column("Path", Path::getName)
            .column("Type", Path::getType)
            .column("State", path -> Boolean.TRUE.equals(path.getDisabled()) ? "disabled" : path.getStatus())
            .bandwidth("Bandwidth", Path::getBandwidth)
            .number("Setup", Path::getSetupPriority)
            .number("Hold", Path::getHoldPriority)
            .column("Configured route", TunnelsCommand::configuredRoute)
            .column("Recorded route", path -> hops(path.nonnullRecordedRoute()))
            .append();
    }

    private static Optional<Path> activePath(final Tunnel tunnel) {
        return CellFormat.sorted(tunnel.nonnullPath(), Path::getIndex).stream()
            .filter(path -> path.getStatus() == PathState.Status.Operational).findFirst();
    }

    private static String role(final Tunnel tunnel) {
        return CellFormat.text(tunnel.getRole())
            + (tunnel.getKind() == null ? "" : " (" + tunnel.getKind().getName() + ")");
    }

    private static List<String> configuredRoute(final Path path) {
        final var words = new ArrayList<>(hops(path.nonnullConfiguredRoute()));
        path.nonnullExcludedHop().forEach(hop -> words.add("not " + RouteFormat.hop(hop)));
        if (!path.nonnullPathOption().isEmpty()) {
            words.add("(one of " + path.nonnullPathOption().size() + " options)");
        }
        return words;
    }

    private static List<String> hops(final Route route) {
        return RouteFormat.hops(route.nonnullHop());
    }
}
