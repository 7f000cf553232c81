/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Answers {@code optimize}: turns tunnels and demands into flows, and their new routes into ordered moves. */
@NonNullByDefault
package io.mplste.te.optimize;

import org.eclipse.jdt.annotation.NonNullByDefault;
