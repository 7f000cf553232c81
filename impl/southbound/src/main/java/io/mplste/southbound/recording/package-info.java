/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Records what a router serves, as a walk for a bug report. */
@NonNullByDefault
package io.mplste.southbound.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
