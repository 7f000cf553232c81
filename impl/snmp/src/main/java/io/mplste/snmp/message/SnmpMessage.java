/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import java.io.IOException;

/** A datagram that was parsed as far as is possible without keys. */
public interface SnmpMessage {
    /** Parses a datagram. */
    @FunctionalInterface
    interface Decoder {
        SnmpMessage decode(byte[] datagram) throws IOException;
    }

    /** What ties a reply to the attempt that it answers. */
    int id();
}
