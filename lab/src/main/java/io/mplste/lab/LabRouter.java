/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import io.mplste.lab.agent.SimulatedAgent;
import io.mplste.lab.fault.Fault;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.net.SimulatedRouter;
import io.mplste.lab.net.SimulatedTunnel;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.MibSpec;
import io.mplste.lab.topology.RouterSpec;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The console of one running router. Thread-safe. Cells are named {@code column.index}; values are numbers, dotted
 * OIDs, text, or {@code 0x} and hex digits. What is read and set here bypasses the faults and the SET log.
 */
public final class LabRouter {
    private static final long UP_TIME_WRAP = 1L << 32;

    private final Object lock;
    private final AgentMibs mibs;
    private final SimulatedRouter router;
    private final SimulatedAgent agent;

    LabRouter(final Object lock, final AgentMibs mibs, final SimulatedAgent agent) {
        this.lock = lock;
        this.mibs = mibs;
        this.agent = agent;
        router = mibs.router();
    }

    public String name() {
        return router.name();
    }

    /** The router ID, as a dotted quad. */
    public String id() {
        return router.id().toString();
    }

    public RouterSpec spec() {
        return router.spec();
    }

    /** The address that the agent listens on. */
    public String host() {
        return spec().agent().host().toString();
    }

    public int port() {
        return agent.port();
    }

    /** The SNMPv3 engine ID, in hex. */
    public String engineId() {
        return read(agent::engineId);
    }

    public long ifIndex(final String name) {
        return read(() -> router.named(name).index());
    }

    /** Switches on a fault, written as {@link FaultKind#usage} shows it: {@code "too-big 484"}. */
    public void inject(final String fault) {
        inject(Fault.parse(fault));
    }

    public void inject(final Fault fault) {
        if (!fault.object().isEmpty()) {
            // Refuses a name that the router does not serve
            mibs.schema().columns(fault.object());
        }
        run(() -> {
            switch (fault.kind()) {
                case UPTIME_WRAP -> router.setUpTime(UP_TIME_WRAP - fault.amount() * 100);
                case COUNTERS_AT -> router.forEachMeter(meter -> meter.jumpTo(fault.amount()));
                case DISCONTINUITY -> router.forEachMeter(meter -> meter.reset(Math.max(router.upTime(), 1)));
                case TEAR_AFTER_SUMMARY, TEAR_BETWEEN_TLVS -> tearLsp(fault);
                default -> mibs.faults().add(fault);
            }
            if (fault.kind() == FaultKind.HIGH_NUMBERS) {
                router.forEachMeter(meter -> meter.jumpTo(Long.MIN_VALUE));
            } else if (fault.kind() == FaultKind.SHARED_ENGINE_ID) {
                agent.startEngine();
            }
        });
    }

    // A manager reads only the LSPs that have changed, so the first change comes at once
    private void tearLsp(final Fault fault) {
        final var form = spec().mibs().isisMib();
        if (form != MibSpec.IsisForm.STANDARD && form != MibSpec.IsisForm.CISCO
                && (form != MibSpec.IsisForm.NOKIA || fault.kind() == FaultKind.TEAR_BETWEEN_TLVS)) {
            throw new IllegalArgumentException(name() + " serves no IS-IS table that " + fault.kind().label()
                + " applies to");
        }
        mibs.faults().add(fault);
        router.isis().reorder();
        router.network().converge();
    }

    /** Switches all faults off. */
    public void heal() {
        run(mibs.faults()::clear);
    }

    public void heal(final FaultKind kind) {
        run(() -> mibs.faults().remove(kind));
    }

    public List<Fault> faults() {
        return read(mibs.faults()::all);
    }

    /** Restarts at once: volatile rows are lost, up-time and counters return to zero, and coldStart is sent. */
    public void reboot() {
        run(agent::reboot);
    }

    /** Replaces the LSPs of every tunnel that starts here by new ones, which have new instance numbers. */
    public void resignal() {
        run(() -> resignalAll(router.tunnels()));
    }

    /** As {@link #resignal()}, for the tunnel with this name. */
    public void resignal(final String tunnel) {
        run(() -> resignalAll(tunnelsNamed(tunnel)));
    }

    private List<SimulatedTunnel> tunnelsNamed(final String name) {
        final var named = router.tunnels().stream().filter(each -> each.request().name().equals(name)).toList();
        if (named.isEmpty()) {
            throw new IllegalArgumentException(name() + " has no tunnel " + name);
        }
        return named;
    }

    private void resignalAll(final Collection<SimulatedTunnel> tunnels) {
        tunnels.forEach(SimulatedTunnel::resignal);
        router.network().converge();
    }

    /** Sets or clears the IS-IS overload bit. No new LSP passes through the router; those that do already stay. */
    public void setOverload(final boolean overload) {
        run(() -> {
            router.isis().setOverloaded(overload);
            router.network().converge();
        });
    }

    public void sendTrapsTo(final int port) {
        run(() -> agent.sendTrapsTo(port));
    }

    /** How many datagrams have arrived. */
    public long requestCount() {
        return read(agent::requests);
    }

    /** How many replies the faults {@code too-big} and {@code drop-large} have held back. */
    public long oversizeCount() {
        return read(mibs.faults()::oversizeCount);
    }

    /** The most requests that were unanswered at one time; measured while the {@code delay} fault is on. */
    public int mostInFlight() {
        return read(agent::mostInFlight);
    }

    /** How many SETs have arrived, refused ones included. */
    public long setCount() {
        return read(agent.sets()::count);
    }

    /** The latest 10,000 SETs, oldest first, each as its {@code column.index=value} assignments. */
    public List<List<String>> sets() {
        return read(agent.sets()::log);
    }

    /** Runs an action after each SET, on the lab's thread and before the reply leaves. It may use this console. */
    public void afterEachSet(final Runnable action) {
        run(() -> agent.sets().afterEach(action));
    }

    /** Every cell that a manager could have set. Two routers that are configured alike give equal maps. */
    public SortedMap<String, String> configuration() {
        return read(mibs::configuration);
    }

    /** The cells of a module, a table or a column. */
    public SortedMap<String, String> walk(final String object) {
        return read(() -> {
            final var cells = new TreeMap<String, String>();
            mibs.schema().columns(object).forEach(served -> mibs.served(served.table().name()).values()
                .forEach(row -> row.print(served.column(), cells)));
            return cells;
        });
    }

    /** The value of one cell, which must exist. */
    public String get(final String cell) {
        final var value = walk(cell.split("\\.", 2)[0]).get(cell);
        if (value == null) {
            throw new IllegalArgumentException(name() + " has no " + cell);
        }
        return value;
    }

    /** The tunnels that start here, in whichever MIB they are configured. */
    public List<LabTunnel> tunnels() {
        return read(() -> router.tunnels().stream().map(LabTunnel::of).toList());
    }

    /** The tunnel with this name, which must start here. */
    public LabTunnel tunnel(final String name) {
        return read(() -> LabTunnel.of(tunnelsNamed(name).get(0)));
    }

    /** The bit/s that LSPs have reserved from this router onto each of its links, by the link's name. */
    public Map<String, Long> reservedBandwidth() {
        return read(router::reservedBandwidth);
    }

    /** The names of the FTN rules that an interface, or {@code all}, tries: its list up to the first break. */
    public List<String> ftnOrder(final String interfaceName) {
        return read(() -> {
            final long ifIndex = "all".equals(interfaceName) ? 0 : router.named(interfaceName).index();
            final var successors = new HashMap<Long, Long>();
            mibs.served("mplsFTNMapTable").values().stream().filter(map -> map.arc(0) == ifIndex && map.isActive())
                .forEach(map -> successors.put(map.arc(1), map.arc(2)));
            return Stream.iterate(successors.remove(0L), Objects::nonNull, successors::remove)
                .map(rule -> mibs.served("mplsFTNTable").get(SmiEncoding.index(rule)).text("mplsFTNDescr")).toList();
        });
    }

    /**
     * Sends one SET as another manager, from {@code column.index=value} assignments.
     *
     * @throws IllegalArgumentException if the router refuses it
     */
    public void set(final String... assignments) {
        final var bindings = Stream.of(assignments).map(mibs.schema()::parse).toList();
        run(() -> {
            try {
                mibs.commit(mibs.prepare(bindings));
            } catch (AgentSetException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        });
    }

    private <T> T read(final Supplier<T> reader) {
        synchronized (lock) {
            return reader.get();
        }
    }

    private void run(final Runnable action) {
        synchronized (lock) {
            action.run();
        }
    }
}
