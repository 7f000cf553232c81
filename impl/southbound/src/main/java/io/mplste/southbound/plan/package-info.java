/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * Computes the row operations that bring a router to its intent. It does no I/O: a plan is a function of the intent, a
 * snapshot of the router and the stored ownership.
 */
@NonNullByDefault
package io.mplste.southbound.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
