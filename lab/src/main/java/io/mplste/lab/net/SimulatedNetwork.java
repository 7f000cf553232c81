/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.LinkSpec;
import io.mplste.lab.topology.NetworkSpec;
import io.mplste.lab.topology.RouterSpec;
import io.mplste.lab.topology.Topology;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The routers and links of a topology. Not thread-safe. A change takes effect at the next {@link #converge}. */
public final class SimulatedNetwork {
    private final LabClock clock = new LabClock();
    private final Map<String, SimulatedRouter> routers = new LinkedHashMap<>();
    private final Map<String, SimulatedLink> links = new LinkedHashMap<>();
    private final Map<Ip, SimulatedRouter> owners = new HashMap<>();
    private final Set<SimulatedRouter> withChangedLinks = new LinkedHashSet<>();
    private final Set<SimulatedRouter> changed = new LinkedHashSet<>();
    private final SimulatedLsdb lsdb = new SimulatedLsdb();
    private final NetworkSpec spec;
    private long lastLspSerial;

    public SimulatedNetwork(final Topology topology) {
        spec = topology.network();
        topology.routers().forEach(this::addRouter);
        topology.links().forEach(this::addLink);
        routers.values().forEach(SimulatedRouter::addSpares);
    }

    private void addRouter(final RouterSpec routerSpec) {
        final var router = new SimulatedRouter(this, routerSpec);
        router.addAccessPorts();
        routers.put(router.name(), router);
        owners.put(router.id(), router);
        owners.put(routerSpec.idV6(), router);
    }

    private void addLink(final LinkSpec linkSpec) {
        final var link = new SimulatedLink(linkSpec, links.size());
        link.build(linkSpec.ends().stream().map(routers::get).toList());
        link.ends().stream().filter(end -> end.address().isV4())
            .forEach(end -> owners.putIfAbsent(end.address(), end.router()));
        links.put(linkSpec.name(), link);
    }

    public NetworkSpec spec() {
        return spec;
    }

    public LabClock clock() {
        return clock;
    }

    public SimulatedLsdb lsdb() {
        return lsdb;
    }

    public List<SimulatedRouter> routers() {
        return List.copyOf(routers.values());
    }

    public List<String> linkNames() {
        return List.copyOf(links.keySet());
    }

    public SimulatedLink link(final String name) {
        final var link = links.get(name);
        if (link == null) {
            throw new IllegalArgumentException("no link is called " + name);
        }
        return link;
    }

    /** The router that has an address, as its ID or on a link. */
    public Optional<SimulatedRouter> owner(final Ip address) {
        return Optional.ofNullable(owners.get(address));
    }

    /** Signals and floods what follows from the changes so far, then tells the routers that were affected. */
    public void converge() {
        if (changed.isEmpty()) {
            return;
        }
        final var tunnels = routers.values().stream().flatMap(router -> router.tunnels().stream()).toList();
        if (!withChangedLinks.isEmpty()) {
            withChangedLinks.forEach(SimulatedRouter::readLinks);
            withChangedLinks.clear();
            tunnels.forEach(SimulatedTunnel::dropBroken);
            signal(tunnels);
            tunnels.forEach(SimulatedTunnel::reoptimize);
        }
        signal(tunnels);
        tunnels.forEach(SimulatedTunnel::switchOver);

        final var affected = List.copyOf(changed);
        changed.clear();
        affected.forEach(lsdb::originate);
        affected.forEach(SimulatedRouter::notifyObserver);
    }

    private static void signal(final List<SimulatedTunnel> tunnels) {
        boolean preempted = true;
        while (preempted) {
            preempted = false;
            for (var tunnel : tunnels) {
                preempted |= tunnel.signal();
            }
        }
    }

    long nextLspSerial() {
        return ++lastLspSerial;
    }

    void changed(final SimulatedRouter router) {
        changed.add(router);
    }

    void linksChanged(final SimulatedRouter router) {
        withChangedLinks.add(router);
        changed.add(router);
    }
}
