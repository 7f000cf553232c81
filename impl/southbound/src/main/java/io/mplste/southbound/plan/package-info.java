/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Turns intent into SETs: {@link io.mplste.southbound.plan.ChangePlanner} plans, and {@link io.mplste.southbound.execute.DeviceTransaction} sends. */
@NonNullByDefault
package io.mplste.southbound.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
