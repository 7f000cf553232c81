/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;

/** Two flows with the same ends, by their positions, whose routes may share nothing of this kind once either moves. */
public record FlowDiversity(int one, int other, Diversity kind) {
}
