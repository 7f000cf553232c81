/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import io.mplste.snmp.NotificationReceiver;
import io.mplste.snmp.Reception;

/** Why a notification was dropped. The texts are fixed, so that nothing from a datagram can reach a log. */
public enum DropReason {
    UNKNOWN_ADDRESS(Reception.UNKNOWN_SENDER,
        "No device has this address: add it to the trap-source of the device that sends from it"),
    TOO_MANY_DEVICES(Reception.AMBIGUOUS_SENDER, "More than " + NotificationReceiver.MAX_FITTING
        + " devices fit: give them trap-credentials or a trap-source of their own"),
    WRONG_COMMUNITY(Reception.UNAUTHENTICATED,
        "The device at this address does not have the community: store it, and name it in trap-credentials"),
    WRONG_USER(Reception.UNAUTHENTICATED, "The device at this address has no such SNMPv3 user at this security"
        + " level: store the user, and name it in trap-credentials"),
    WRONG_DIGEST(Reception.UNAUTHENTICATED,
        "The authentication password or protocol is not that of the device's credentials or trap-credentials"),
    WRONG_PRIVACY(Reception.UNAUTHENTICATED,
        "The privacy password or protocol is not that of the device's credentials or trap-credentials"),
    OLD_CLOCK(Reception.UNAUTHENTICATED,
        "The SNMPv3 engine's boots or time are behind those of the last poll: a replay, or a restart since then"),
    WRONG_ENGINE(Reception.UNAUTHENTICATED,
        "The inform is addressed to another SNMPv3 engine ID: give the router this receiver's engine-id"),
    UNREADABLE(Reception.MALFORMED, "The datagram is not a well-formed SNMP trap or inform"),
    TOO_FAST(Reception.OVERLOADED, "More than " + NotificationReceiver.MAX_PER_SECOND
        + " datagrams came in one second, from all senders together"),
    KEYS_BUSY(Reception.OVERLOADED, "Too many SNMPv3 messages were waiting for their keys to be computed");

    private final Reception reception;
    private final String text;

    DropReason(final Reception reception, final String text) {
        this.reception = reception;
        this.text = text;
    }

    Reception reception() {
        return reception;
    }

    public String text() {
        return text;
    }
}
