/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Ip;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

/** A port, or a TE link stacked on ports or on other TE links. */
public final class SimulatedInterface {
    /** What an interface is, with its IANA ifType. */
    public enum Kind {
        ETHERNET(6), LOOPBACK(24), OPTICAL(196), TE_LINK(200);

        private final int ifType;

        Kind(final int ifType) {
            this.ifType = ifType;
        }

        public int ifType() {
            return ifType;
        }
    }

    /** The configuration of a TE link. {@code protection} is a teLinkProtectionType value. */
    public record TeSettings(Ip address, long metric, long groups, List<Long> srlgs, int switching, int protection) {
    }

    /** The configuration of a port as a component link. */
    public record ComponentSettings(long reservable, boolean primary) {
    }

    private static final long BACKGROUND_TRAFFIC = 1_000_000;

    private final SimulatedRouter router;
    private final String name;
    private final Kind kind;
    private final long speed;
    private final TrafficMeter received;
    private final TrafficMeter sent;
    private final Set<SimulatedLsp> lsps = new LinkedHashSet<>();

    private long index;
    private boolean enabled = true;
    private List<SimulatedInterface> lower = List.of();
    private Optional<SimulatedCable> cable = Optional.empty();
    private Optional<TeSettings> teSettings = Optional.empty();
    private Optional<ComponentSettings> component = Optional.empty();
    private long loadIn;
    private long loadOut;

    SimulatedInterface(final SimulatedRouter router, final String name, final Kind kind, final long speed) {
        this.router = router;
        this.name = name;
        this.kind = kind;
        this.speed = speed;
        received = router.newMeter();
        sent = router.newMeter();
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public long index() {
        return index;
    }

    public boolean isPort() {
        return kind != Kind.TE_LINK;
    }

    public long speed() {
        return isPort() ? speed : lower.stream().mapToLong(SimulatedInterface::speed).sum();
    }

    public boolean isUp() {
        return enabled && (isPort() ? cable.map(SimulatedCable::isUp).orElse(true)
            : lower.stream().anyMatch(SimulatedInterface::isUp));
    }

    /** A count of this port, or the sum over the ports below this TE link. */
    public long count(final boolean inbound, final ToLongFunction<TrafficMeter> count) {
        return isPort() ? count.applyAsLong(inbound ? received : sent)
            : lower.stream().mapToLong(below -> below.count(inbound, count)).sum();
    }

    public long discontinuity() {
        return sent.discontinuity();
    }

    public List<SimulatedInterface> lower() {
        return lower;
    }

    public Optional<TeSettings> teSettings() {
        return teSettings;
    }

    public Optional<ComponentSettings> component() {
        return component;
    }

    /** The bit/s that an LSP of this setup priority could still take on this port. */
    public long unreserved(final int priority) {
        long left = component.map(ComponentSettings::reservable).orElse(0L);
        for (var lsp : lsps) {
            if (lsp.holdPriority() <= priority) {
                left -= lsp.bandwidth();
            }
        }
        return Math.max(left, 0);
    }

    public void setEnabled(final boolean enabled) {
        this.enabled = enabled;
    }

    public void stackOn(final List<SimulatedInterface> below) {
        lower = List.copyOf(below);
    }

    public void configure(final Optional<TeSettings> asTeLink, final Optional<ComponentSettings> asComponent) {
        teSettings = asTeLink;
        component = asComponent;
    }

    SimulatedRouter router() {
        return router;
    }

    boolean isEnabled() {
        return enabled;
    }

    Optional<SimulatedCable> cable() {
        return cable;
    }

    Set<SimulatedLsp> lsps() {
        return lsps;
    }

    void setIndex(final long index) {
        this.index = index;
    }

    void plugIn(final SimulatedCable newCable) {
        cable = Optional.of(newCable);
    }

    void addLoad(final long inbound, final long outbound) {
        loadIn += inbound;
        loadOut += outbound;
        updateRates();
    }

    void updateRates() {
        final boolean flows = isPort() && isUp();
        received.setRate(flows ? BACKGROUND_TRAFFIC + loadIn : 0);
        sent.setRate(flows ? BACKGROUND_TRAFFIC + loadOut : 0);
    }
}
