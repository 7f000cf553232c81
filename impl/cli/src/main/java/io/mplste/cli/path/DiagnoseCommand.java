/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.path;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.complete.TunnelCompleter;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.RouteFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "diagnose",
    description = "Tell why a tunnel is down, or is not on its primary path.")
public final class DiagnoseCommand extends MplsteCommand {
    @Argument(name = "device", required = true, description = "The head end.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Argument(index = 1, name = "tunnel", required = true, description = "The tunnel's name.")
    @Completion(TunnelCompleter.class)
    private String tunnel;

    @Override
    protected void run() {
        final var output = call(DiagnoseTunnel.class,
            new DiagnoseTunnelInputBuilder().setDevice(device).setTunnel(tunnel).build());
        show(() -> yang().output("diagnose-tunnel", output), () -> print(output));
    }

    private void print(final DiagnoseTunnelOutput output) {
        final var state = switch (output.requireState()) {
            case Up -> "up on its primary path";
            case OffPrimary -> "off its primary path";
            case Down -> "down";
        };
        final var since = output.getSince();
        printer().line("Tunnel " + tunnel + " of " + device
            + (since == null ? " is " + state : " has been " + state + " since " + since.getValue()) + ".");
        final var last = RouteFormat.routers(output.getLastRoute());
        if (last != null) {
            printer().line((output.getState() == DiagnoseTunnelOutput.State.Up ? "Route: " : "Last route: ") + last);
        }
        final var working = RouteFormat.routers(output.getWorkingRoute());
        if (working != null) {
            printer().line("A route that would work: " + working);
            printer().line("Its explicit hops: "
                + CellFormat.text(RouteFormat.hops(output.nonnullWorkingRoute().nonnullHop())));
        }
        printer().table(output.nonnullCause())
            .column("Cause", Cause::getKind)
            .column("Path", Cause::getPath)
            .column("Explanation", Cause::getMessage)
            .append();
        printer().warnIfStale(output.getStale());
    }
}
