/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

/** What became of a datagram that reached a {@link NotificationReceiver}. All but the first mean it was dropped. */
public enum Reception {
    ACCEPTED,
    /** No device has that address. */
    UNKNOWN_SENDER,
    /** It matches more than {@link NotificationReceiver#MAX_FITTING} devices. */
    AMBIGUOUS_SENDER,
    /** The community, user, security level, keys or clock are not the device's. */
    UNAUTHENTICATED,
    /** It is not a well-formed trap or inform. */
    MALFORMED,
    /** Too many messages came in one second, or were waiting for their keys to be computed. */
    OVERLOADED
}
