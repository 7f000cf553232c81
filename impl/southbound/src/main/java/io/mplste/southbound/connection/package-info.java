/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Implements the SPI: one SNMP session for each router, through which it is read and written. */
@NonNullByDefault
package io.mplste.southbound.connection;

import org.eclipse.jdt.annotation.NonNullByDefault;
