/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import java.util.List;

/** Joins one port of each router of a link. */
final class SimulatedCable {
    private final SimulatedLink link;
    private final List<SimulatedInterface> ports;

    private boolean cut;

    SimulatedCable(final SimulatedLink link, final List<SimulatedInterface> ports) {
        this.link = link;
        this.ports = ports;
    }

    SimulatedLink link() {
        return link;
    }

    SimulatedInterface portOf(final SimulatedRouter router) {
        return ports.stream().filter(port -> port.router() == router).findFirst().orElseThrow();
    }

    boolean isUp() {
        return !cut && (ports.size() > 2 || ports.stream().allMatch(SimulatedInterface::isEnabled));
    }

    void setCut(final boolean cut) {
        this.cut = cut;
        ports.forEach(port -> port.router().linksChanged());
    }
}
