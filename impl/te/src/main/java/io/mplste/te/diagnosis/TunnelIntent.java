/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import io.mplste.te.placement.PlacementProblem;
import io.mplste.te.placement.PlacementRequest;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the controller knows of a tunnel that it is to write.
 *
 * @param request the tunnel and its head end's intent
 * @param problem why the controller finds no route for it; asked for only if the router lacks the tunnel
 * @param status the reason in the status of the item
 */
public record TunnelIntent(PlacementRequest request, Supplier<Optional<PlacementProblem>> problem,
        Optional<String> status) {
}
