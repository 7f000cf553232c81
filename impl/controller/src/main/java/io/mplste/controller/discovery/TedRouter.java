/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;

/**
 * A router of the TED, as discovery sees it.
 *
 * @param addresses its unicast addresses, the most stable first, without those that another router has too
 * @param inOtherAs whether it is the far end of an inter-AS link
 */
record TedRouter(Node node, List<InetAddress> addresses, boolean inOtherAs) {
    /** The routers of a TED, by ID. */
    static List<TedRouter> allOf(final Ted ted) {
        final var nodes = ted.nonnullNode().values().stream().filter(each -> each.getKind() != Node.Kind.Segment)
            .sorted(Comparator.comparing(Node::getId)).toList();
        final var links = ted.nonnullLink().values();
        final var given = LinkedHashMultimap.<String, InetAddress>create();
        for (var each : nodes) {
            AllowedPrefixes.unicast(each.getId()).ifPresent(address -> given.put(each.getId(), address));
            given.putAll(each.getId(), unicast(Stream.ofNullable(each.getRouterAddress()).toList()));
            given.putAll(each.getId(), unicast(each.getInterfaceAddress()));
        }
        final var sorted = links.stream().sorted(Comparator.comparing(Link::getId)).toList();
        sorted.forEach(link -> given.putAll(link.getSource(), unicast(link.getLocalAddress())));
        sorted.forEach(link -> given.putAll(link.getDestination(), unicast(link.getRemoteAddress())));

        // An anycast or reused address leads to whichever router is nearest
        final var holders = HashMultiset.<InetAddress>create();
        nodes.forEach(each -> holders.addAll(given.get(each.getId())));
        final var foreign = links.stream().filter(link -> link.getRemoteAs() != null).map(Link::getDestination)
            .collect(Collectors.toSet());
        return nodes.stream().map(each -> new TedRouter(each, given.get(each.getId()).stream()
            .filter(address -> holders.count(address) == 1 || InetAddresses.toAddrString(address).equals(each.getId()))
            .toList(), foreign.contains(each.getId()))).toList();
    }

    /** The IDs that a router tells of itself, the surer first. */
    static List<String> idsOf(final DeviceState told) {
        return Stream.of(told.getSystemId(), told.getRouterId()).filter(Objects::nonNull).distinct().toList();
    }

    String id() {
        return node.getId();
    }

    /** The IDs by which a device is matched to this node. */
    List<String> ids() {
        return Stream.concat(Stream.of(node.getId(), node.getSystemId()).filter(Objects::nonNull),
            Stream.ofNullable(node.getRouterAddress()).map(IpAddress::stringValue)).toList();
    }

    /** Whether a router tells an ID by which it will be matched to this node. */
    boolean isNamedBy(final DeviceState told) {
        return !Collections.disjoint(ids(), idsOf(told));
    }

    /** Whether a router may be this one. A system ID decides, since the router ID may be that of a VRF. */
    boolean mayBe(final DeviceState told) {
        final var systemId = node.getSystemId();
        if (systemId != null && told.getSystemId() != null) {
            return systemId.equals(told.getSystemId());
        }
        return idsOf(told).isEmpty() || isNamedBy(told)
            || addresses.stream().map(InetAddresses::toAddrString).anyMatch(idsOf(told)::contains);
    }

    private static List<InetAddress> unicast(final @Nullable Collection<IpAddress> addresses) {
        return addresses == null ? List.of() : addresses.stream().map(IpAddress::stringValue).sorted()
            .flatMap(text -> AllowedPrefixes.unicast(text).stream()).toList();
    }
}
