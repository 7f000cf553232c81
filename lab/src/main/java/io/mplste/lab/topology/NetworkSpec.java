/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/**
 * The settings that hold for a whole topology.
 *
 * @param teExtensions whether the IGPs flood more about a link than its neighbour and its metric
 * @param listenOnIds whether each agent listens on its router's ID, all on one port
 */
public record NetworkSpec(Igp igp, boolean teExtensions, boolean lsaIdsPerRouter, boolean listenOnIds) {
    /** The routing protocols that every router runs. */
    public enum Igp { OSPF, ISIS, BOTH }

    public boolean hasOspf() {
        return igp != Igp.ISIS;
    }

    public boolean hasIsis() {
        return igp != Igp.OSPF;
    }

    static NetworkSpec read(final YamlSection section) {
        return new NetworkSpec(section.choice("igp", Igp.OSPF), section.flag("te-extensions", true),
            section.flag("lsa-ids-per-router", false), section.flag("listen-on-ids", false));
    }
}
