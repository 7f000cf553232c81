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
final class Cable {
    private final Link link;
    private final List<Interface> ports;

    private boolean cut;

    Cable(final Link link, final List<Interface> ports) {
        this.link = link;
        this.ports = ports;
    }

    Link link() {
        return link;
    }

    Interface portOf(final Router router) {
        return ports.stream().filter(port -> port.router() == router).findFirst().orElseThrow();
    }

    boolean isLit() {
        return !cut && (ports.size() > 2 || ports.stream().allMatch(Interface::isEnabled));
    }

    void setCut(final boolean cut) {
        this.cut = cut;
        ports.forEach(port -> port.router().linksChanged());
    }
}
