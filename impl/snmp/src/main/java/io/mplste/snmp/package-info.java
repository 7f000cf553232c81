/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * An asynchronous SNMP manager: {@link io.mplste.snmp.SnmpClient} reads and writes agents, and
 * {@link io.mplste.snmp.NotificationReceiver} receives their traps and informs.
 *
 * <p>This package is the released API. Its subpackages are the implementation, and only those two classes use them.
 */
@NonNullByDefault
package io.mplste.snmp;

import org.eclipse.jdt.annotation.NonNullByDefault;
