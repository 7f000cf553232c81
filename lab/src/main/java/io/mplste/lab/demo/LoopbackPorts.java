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
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds out which loopback ports nothing listens on. */
public final class LoopbackPorts {
    /** Below the ephemeral ports, so that no socket takes one before its server starts. */
    private static final int FIRST = 20_000;
    private static final int COUNT = 12_000;
    private static final AtomicInteger NEXT = new AtomicInteger(ThreadLocalRandom.current().nextInt(COUNT));

    private LoopbackPorts() {
    }

    public static int freeTcp() {
        return free(LoopbackPorts::isTcpFree);
    }

    public static int freeUdp() {
        return free(LoopbackPorts::isUdpFree);
    }

    private static int free(final IntPredicate isFree) {
        return IntStream.generate(() -> FIRST + NEXT.getAndIncrement() % COUNT).limit(COUNT)
            .filter(isFree).findFirst().orElseThrow();
    }

    /** Whether the port could be bound a moment ago. */
    static boolean isTcpFree(final int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    static boolean isUdpFree(final int port) {
        try (var socket = new DatagramSocket(port, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
