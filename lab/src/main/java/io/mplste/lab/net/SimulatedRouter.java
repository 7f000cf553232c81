/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.RouterSpec;
import io.mplste.lab.topology.TopologyException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** One router's interfaces, TE links and tunnels. */
public final class SimulatedRouter {
    private static final long GIGABIT = 1_000_000_000L;
    // Above the instances that a manager is likely to give to a tunnel's sixteen paths
    private static final long FIRST_LSP_ID = 17;
    private static final long LAST_LSP_ID = 65_535;

    private final SimulatedNetwork network;
    private final RouterSpec spec;
    private final Map<String, SimulatedInterface> interfaces = new LinkedHashMap<>();
    private final Map<Long, SimulatedInterface> byIndex = new HashMap<>();
    private final List<SimulatedLink.End> ends = new ArrayList<>();
    private final Map<SimulatedInterface, SimulatedTeLink> teLinks = new LinkedHashMap<>();
    private final Map<SimulatedLink, SimulatedTeLink> adjacencies = new LinkedHashMap<>();
    private final Map<SimulatedTunnel.Key, SimulatedTunnel> tunnels = new LinkedHashMap<>();
    private final Set<SimulatedLsp> incoming = new LinkedHashSet<>();
    private final Set<TrafficMeter> meters = Collections.newSetFromMap(new WeakHashMap<>());
    private final SimulatedOspf ospf = new SimulatedOspf(this);
    private final SimulatedIsis isis;

    private long bootedAt;
    private long lastIndex;
    private long lastLspId = FIRST_LSP_ID - 1;
    private Runnable observer = () -> { };

    SimulatedRouter(final SimulatedNetwork network, final RouterSpec spec) {
        this.network = network;
        this.spec = spec;
        isis = new SimulatedIsis(this);
    }

    public RouterSpec spec() {
        return spec;
    }

    public SimulatedNetwork network() {
        return network;
    }

    public String name() {
        return spec.name();
    }

    public Ip id() {
        return spec.id();
    }

    /** The areas of its links, whether those are up or not, in ascending order; without links, the backbone. */
    public List<Ip> areas() {
        return ends.isEmpty() ? List.of(Ip.v4(0)) : ends.stream().map(end -> end.link().spec().area()).distinct()
            .sorted(Comparator.comparing(Ip::number)).toList();
    }

    public SimulatedOspf ospf() {
        return ospf;
    }

    public SimulatedIsis isis() {
        return isis;
    }

    /** Hundredths of a second since the boot, not wrapped. */
    public long upTime() {
        return (network.clock().millis() - bootedAt) / 10;
    }

    public void setUpTime(final long ticks) {
        bootedAt = network.clock().millis() - ticks * 10;
    }

    public Collection<SimulatedInterface> interfaces() {
        return Collections.unmodifiableCollection(interfaces.values());
    }

    public SimulatedInterface named(final String name) {
        final var found = interfaces.get(name);
        if (found == null) {
            throw new IllegalArgumentException(name() + " has no interface " + name + ", only " + interfaces.keySet());
        }
        return found;
    }

    public Optional<SimulatedInterface> at(final long ifIndex) {
        return Optional.ofNullable(byIndex.get(ifIndex));
    }

    public List<SimulatedLink.End> ends() {
        return Collections.unmodifiableList(ends);
    }

    public Collection<SimulatedTeLink> teLinks() {
        return Collections.unmodifiableCollection(teLinks.values());
    }

    public Collection<SimulatedTunnel> tunnels() {
        return Collections.unmodifiableCollection(tunnels.values());
    }

    public Optional<SimulatedTunnel> tunnel(final SimulatedTunnel.Key key) {
        return Optional.ofNullable(tunnels.get(key));
    }

    /** The LSPs of other routers that pass through or end here. */
    public Collection<SimulatedLsp> incoming() {
        return Collections.unmodifiableCollection(incoming);
    }

    /** The bit/s that LSPs hold in the direction that leaves this router, by the name of the link. */
    public Map<String, Long> reservedBandwidth() {
        final var reserved = new LinkedHashMap<String, Long>();
        ends.forEach(end -> reserved.put(end.link().spec().name(), end.members().stream()
            .flatMap(member -> member.ports().stream()).flatMap(port -> port.lsps().stream())
            .mapToLong(SimulatedLsp::bandwidth).sum()));
        return reserved;
    }

    public TrafficMeter newMeter() {
        final var meter = new TrafficMeter(network.clock());
        meters.add(meter);
        return meter;
    }

    public void forEachMeter(final Consumer<TrafficMeter> action) {
        meters.forEach(action);
    }

    /** Sets what runs when the network has converged and something has changed here. */
    public void observe(final Runnable newObserver) {
        observer = newObserver;
    }

    /** Notes that an interface was reconfigured, which the neighbours may see too. */
    public void linksChanged() {
        network.linksChanged(this);
        ends.forEach(end -> end.link().ends().forEach(other -> network.linksChanged(other.router())));
    }

    /** Replaces the tunnels that one MIB configures. They are signalled when the network next converges. */
    public void configureTunnels(final SimulatedTunnel.Source source, final List<SimulatedTunnel.Request> requests) {
        final var wanted = requests.stream().map(SimulatedTunnel.Request::key).collect(Collectors.toSet());
        for (var tunnel : List.copyOf(tunnels.values())) {
            final var key = tunnel.request().key();
            if (key.source() == source && !wanted.contains(key)) {
                tunnels.remove(key).tearDown();
            }
        }
        requests.forEach(request -> tunnels.computeIfAbsent(request.key(), key -> new SimulatedTunnel(this, request))
            .configure(request));
        changed();
    }

    /** Restarts: no tunnels, and up-time and counters at zero. */
    public void restart() {
        tunnels.values().forEach(SimulatedTunnel::tearDown);
        tunnels.clear();
        setUpTime(0);
        meters.forEach(meter -> meter.reset(0));
        linksChanged();
    }

    /** Gives each interface the next one's ifIndex, and returns the new indexes by the old. */
    public Map<Long, Long> renumber() {
        final var all = List.copyOf(interfaces.values());
        final var moves = new HashMap<Long, Long>();
        for (int i = 0; i < all.size(); i++) {
            moves.put(all.get(i).index(), all.get((i + 1) % all.size()).index());
        }
        for (var moved : all) {
            moved.setIndex(moves.get(moved.index()));
            byIndex.put(moved.index(), moved);
        }
        return moves;
    }

    void changed() {
        network.changed(this);
    }

    long nextLspId() {
        lastLspId = lastLspId % LAST_LSP_ID + 1;
        return lastLspId;
    }

    void addIncoming(final SimulatedLsp lsp) {
        incoming.add(lsp);
        changed();
    }

    void removeIncoming(final SimulatedLsp lsp) {
        incoming.remove(lsp);
        changed();
    }

    void notifyObserver() {
        observer.run();
    }

    void attach(final SimulatedLink.End end) {
        ends.add(end);
    }

    void addAccessPorts() {
        spec.ports().access().forEach(name -> add(name, SimulatedInterface.Kind.ETHERNET, GIGABIT));
        add("lo0", SimulatedInterface.Kind.LOOPBACK, 0);
    }

    void addSpares() {
        LongStream.range(0, spec.ports().sparePorts())
            .forEach(number -> add("xe" + number, SimulatedInterface.Kind.ETHERNET, 10 * GIGABIT));
        LongStream.range(0, spec.ports().spareTeLinks())
            .forEach(number -> add("te" + number, SimulatedInterface.Kind.TE_LINK, 0));
    }

    SimulatedInterface add(final String name, final SimulatedInterface.Kind kind, final long speed) {
        final var fixed = spec.ports().indexes();
        if (!fixed.containsKey(name)) {
            do {
                lastIndex++;
            } while (fixed.containsValue(lastIndex));
        }
        final var added = new SimulatedInterface(this, name, kind, speed);
        added.setIndex(fixed.getOrDefault(name, lastIndex));
        if (interfaces.put(name, added) != null || byIndex.put(added.index(), added) != null) {
            throw new TopologyException(spec.place(), "a second interface has the name or the ifIndex of " + name);
        }
        return added;
    }

    /** The TE links that are cabled, working and not inside a bundle. */
    Map<SimulatedLink, SimulatedTeLink> adjacencies() {
        return adjacencies;
    }

    void readLinks() {
        teLinks.clear();
        adjacencies.clear();
        for (var each : interfaces.values()) {
            each.updateRates();
            if (each.teSettings().isPresent()) {
                teLinks.put(each, SimulatedTeLink.of(each));
            }
        }
        final var bundled = teLinks.values().stream().flatMap(teLink -> teLink.members().stream())
            .map(SimulatedTeLink::owner).collect(Collectors.toSet());
        teLinks.values().stream().filter(teLink -> !bundled.contains(teLink.owner()))
            .forEach(teLink -> teLink.link().ifPresent(link -> adjacencies.putIfAbsent(link, teLink)));
    }
}
