/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.net.InetAddress;

/**
 * What tells one agent from another that is reached under the same name.
 *
 * @param engineId the SNMPv3 engine ID in hexadecimal; empty under SNMPv2c, and until it is discovered
 */
public record AgentIdentity(InetAddress address, String engineId) {
}
