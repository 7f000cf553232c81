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
public record NetworkSpec(boolean teExtensions, boolean lsaIdsPerRouter, boolean listenOnIds) {
    static NetworkSpec read(final YamlSection section) {
        return new NetworkSpec(section.flag("te-extensions", true), section.flag("lsa-ids-per-router", false),
            section.flag("listen-on-ids", false));
    }
}
