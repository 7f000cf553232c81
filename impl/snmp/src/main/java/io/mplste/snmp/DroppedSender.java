/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.net.InetAddress;
import java.time.Instant;

/**
 * An address from which a {@link NotificationReceiver} has dropped datagrams.
 *
 * @param reason why the last one was dropped, and what would help; it holds nothing from the datagram
 * @param count how many were dropped since the address was listed
 */
public record DroppedSender(InetAddress address, String reason, long count, Instant lastDropped) {
}
