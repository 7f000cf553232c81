/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Renders TE links, bundles and component links, in the draft form and that of RFC 4220. */
@NonNullByDefault
package io.mplste.southbound.render.bundle;

import org.eclipse.jdt.annotation.NonNullByDefault;
