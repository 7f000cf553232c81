/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Walks of real routers, in snmprec or as net-snmp prints them, served as read-only agents. */
@NonNullByDefault
package io.mplste.lab.walk;

import org.eclipse.jdt.annotation.NonNullByDefault;
