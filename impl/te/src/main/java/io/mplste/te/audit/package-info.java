/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Finds configuration that is unlikely to do what was meant. */
@NonNullByDefault
package io.mplste.te.audit;

import org.eclipse.jdt.annotation.NonNullByDefault;
