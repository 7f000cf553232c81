/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** FTN rules and their order on each interface, from the draft MPLS-FTN-MIB or from RFC 3814. */
@NonNullByDefault
package io.mplste.mib.dialect.ftn;

import org.eclipse.jdt.annotation.NonNullByDefault;
