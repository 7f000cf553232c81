/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.demo;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.OptionalInt;

/** Finds out which loopback ports nothing listens on. */
public final class LoopbackPorts {
    private LoopbackPorts() {
    }

    public static int freeTcp() {
        return bindTcp(0).orElseThrow();
    }

    public static int freeUdp() {
        return bindUdp(0).orElseThrow();
    }

    /** The port, if it could be bound a moment ago. */
    static OptionalInt bindTcp(final int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return OptionalInt.of(socket.getLocalPort());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    static OptionalInt bindUdp(final int port) {
        try (var socket = new DatagramSocket(port, InetAddress.getLoopbackAddress())) {
            return OptionalInt.of(socket.getLocalPort());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }
}
