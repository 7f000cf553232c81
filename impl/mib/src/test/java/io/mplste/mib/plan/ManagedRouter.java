/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.TestMibs;
import io.mplste.mib.write.Writers;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Secret;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** A lab router, reached over UDP, with all that the controller would keep about it. */
public final class ManagedRouter implements AutoCloseable {
    private static final Planner PLANNER = Writers.planner();
    private static final Limits PATIENT = Limits.DEFAULT.withTimeout(Duration.ofSeconds(10));

    private final SnmpClient client = new SnmpClient();
    private final Optional<Lab> ownLab;
    private final LabRouter router;
    private final SnmpSession patient;
    private final AgentHabits habits = new AgentHabits();
    private SnmpSession session;
    private MibSnapshot snapshot;
    private Ledger ledger = Ledger.EMPTY;
    private boolean journalFails;

    /** Starts a lab, and manages its first router. */
    public ManagedRouter(final Topology topology) throws IOException {
        this(Lab.start(topology));
    }

    /** Manages a router of a lab that the caller closes. */
    public ManagedRouter(final LabRouter router) {
        this(Optional.empty(), router);
    }

    private ManagedRouter(final Lab lab) {
        this(Optional.of(lab), lab.routers().get(0));
    }

    private ManagedRouter(final Optional<Lab> ownLab, final LabRouter router) {
        this.ownLab = ownLab;
        this.router = router;
        patient = open(PATIENT);
        session = patient;
        snapshot = TestMibs.read(patient);
    }

    /** The router pe1 of the lab's pair. */
    public static ManagedRouter pe1(final Form form) throws IOException {
        return new ManagedRouter(Topology.builtIn("pair").withForm(form));
    }

    public LabRouter lab() {
        return router;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Brings the router to exactly these items, which must work. Gives the SETs that reached it. */
    public List<List<String>> write(final DataObject... items) {
        final long before = router.setCount();
        final var outcome = converge(items);
        assertEquals(Optional.empty(), outcome.cause());
        assertEquals(List.of(), outcome.items().values().stream().filter(item -> !item.isInSync()).toList());
        assertEquals(items.length, outcome.items().size());
        final var sets = router.sets();
        return sets.subList(sets.size() - (int) (router.setCount() - before), sets.size());
    }

    public Outcome converge(final DataObject... items) {
        return push(goal(items)).converge();
    }

    /** The problem of the first item, which must have one. */
    public Problem problem(final DataObject... items) {
        return converge(items).items().get(Items.idOf(items[0])).problem().orElseThrow();
    }

    public Push push(final Goal goal) {
        return new Push(PLANNER, new Channel(session, new MibReader(Runnable::run), this::save, habits), goal, snapshot,
            ledger);
    }

    /** Polls, and plans. */
    public Plan check(final DataObject... items) {
        return PLANNER.plan(goal(items), poll(), ledger);
    }

    public List<SetRequest> dryRun(final DataObject... items) throws SnmpException {
        return push(goal(items)).plan().sets(habits);
    }

    /** Adopts the chosen items beside an intent, and keeps the ledger. */
    public Adoption adopt(final Predicate<ItemId> chosen, final DataObject... intent) throws IOException {
        final var adoption = PLANNER.adopt(goal(intent).intent(), poll(), ledger, chosen);
        save(adoption.ledger());
        return adoption;
    }

    public static Goal goal(final DataObject... items) {
        return Goal.of(Items.toIntent(List.of(items)));
    }

    SnmpSession open(final Limits limits) {
        return client.open(new SnmpTarget("127.0.0.1", router.port(), new Credentials.Community(Secret.of("private")))
            .withLimits(limits));
    }

    /** The session that waits long enough for any machine. */
    SnmpSession patient() {
        return patient;
    }

    void use(final SnmpSession other) {
        session = other;
    }

    void breakJournal() {
        journalFails = true;
    }

    private MibSnapshot poll() {
        snapshot = TestMibs.read(patient, snapshot);
        return snapshot;
    }

    private void save(final Ledger next) throws IOException {
        if (journalFails) {
            throw new IOException("The disk is full");
        }
        ledger = Ledger.of(next.toBinding(router.name()));
        assertEquals(next, ledger);
    }

    @Override
    public void close() throws IOException {
        client.close();
        if (ownLab.isPresent()) {
            ownLab.orElseThrow().close();
        }
    }
}
