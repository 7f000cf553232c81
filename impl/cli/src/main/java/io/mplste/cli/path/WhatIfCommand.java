/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.path;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.network.NodeNameFormatter;
import io.mplste.cli.text.BandwidthFormat;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.LinkLoadTable;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailures;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIf;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.sweep.failures.output.Failure;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.HitBypass;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.LostStandby;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.output.Tunnel;
import org.opendaylight.yangtools.yang.common.Uint32;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "what-if",
    description = "Tell what a failure would hit. With none given, rank the worst single failures.",
    detailedDescription = "Options may be repeated. All that they name fails at once. Nothing is changed.")
public final class WhatIfCommand extends NetworkPartsCommand {
    @Override
    protected void run() {
        if (namesNothing()) {
            final var output = call(SweepFailures.class, new SweepFailuresInputBuilder().build());
            show(() -> yang().output("sweep-failures", output), () -> print(output));
        } else {
            final var output = call(WhatIf.class, parts());
            show(() -> yang().output("what-if", output), () -> print(output));
        }
    }

    private void print(final WhatIfOutput output) {
        final var nodeNames = new NodeNameFormatter(datastore().ted());
        printer().line(CellFormat.count(output.getHitTunnels(), "tunnel") + " hit, " + output.getLostTunnels()
            + " lost (" + BandwidthFormat.format(output.getLostBandwidth()) + "); "
            + CellFormat.count(output.getLostPseudowires(), "pseudowire") + " and "
            + CellFormat.count(output.getLostFtnRules(), "FTN rule") + " lost.");
        printer().table(output.nonnullTunnel())
            .column("Device", Tunnel::getDevice)
            .column("Tunnel", tunnel -> tunnel.getName()
                + (tunnel.getKind() == null ? "" : " (" + tunnel.getKind().getName() + ")")
                + (tunnel.getHeadEnd() == null ? "" : " from " + nodeNames.of(tunnel.getHeadEnd())))
            .bandwidth("Bandwidth", Tunnel::getBandwidth)
            .column("Outcome", tunnel -> tunnel.getOutcome().getName()
                + (Boolean.TRUE.equals(tunnel.getOutcomeAssumed()) ? ", assumed" : "")
                + (Boolean.TRUE.equals(tunnel.getPreempts()) ? ", preempts" : "")
                + (Boolean.TRUE.equals(tunnel.getEstimated()) ? ", estimated" : ""))
            .column("Path", Tunnel::getPath)
            .column("Route afterwards", tunnel -> nodeNames.route(tunnel.getRoute()))
            .append();
        printer().table(output.nonnullLostStandby())
            .column("Device", LostStandby::getDevice)
            .column("Tunnel", LostStandby::getTunnel)
            .column("Lost standby path", LostStandby::getPath)
            .append();
        printer().table(output.nonnullHitBypass())
            .column("Device", HitBypass::getDevice)
            .column("Bypass that is hit", HitBypass::getName)
            .append();
        printer().table(output.nonnullPseudowire())
            .column("Device", Pseudowire::getDevice)
            .column("Lost pseudowire", Pseudowire::getName)
            .column("Tunnels", Pseudowire::getTunnel)
            .append();
        printer().table(output.nonnullFtnRule())
            .column("Device", FtnRule::getDevice)
            .column("Lost FTN rule", FtnRule::getName)
            .column("Tunnel", FtnRule::getTunnel)
            .append();
        LinkLoadTable.append(printer(), output.nonnullLinkLoad().stream().filter(LinkLoadTable::changes).toList());
        printer().warnings(output.getWarning());
        printCaveats(output.getUnplacedTunnels(), output.getStale());
    }

    private void print(final SweepFailuresOutput output) {
        final var nodeNames = new NodeNameFormatter(datastore().ted());
        printer().line("Tried " + CellFormat.count(output.getExamined(), "single failure")
            + (Boolean.FALSE.equals(output.getComplete()) ? " before the time ran out." : "."));
        printer().table(output.nonnullFailure())
            .column("Kind", Failure::getKind)
            .column("Failure", failure -> switch (failure.getKind()) {
                case Link -> failure.getLink();
                case Node -> nodeNames.of(failure.getNode());
                case Srlg -> failure.getSrlg();
                case Member -> failure.nonnullMember().getDevice() + ":" + failure.nonnullMember().getName();
            })
            .number("Tunnels hit", Failure::getHitTunnels)
            .number("Tunnels lost", Failure::getLostTunnels)
            .bandwidth("Bandwidth lost", Failure::getLostBandwidth)
            .number("Pseudowires lost", Failure::getLostPseudowires)
            .number("FTN rules lost", Failure::getLostFtnRules)
            .append();
        printCaveats(output.getUnplacedTunnels(), output.getStale());
    }

    private void printCaveats(final Uint32 unplaced, final Boolean stale) {
        if (unplaced != null && unplaced.toJava() > 0) {
            printer().line("Left out, since their routes are not on the TED or are point-to-multipoint: "
                + CellFormat.count(unplaced, "tunnel") + ".");
        }
        printer().warnIfStale(stale);
    }
}
