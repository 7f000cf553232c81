/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Demand;
import java.util.Comparator;
import java.util.List;

/** A signalled path, which holds bandwidth on one port at every step. */
public final class SimulatedLsp {
    /** One link of a route: the port it leaves by, and the end it arrives at. */
    public record Step(SimulatedInterface port, SimulatedLink.End to) {
    }

    private final SimulatedTunnel tunnel;
    private final SimulatedTunnel.PathRequest path;
    private final List<Step> steps;
    private final long id;
    private final long serial;
    private final long signalledAt;
    private final TrafficMeter meter;

    SimulatedLsp(final SimulatedTunnel tunnel, final SimulatedTunnel.PathRequest path, final List<Step> steps,
            final long id) {
        this.tunnel = tunnel;
        this.path = path;
        this.steps = List.copyOf(steps);
        this.id = id;
        serial = tunnel.head().network().nextLspSerial();
        signalledAt = tunnel.head().network().clock().millis();
        meter = tunnel.head().newMeter();
    }

    public SimulatedTunnel tunnel() {
        return tunnel;
    }

    /** RSVP's LSP ID, which tells it from the earlier and later LSPs of its tunnel. */
    public long id() {
        return id;
    }

    /** Tells it from every other LSP of the network. */
    public long serial() {
        return serial;
    }

    /** Hundredths of a second since it was signalled. */
    public long age() {
        return (tunnel.head().network().clock().millis() - signalledAt) / 10;
    }

    /** Counts the traffic that this LSP itself has carried. */
    public TrafficMeter meter() {
        return meter;
    }

    public SimulatedTunnel.PathRequest path() {
        return path;
    }

    public List<Step> steps() {
        return steps;
    }

    long bandwidth() {
        return path.demand().bandwidth();
    }

    // Never worse than the setup priority, or two LSPs could preempt each other for ever
    int holdPriority() {
        return Math.min(path.demand().holdPriority(), path.demand().setupPriority());
    }

    boolean isIntact() {
        return steps.stream().allMatch(step -> {
            final var link = step.to.link();
            final var teLink = step.port.router().adjacencies().get(link);
            return teLink != null && teLink.working().contains(step.port) && path.demand().accepts(teLink.groups())
                && step.to.router().adjacencies().containsKey(link);
        });
    }

    /** Reserves its bandwidth, and returns whether that preempted LSPs of lower priority. */
    boolean reserve() {
        boolean preempted = false;
        for (var step : steps) {
            while (step.port.unreserved(Demand.WEAKEST) < bandwidth()) {
                final var weakest = step.port.lsps().stream().filter(other -> other.bandwidth() > 0)
                    .max(Comparator.comparingInt(SimulatedLsp::holdPriority)).orElseThrow();
                weakest.tunnel.displace(weakest);
                preempted = true;
            }
            step.port.lsps().add(this);
            step.port.router().changed();
            step.to.router().addIncoming(this);
        }
        return preempted;
    }

    void release() {
        for (var step : steps) {
            step.port.lsps().remove(this);
            step.port.router().changed();
            step.to.router().removeIncoming(this);
        }
    }

    void addLoad(final long bitsPerSecond) {
        meter.setRate(Math.max(bitsPerSecond, 0));
        for (var step : steps) {
            step.port.addLoad(0, bitsPerSecond);
            step.port.cable().orElseThrow().portOf(step.to.router()).addLoad(bitsPerSecond, 0);
        }
    }
}
