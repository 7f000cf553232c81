/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Constrained paths: the cheapest, the k cheapest and diverse pairs, and why there is none. */
@NonNullByDefault
package io.mplste.te.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
