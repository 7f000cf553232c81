/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Renders admin groups and tunnels, through TE-MIB (RFC 3970) or else MPLS-TE-STD-MIB (RFC 3812). */
@NonNullByDefault
package io.mplste.southbound.render.tunnel;

import org.eclipse.jdt.annotation.NonNullByDefault;
