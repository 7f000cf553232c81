/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import io.mplste.cli.text.LinkLoadTable;
import io.mplste.cli.text.RouteFormat;
import io.mplste.cli.text.ShellPrinter;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Finding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Route;

/** Prints what a dry run says that a change would mean for the network. */
final class EffectTables {
    private EffectTables() {
    }

    static void print(final ShellPrinter printer, final Effect effect) {
        printer.table(effect.nonnullRoute())
            .column("Device", Route::getDevice)
            .column("Tunnel", Route::getTunnel)
            .column("Path", Route::getPath)
            .bandwidth("Bandwidth", Route::getBandwidth)
            .column("Route now", route -> RouteFormat.routers(route.getBefore()))
            .column("Route afterwards", EffectTables::after)
            .append();
        LinkLoadTable.append(printer, effect.nonnullLink());
        printer.table(effect.nonnullFinding())
            .column("New finding", Finding::getKind)
            .column("Device", Finding::getDevice)
            .column("Subject", Finding::getSubject)
            .column("Explanation", Finding::getMessage)
            .append();
        if (!effect.nonnullRoute().isEmpty() || !effect.nonnullLink().isEmpty() || !effect.nonnullFinding().isEmpty()) {
            printer.line("");
        }
        printer.warnings(effect.getWarning());
    }

    private static String after(final Route route) {
        final var routers = RouteFormat.routers(route.getAfter());
        if (routers == null) {
            return route.getBandwidth() == null ? "removed" : "none found";
        }
        return routers + (Boolean.TRUE.equals(route.getEstimated()) ? " (estimated)" : "");
    }
}
