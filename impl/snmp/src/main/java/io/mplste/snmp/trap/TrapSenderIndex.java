/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.session.UdpSession;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snmp4j.smi.OctetString;

/** Finds senders by source address or engine ID, at a cost that does not grow with the network. Thread-safe. */
public final class TrapSenderIndex {
    /** What a session or a registration has put into the index. A key is an address, a socket or an engine ID. */
    private record IndexEntry(TrapSender sender, Set<Object> keys) {
    }

    private final Map<SnmpTarget, TrapSender> senders = new HashMap<>();
    private final Map<Object, IndexEntry> entries = new HashMap<>();
    private final Map<Object, Multiset<TrapSender>> byKey = new HashMap<>();

    public synchronized void add(final UdpSession session) {
        final var sender = senders.computeIfAbsent(session.target(), TrapSender::new);
        sender.sessions().add(session);
        addEntry(session, new IndexEntry(sender, keysOf(session)));
    }

    /** Adds further addresses and credentials for a target, and returns the action that removes them. */
    public synchronized Runnable add(final SnmpTarget target, final Collection<InetAddress> sources,
            final Collection<Credentials> credentials) {
        final var registration = new TrapSender.Registration(credentials);
        final var sender = senders.computeIfAbsent(target, TrapSender::new);
        sender.registrations().add(registration);
        addEntry(registration, new IndexEntry(sender, keysOf(sources, target.port())));
        return () -> unregister(registration);
    }

    /** Re-indexes a session, whose agent's addresses or engine may have changed. */
    public synchronized void update(final UdpSession session) {
        final var old = entries.get(session);
        final var keys = keysOf(session);
        if (old != null && !old.keys.equals(keys)) {
            removeEntry(old);
            addEntry(session, new IndexEntry(old.sender, keys));
        }
    }

    public void remove(final UdpSession session) {
        unregister(session);
    }

    synchronized boolean isKnown(final InetAddress address) {
        return byKey.containsKey(address);
    }

    /** The senders at the source's address; only those whose agent has the source's port, if any has. */
    synchronized List<TrapSender> at(final InetSocketAddress source) {
        return find(byKey.containsKey(source) ? source : source.getAddress());
    }

    synchronized boolean hasAddress(final TrapSender sender, final InetAddress address) {
        return byKey.containsKey(address) && byKey.get(address).contains(sender);
    }

    /** The senders with this engine that may use any address, by {@link Quirk#OTHER_SOURCE_ADDRESS}. */
    synchronized List<TrapSender> atAnyAddress(final OctetString engineId) {
        return find(engineId);
    }

    private List<TrapSender> find(final Object key) {
        return byKey.containsKey(key) ? List.copyOf(byKey.get(key).elementSet()) : List.of();
    }

    private void addEntry(final Object owner, final IndexEntry entry) {
        entries.put(owner, entry);
        for (var key : entry.keys) {
            byKey.computeIfAbsent(key, any -> LinkedHashMultiset.create(1)).add(entry.sender);
        }
    }

    private void removeEntry(final IndexEntry entry) {
        for (var key : entry.keys) {
            final var found = byKey.get(key);
            found.remove(entry.sender);
            if (found.isEmpty()) {
                byKey.remove(key);
            }
        }
    }

    /** Removes a session or a registration, and its sender with the last of them. */
    private synchronized void unregister(final Object owner) {
        final var entry = entries.remove(owner);
        if (entry != null) {
            removeEntry(entry);
            final var sender = entry.sender;
            sender.sessions().remove(owner);
            sender.registrations().remove(owner);
            if (sender.sessions().isEmpty() && sender.registrations().isEmpty()) {
                senders.remove(sender.target());
            }
        }
    }

    private static Set<Object> keysOf(final UdpSession session) {
        final var keys = keysOf(session.agentAddresses(), session.target().port());
        if (session.target().quirks().contains(Quirk.OTHER_SOURCE_ADDRESS)) {
            session.engine().ifPresent(engine -> keys.add(engine.id()));
        }
        return keys;
    }

    private static Set<Object> keysOf(final Collection<InetAddress> addresses, final int port) {
        final var keys = new HashSet<Object>(addresses);
        addresses.forEach(address -> keys.add(new InetSocketAddress(address, port)));
        return keys;
    }
}
