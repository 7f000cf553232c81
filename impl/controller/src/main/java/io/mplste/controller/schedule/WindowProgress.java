/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.schedule;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.maintenance.MaintenanceWindow;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.detours.Window.Announced;

/**
 * What is remembered of a window.
 *
 * @param announced what its latest event told; none before it starts
 * @param stranded how many paths that event told to be stranded
 * @param linkEnds as {@link MaintenanceWindow} has them
 */
public record WindowProgress(Optional<Announced> announced, int stranded, Map<String, ExplicitHop> linkEnds) {
    public static final WindowProgress NONE = new WindowProgress(Optional.empty(), 0, Map.of());
}
