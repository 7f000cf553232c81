/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Simulated routers for the demo, the tests and the benchmarks. {@link io.mplste.lab.Lab} is the entry point. */
@NonNullByDefault
package io.mplste.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
