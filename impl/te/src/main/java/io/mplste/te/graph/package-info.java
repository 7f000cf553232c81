/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** The TED as an immutable graph of numbered nodes and edges, which any number of searches may share. */
@NonNullByDefault
package io.mplste.te.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
