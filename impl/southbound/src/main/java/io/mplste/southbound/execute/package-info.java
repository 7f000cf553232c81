/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Sends a plan to a router as SETs, reads the result back, and rolls it back on request. */
@NonNullByDefault
package io.mplste.southbound.execute;

import org.eclipse.jdt.annotation.NonNullByDefault;
