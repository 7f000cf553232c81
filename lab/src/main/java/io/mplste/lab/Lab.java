/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import io.mplste.lab.agent.AgentEventLoop;
import io.mplste.lab.agent.AgentRequestProcessor;
import io.mplste.lab.agent.SimulatedAgent;
import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.net.SimulatedNetwork;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A running network of simulated routers, each an SNMP agent on a loopback port. Thread-safe. */
public final class Lab implements AutoCloseable {
    private final Object lock = new Object();
    private final SimulatedNetwork network;
    private final AgentEventLoop eventLoop;
    private final AgentRequestProcessor processor = new AgentRequestProcessor();
    private final Map<String, LabRouter> routers = new LinkedHashMap<>();

    private Lab(final SimulatedNetwork network) throws IOException {
        this.network = network;
        eventLoop = new AgentEventLoop(lock);
    }

    /** Starts the routers on free ports. */
    public static Lab start(final Topology topology) throws IOException {
        return start(topology, 0);
    }

    /**
     * Starts the routers on consecutive ports, in the topology's order; on free ones if the first is 0. Routers that
     * listen on their IDs all have the first port.
     */
    public static Lab start(final Topology topology, final int basePort) throws IOException {
        final int ports = topology.network().listenOnIds() ? 1 : topology.routers().size();
        if (basePort < 0 || basePort + ports > 1 << 16) {
            throw new IllegalArgumentException("the routers' ports must lie below 65536");
        }
        final var lab = new Lab(new SimulatedNetwork(topology));
        boolean started = false;
        try {
            lab.open(basePort);
            started = true;
        } finally {
            if (!started) {
                lab.close();
            }
        }
        return lab;
    }

    private void open(final int basePort) throws IOException {
        int port = basePort;
        for (var mibs : AgentMibs.install(network)) {
            final var spec = mibs.router().spec();
            final var router = new LabRouter(lock, mibs, SimulatedAgent.open(mibs, eventLoop, processor, port));
            if (network.spec().listenOnIds()) {
                port = router.port();
            } else if (port != 0) {
                port++;
            }
            spec.faults().forEach(router::inject);
            routers.put(spec.name(), router);
        }
        eventLoop.start();
    }

    public LabRouter router(final String name) {
        final var router = routers.get(name);
        if (router == null) {
            throw new IllegalArgumentException("no router is called " + name);
        }
        return router;
    }

    /** The routers, in the topology's order. */
    public List<LabRouter> routers() {
        return List.copyOf(routers.values());
    }

    public List<String> links() {
        return network.linkNames();
    }

    /** Cuts every cable of a link. Tunnels have moved and the TED has changed when this returns. */
    public void failLink(final String link) {
        change(() -> network.link(link).setFailed(true));
    }

    /** Cuts the working cable of one member of a bundle, counted from 1. */
    public void failMember(final String link, final int member) {
        change(() -> network.link(link).failMember(member));
    }

    /** Restores every cable of a link. */
    public void restoreLink(final String link) {
        change(() -> network.link(link).setFailed(false));
    }

    /** Has every router send its notifications, from its agent's port, to a loopback port. */
    public void sendTrapsTo(final int port) {
        routers.values().forEach(router -> router.sendTrapsTo(port));
    }

    /** Stops the clock that up-times and counters follow. Until {@link #resume}, only {@link #advance} moves it. */
    public void pause() {
        change(network.clock()::pause);
    }

    public void resume() {
        change(network.clock()::resume);
    }

    public void advance(final Duration time) {
        change(() -> network.clock().advance(time));
    }

    private void change(final Runnable action) {
        synchronized (lock) {
            action.run();
            network.converge();
        }
    }

    @Override
    public void close() throws IOException {
        eventLoop.close();
        processor.close();
    }
}
