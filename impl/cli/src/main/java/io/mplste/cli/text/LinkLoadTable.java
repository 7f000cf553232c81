/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import java.util.List;
import java.util.Objects;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.LinkLoadChange;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Prints the load of links before and after a change or a failure. */
public final class LinkLoadTable {
    private LinkLoadTable() {
    }

    public static void append(final ShellPrinter printer, final List<? extends LinkLoadChange> links) {
        printer.<LinkLoadChange>table(links)
            .column("Link from", LinkLoadChange::getSource)
            .column("To", LinkLoadChange::getDestination)
            .number("Reservable", LinkLoadTable::reservable)
            .bandwidth("Reserved before", LinkLoadChange::getReservedBefore)
            .bandwidth("After", LinkLoadChange::getReservedAfter)
            .number("Load before", link -> UtilizationFormat.format(link.getUtilizationBefore()))
            .number("After", link -> isLost(link) ? "lost" : UtilizationFormat.format(link.getUtilizationAfter()))
            .column("Link", LinkLoadChange::getId)
            .append();
    }

    public static boolean changes(final LinkLoadChange link) {
        return !Objects.equals(link.getReservedBefore(), link.getReservedAfter())
            || !Objects.equals(link.getReservableBefore(), link.getReservableAfter());
    }

    private static boolean isLost(final LinkLoadChange link) {
        return link.getUtilizationAfter() == null && Uint64.ZERO.equals(link.getReservableAfter());
    }

    private static String reservable(final LinkLoadChange link) {
        final var after = link.getReservableAfter();
        return BandwidthFormat.format(link.getReservableBefore())
            + (after == null || isLost(link) || after.equals(link.getReservableBefore()) ? ""
                : ", then " + BandwidthFormat.format(after));
    }
}
