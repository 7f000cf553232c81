/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import io.mplste.lab.net.SimulatedTunnel;
import java.util.List;

/**
 * A tunnel at one moment, as its head end knows it.
 *
 * @param transitions how often it has come up or gone down; 1 if it has been up ever since it first came up
 * @param route the names of the links that carry its traffic, in order; empty while it is down
 */
public record LabTunnel(String name, long transitions, List<String> route) {
    public LabTunnel {
        route = List.copyOf(route);
    }

    static LabTunnel of(final SimulatedTunnel tunnel) {
        return new LabTunnel(tunnel.request().name(), tunnel.history().transitions(), tunnel.activeLsp().stream()
            .flatMap(lsp -> lsp.steps().stream()).map(step -> step.to().link().spec().name()).toList());
    }

    public boolean isUp() {
        return !route.isEmpty();
    }
}
