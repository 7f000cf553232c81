/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.te.effect.PlannedEdit;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;

/** Tells what a change would mean for the network as it was last read. */
@FunctionalInterface
public interface EffectPredictor {
    /** It computes on the caller's thread, and holds nothing. */
    Effect predict(List<PlannedEdit> edits);
}
