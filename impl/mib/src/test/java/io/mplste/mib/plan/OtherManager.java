/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;

/** A second manager, which writes FTN rules of its own through the lab's console. */
public final class OtherManager {
    private final LabRouter router;
    private final Form form;

    public OtherManager(final LabRouter router, final Form form) {
        this.router = router;
        this.form = form;
    }

    /** Creates a rule for UDP into the tunnel with this name. */
    public void addRule(final long index, final String name, final String tunnel) {
        router.set("mplsFTNRowStatus." + index + "=4", "mplsFTNDescr." + index + "=" + name,
            "mplsFTNMask." + index + "=0x08", "mplsFTNProtocol." + index + "=17",
            "mplsFTNActionType." + index + "=" + form.pick(3, 2),
            "mplsFTNActionPointer." + index + "=" + pointer(tunnel), "mplsFTNStorageType." + index + "=3");
    }

    /** Puts a rule on an interface, behind the one with this name; first if that is empty. */
    public void map(final String onInterface, final String behind, final long index) {
        final var row = router.ifIndex(onInterface) + "." + (behind.isEmpty() ? "0" : indexOf("mplsFTNDescr", behind))
            + "." + index;
        router.set("mplsFTNMapRowStatus." + row + "=4", "mplsFTNMapStorageType." + row + "=3");
    }

    /** The index of the first row that has this name in a column. */
    public String indexOf(final String column, final String name) {
        return router.walk(column).entrySet().stream().filter(cell -> cell.getValue().equals(name)).findFirst()
            .orElseThrow().getKey().substring(column.length() + 1);
    }

    /** The RowPointer to a tunnel, as RFC 3814 gives it. */
    public String pointer(final String tunnel) {
        return "1.3.6.1.2.1.10.166.3.2.2.1.5." + indexOf("mplsTunnelName", tunnel);
    }
}
