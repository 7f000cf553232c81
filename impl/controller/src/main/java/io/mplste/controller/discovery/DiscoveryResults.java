/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import com.google.common.net.InetAddresses;
import io.mplste.controller.device.KnownDevice;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoveryOutcome;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.Router;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.RouterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.TotalBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** What one run has made of each router, and from that, which routers a round has to try. */
final class DiscoveryResults {
    /** The most addresses that are tried for one router, in all rounds together. */
    private static final int MAX_ADDRESSES = 4;

    /** A router, and the addresses at which it is to be tried. */
    record Candidate(TedRouter router, List<InetAddress> addresses) {
    }

    private final DiscoveryRequest request;
    private final Map<String, Router> routers = new TreeMap<>();
    private final SetMultimap<String, InetAddress> tried = LinkedHashMultimap.create();
    private final Set<String> addedDevices = new HashSet<>();
    private int rounds;

    DiscoveryResults(final DiscoveryRequest request) {
        this.request = request;
    }

    /** Judges each router of the TED as it is now, and returns those that have an address left to try. */
    synchronized List<Candidate> survey(final Ted ted, final Collection<KnownDevice> devices) {
        final var all = TedRouter.allOf(ted);
        final var inventory = new InventoryIndex(devices, request.port(), all);
        final var candidates = new ArrayList<Candidate>();
        routers.keySet().retainAll(tried.keySet());
        for (var router : all) {
            final var earlier = Optional.ofNullable(routers.get(router.id()));
            final var device = earlier.map(Router::getDevice).or(() -> inventory.deviceOf(router));
            final var usable = router.addresses().stream().filter(address -> !inventory.uses(address)).toList();
            final var done = tried.get(router.id());
            final var next = usable.stream().filter(request.prefixes()::contains)
                .filter(address -> !done.contains(address)).limit(MAX_ADDRESSES - done.size()).toList();
            if (device.isPresent()) {
                // A router that was added stays listed as that, even if its node has another ID by now
                if (!addedDevices.contains(device.orElseThrow())) {
                    put(entry(router, DiscoveryOutcome.InInventory).setDevice(device.orElseThrow()));
                }
            } else if (router.inOtherAs()) {
                put(entry(router, DiscoveryOutcome.OtherAs));
            } else if (!next.isEmpty()) {
                put(entry(router, request.isDryRun() ? DiscoveryOutcome.WouldBeTried : DiscoveryOutcome.Pending)
                    .setAddress(texts(Iterables.concat(done, next))));
                candidates.add(new Candidate(router, next));
            } else if (earlier.isEmpty()) {
                put(entry(router, usable.isEmpty() ? DiscoveryOutcome.NoAddress : DiscoveryOutcome.OutsidePrefixes)
                    .setAddress(texts(Iterables.limit(usable, MAX_ADDRESSES))));
            }
        }
        return candidates;
    }

    synchronized void beginRound() {
        rounds++;
    }

    /** Records how trying a router at these addresses ended. */
    synchronized void record(final TedRouter router, final List<InetAddress> addresses, final DiscoveryOutcome outcome,
            final UnaryOperator<RouterBuilder> details) {
        tried.putAll(router.id(), addresses);
        final var entry = details.apply(entry(router, outcome).setAddress(texts(tried.get(router.id()))));
        if (outcome == DiscoveryOutcome.Added) {
            addedDevices.add(entry.getDevice());
        }
        put(entry);
    }

    synchronized DiscoverOutputBuilder report() {
        final var totals = routers.values().stream()
            .collect(Collectors.groupingBy(Router::requireOutcome, TreeMap::new, Collectors.counting()));
        return new DiscoverOutputBuilder().setRounds(Uint32.valueOf(rounds))
            .setRouter(routers.values().stream().collect(BindingMap.toOrderedMap()))
            .setTotal(totals.entrySet().stream().map(total ->
                    new TotalBuilder().setOutcome(total.getKey()).setRouters(Uint32.valueOf(total.getValue())).build())
                .collect(BindingMap.toOrderedMap()));
    }

    private void put(final RouterBuilder entry) {
        routers.put(entry.getNode(), entry.build());
    }

    private static RouterBuilder entry(final TedRouter router, final DiscoveryOutcome outcome) {
        return new RouterBuilder().setNode(router.id()).setName(router.node().getName()).setOutcome(outcome);
    }

    private static @Nullable List<String> texts(final Iterable<InetAddress> addresses) {
        return Iterables.isEmpty(addresses) ? null
            : Streams.stream(addresses).map(InetAddresses::toAddrString).toList();
    }
}
