/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Routes many flows at once so that the fullest link is as empty as possible. It knows nothing of tunnels. */
@NonNullByDefault
package io.mplste.te.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
