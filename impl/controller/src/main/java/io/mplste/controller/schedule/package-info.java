/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Holds the maintenance windows and their stored moves, for every member of the cluster. */
@NonNullByDefault
package io.mplste.controller.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
