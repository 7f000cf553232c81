/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** The benchmarks: the built distribution beside its peers, on the lab's routers. See docs/reference/performance.md. */
@NonNullByDefault
package io.mplste.it.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
