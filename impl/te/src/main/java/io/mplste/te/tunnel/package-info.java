/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Lays the routers' tunnels onto the graph, and keeps account of their bandwidth. */
@NonNullByDefault
package io.mplste.te.tunnel;

import org.eclipse.jdt.annotation.NonNullByDefault;
