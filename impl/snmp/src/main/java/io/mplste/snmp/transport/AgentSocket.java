/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.net.InetAddresses;
import io.mplste.snmp.NoAnswerException;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.UnusableSourceException;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One agent's address, and the socket that reaches it. Each session has its own socket, so no reply can reach another
 * device's session and no device can fill another's buffer. Confined to the event loop, except for {@link #agent()}.
 */
final class AgentSocket {
    private final SnmpTarget target;
    private final EventLoop loop;
    private final HostNameResolver resolver;
    private final UdpSocket.Listener listener;
    /** Whether the host needs no look-up. A zone does, since its interface may come, go and be renumbered. */
    private final boolean literalHost;
    private volatile @Nullable InetSocketAddress agent;
    private CompletableFuture<Void> lookup = completedFuture(null);
    private @Nullable UdpSocket socket;
    private boolean addressStale;
    private boolean closed;

    AgentSocket(final SnmpTarget target, final EventLoop loop, final HostNameResolver resolver,
            final UdpSocket.Listener listener) {
        this.target = target;
        this.loop = loop;
        this.resolver = resolver;
        this.listener = listener;
        final var address = target.host().replaceFirst("%.*", "");
        final boolean literal = InetAddresses.isInetAddress(address);
        literalHost = literal && address.equals(target.host());
        if (literal) {
            agent = new InetSocketAddress(InetAddresses.forString(address), target.port());
        }
    }

    /** Where requests go; none until a host name has been looked up. */
    Optional<InetSocketAddress> agent() {
        return Optional.ofNullable(agent);
    }

    /** Completes once datagrams can be sent. */
    CompletableFuture<Void> open() {
        return socket == null || addressStale ? connect() : completedFuture(null);
    }

    CompletableFuture<Void> lookUp() {
        return literalHost ? completedFuture(null) : connect();
    }

    /** The agent is silent. Its name may have moved, so the next request looks it up again. */
    void markAddressStale() {
        addressStale = !literalHost;
    }

    boolean isOpen() {
        return socket != null;
    }

    ChannelFuture send(final byte[] datagram) {
        return requireNonNull(socket).send(datagram, requireNonNull(agent));
    }

    void close() {
        closed = true;
        replaceSocket(null);
    }

    /** Concurrent callers share one look-up. */
    private CompletableFuture<Void> connect() {
        if (lookup.isDone() && !closed) {
            lookup = (literalHost ? completedFuture(List.of(requireNonNull(agent).getAddress()))
                : resolver.resolve(target.host())).thenComposeAsync(this::selectAddress, loop);
        }
        return lookup;
    }

    private CompletableFuture<Void> selectAddress(final List<InetAddress> addresses) {
        final var usable = addresses.stream()
            .filter(address -> target.source().stream().allMatch(source -> source.getClass() == address.getClass()))
            .toList();
        if (usable.isEmpty()) {
            return failedFuture(unusableSource("one is IPv4, and the other IPv6"));
        }
        // The text includes the zone, which equals() ignores
        final var current = agent().filter(any -> socket != null).map(known -> known.getAddress().getHostAddress());
        // A name server that rotates a router's addresses has not moved it
        final boolean unchanged = usable.stream().limit(addressStale ? 1 : usable.size())
            .anyMatch(address -> current.equals(Optional.of(address.getHostAddress())));
        if (unchanged) {
            addressStale = false;
            return completedFuture(null);
        }
        return bindFor(usable.get(0));
    }

    private CompletableFuture<Void> bindFor(final InetAddress address) {
        final var local = new InetSocketAddress(target.source().orElseGet(() -> localAddressFor(address)), 0);
        return UdpSocket.bind(loop, local, listener)
            .exceptionallyCompose(failure -> failedFuture(target.source().isPresent()
                ? unusableSource("it is not an address of the controller (" + failure.getMessage() + ")")
                : new NoAnswerException("Cannot open a socket to " + target.endpoint() + ": " + failure.getMessage())))
            .thenAcceptAsync(bound -> {
                agent = new InetSocketAddress(address, target.port());
                addressStale = false;
                replaceSocket(bound);
                if (closed) {
                    replaceSocket(null);
                }
            }, loop);
    }

    private UnusableSourceException unusableSource(final String why) {
        return new UnusableSourceException("Cannot reach " + target.endpoint() + " from the source-address "
            + InetAddresses.toAddrString(target.source().orElseThrow()) + ": " + why);
    }

    /** An agent on loopback is no reason to listen to the network. */
    private static InetAddress localAddressFor(final InetAddress remote) {
        final var local = new byte[remote.getAddress().length];
        if (remote.isLoopbackAddress()) {
            local[0] = remote.getAddress()[0];
            local[local.length - 1] = 1;
        }
        try {
            return InetAddress.getByAddress(local);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address of illegal length", e);
        }
    }

    private void replaceSocket(final @Nullable UdpSocket replacement) {
        if (socket != null) {
            socket.close();
        }
        socket = replacement;
    }
}
