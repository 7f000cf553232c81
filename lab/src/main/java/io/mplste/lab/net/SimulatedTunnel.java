/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Demand;
import io.mplste.lab.topology.Hop;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.PathType;
import io.mplste.lab.topology.TunnelSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** A tunnel at its head end: what was asked for, and the LSPs that it has. */
public final class SimulatedTunnel {
    /** The MIB that a tunnel is configured in. */
    public enum Source { TE_MIB, MPLS_TE_MIB }

    /** Names a tunnel by the index that its MIB gives it. */
    public record Key(Source source, List<Long> index) {
        public Key {
            index = List.copyOf(index);
        }
    }

    /** A path that is to be signalled. */
    public record PathRequest(long id, String name, PathType type, Demand demand, List<Hop> route) {
        public PathRequest {
            route = List.copyOf(route);
        }
    }

    /** A tunnel's configuration, with its enabled paths in the order of preference. */
    public record Request(Key key, String name, Ip destination, List<PathRequest> paths) {
        public Request {
            paths = List.copyOf(paths);
        }
    }

    /**
     * What RSVP knows a tunnel by.
     *
     * @param reserved the numbers that no LSP of the tunnel may have as its ID
     */
    public record Session(long tunnelId, long sender, long endpoint, Set<Long> reserved) {
        public Session {
            reserved = Set.copyOf(reserved);
        }
    }

    private final SimulatedRouter head;
    private final TrafficMeter meter;
    private final SimulatedTunnelHistory history;
    private final Map<Long, SimulatedLsp> lsps = new HashMap<>();
    // Paths that lost their route. They are signalled anew after each change of links, and so revert to the best route.
    private final Set<Long> displaced = new HashSet<>();

    private Request request;
    private Session session = new Session(0, 0, 0, Set.of());
    private Optional<SimulatedLsp> activeLsp = Optional.empty();
    private long traffic;

    SimulatedTunnel(final SimulatedRouter head, final Request request) {
        this.head = head;
        this.request = request;
        meter = head.newMeter();
        history = new SimulatedTunnelHistory(head.network().clock(), head.upTime());
    }

    public Request request() {
        return request;
    }

    public Session session() {
        return session;
    }

    public void setSession(final Session session) {
        this.session = session;
    }

    public TrafficMeter meter() {
        return meter;
    }

    public SimulatedTunnelHistory history() {
        return history;
    }

    /** The LSP that carries the traffic; empty while the tunnel is down. */
    public Optional<SimulatedLsp> activeLsp() {
        return activeLsp;
    }

    public Optional<SimulatedLsp> lsp(final long pathId) {
        return Optional.ofNullable(lsps.get(pathId));
    }

    /** Its LSPs, the preferred one first. */
    public List<SimulatedLsp> lsps() {
        return request.paths().stream().flatMap(path -> lsp(path.id()).stream()).toList();
    }

    public boolean carries(final long pathId) {
        return activeLsp.filter(lsp -> lsp.path().id() == pathId).isPresent();
    }

    /** Replaces each LSP by a new one on the best route. The tunnel stays up. */
    public void resignal() {
        List.copyOf(lsps.values()).forEach(this::drop);
        signal();
    }

    SimulatedRouter head() {
        return head;
    }

    void configure(final Request changed) {
        for (var lsp : List.copyOf(lsps.values())) {
            if (!changed.destination().equals(request.destination()) || !changed.paths().contains(lsp.path())) {
                drop(lsp);
            }
        }
        request = changed;
    }

    void tearDown() {
        List.copyOf(lsps.values()).forEach(this::drop);
        activeLsp.ifPresent(lsp -> lsp.addLoad(-traffic));
    }

    void dropBroken() {
        List.copyOf(lsps.values()).stream().filter(lsp -> !lsp.isIntact()).forEach(this::displace);
    }

    /** Signals anew the paths that once lost their route. No other tunnel can take their bandwidth in between. */
    void reoptimize() {
        List.copyOf(lsps.values()).stream().filter(lsp -> displaced.contains(lsp.path().id())).forEach(this::drop);
        signal();
    }

    void displace(final SimulatedLsp lsp) {
        displaced.add(lsp.path().id());
        drop(lsp);
    }

    private void drop(final SimulatedLsp lsp) {
        lsps.remove(lsp.path().id());
        lsp.release();
        head.changed();
    }

    /** Signals the paths that should be up and are not, and returns whether that preempted others. */
    boolean signal() {
        boolean preempted = false;
        boolean hasLsp = false;
        for (var path : request.paths()) {
            if (path.type() == PathType.SECONDARY && hasLsp) {
                lsp(path.id()).ifPresent(this::drop);
            } else if (!lsps.containsKey(path.id())) {
                final var steps = new SimulatedCspf(head, path).to(request.destination());
                if (steps.isPresent()) {
                    final var lsp = new SimulatedLsp(this, path, steps.orElseThrow(), freeLspId());
                    preempted |= lsp.reserve();
                    lsps.put(path.id(), lsp);
                }
            }
            hasLsp |= lsps.containsKey(path.id());
        }
        return preempted;
    }

    private long freeLspId() {
        return LongStream.generate(head::nextLspId).filter(id -> !session.reserved.contains(id)
            && lsps.values().stream().noneMatch(lsp -> lsp.id() == id)).findFirst().orElseThrow();
    }

    /** Moves the traffic to the best LSP. */
    void switchOver() {
        final var best = lsps().stream().findFirst();
        if (!best.equals(activeLsp)) {
            activeLsp.ifPresent(lsp -> lsp.addLoad(-traffic));
            history.update(activeLsp, best);
            activeLsp = best;
            traffic = best.map(this::offeredTraffic).orElse(0L);
            best.ifPresent(lsp -> lsp.addLoad(traffic));
            meter.setRate(traffic);
        }
    }

    private long offeredTraffic(final SimulatedLsp lsp) {
        return head.spec().services().tunnels().stream().filter(spec -> spec.name().equals(request.name()))
            .map(TunnelSpec::traffic).findFirst().orElse(lsp.bandwidth() / 2);
    }
}
