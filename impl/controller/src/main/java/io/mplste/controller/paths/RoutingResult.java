/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.te.placement.PlacementProblem;
import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;

/** The intent of some devices with its routes filled in. */
public interface RoutingResult {
    /** The device's intent, with hops on each path that has {@code compute} and a route. */
    Device intent(String device);

    /** The device's tunnels that do not have the routes that they ask for, by name. */
    Map<String, PlacementProblem> problems(String device);

    /** The change was refused or rolled back, so the routes from before it apply again. */
    void cancel();
}
