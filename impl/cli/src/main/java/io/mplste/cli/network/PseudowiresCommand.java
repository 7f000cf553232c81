/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.text.CellFormat;
import java.util.List;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "pseudowires", description = "List pseudowires, and what carries them.")
public final class PseudowiresCommand extends NetworkStateCommand {
    @Override
    DeviceBuilder select(final DeviceState router, final DeviceBuilder part) {
        return part.setPseudowire(router.getPseudowire());
    }

    @Override
    void print(final List<Device> routers) {
        printer().table(itemsOf(routers, router -> CellFormat.sorted(router.nonnullPseudowire(), Pseudowire::getIndex)))
            .column("Device", DeviceItem::device)
            .column("Pseudowire", row -> row.item().getName())
            .number("ID", row -> row.item().getId())
            .column("Type", row -> row.item().getType())
            .column("Peer", row -> row.item().getPeer())
            .column("State", row -> row.item().getOperStatus())
            .number("In label", row -> row.item().getInLabel())
            .number("Out label", row -> row.item().getOutLabel())
            .column("Carried by", row -> carriers(row.item()))
            .printOr("No pseudowires.");
    }

    private static List<?> carriers(final Pseudowire pseudowire) {
        final var named = pseudowire.nonnullOuter().stream()
            .map(outer -> outer.getInterface() == null ? target(outer) : "interface " + outer.getInterface())
            .filter(Objects::nonNull)
            .toList();
        return named.isEmpty() ? CellFormat.sorted(pseudowire.getTransport()) : named;
    }
}
