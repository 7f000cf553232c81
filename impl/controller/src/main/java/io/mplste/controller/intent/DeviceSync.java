/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.mib.plan.Goal;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.ItemReport;
import io.mplste.mib.plan.Items;
import io.mplste.mib.plan.Ledger;
import io.mplste.mib.plan.Outcome;
import io.mplste.mib.plan.Plan;
import io.mplste.mib.plan.Problem;
import io.mplste.mib.plan.Push;
import io.mplste.mib.plan.SentSet;
import io.mplste.snmp.SnmpException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;

/** Keeps one router in sync with its intent. Confined to the device's turn. */
final class DeviceSync {
    /** All that a comparison depends on. While it stays the same, so does the result. */
    private record Basis(DeviceView view, DeviceSettings settings, Routed routed, Ledger ledger) {
    }

    private final Services services;
    private final DeviceBoard board;
    private final Retries retries = new Retries(System::nanoTime);
    private @Nullable Basis basis;
    private Map<ItemId, ItemSync> findings = Map.of();

    DeviceSync(final Services services, final DeviceBoard board) {
        this.services = services;
        this.board = board;
    }

    DeviceBoard board() {
        return board;
    }

    /** When to run again although nothing happens. */
    Optional<Duration> retryDelay() {
        return retries.delay();
    }

    /** Forgets what the router refused, so that the next run finds out anew. */
    void startOver() {
        retries.clear();
        basis = null;
    }

    /** Compares the router's last read with the intent, writes what is due, and returns once the status is readable. */
    void run(final ManagedDevice device, final Stored stored) {
        final var view = device.view();
        if (!view.isReachable()) {
            startOver();
            board.postpone(Pusher.whyUnreachable(view)).join();
            return;
        }
        final var routed = Routed.of(services.router().route(List.of(stored.intent())), device.name());
        final var last = basis;
        final boolean edited = last != null && !Items.of(last.routed.intent()).equals(Items.of(routed.intent()));
        if (edited || last != null
                && (view.mibs().restartedSince(last.view.mibs()) || !last.settings.equals(device.settings()))) {
            retries.clear();
        }
        final var now = new Basis(view, device.settings(), routed, stored.ledger());
        // Among others, this passes over the read that follows a push, which could otherwise start the next one
        if (retries.releaseDue() || last == null || view != last.view || !now.equals(last)) {
            basis = converge(device, stored, now, edited);
        }
        board.report(stored.intent(), findings).join();
    }

    private Basis converge(final ManagedDevice device, final Stored stored, final Basis now, final boolean edited) {
        final var plan = services.pusher().planner().plan(goal(now), now.view.mibs(), now.ledger);
        findings = findings(plan.items(), now);
        // An edit gets a fresh read, since it may name what the router has had only since the last poll
        if (!plan.needsPush() && (!edited || plan.problems().isEmpty())) {
            return now;
        }
        // Settings that were changed just before the intent must hold for it
        final var current = new Basis(now.view, services.device(device.name()).settings(), now.routed, now.ledger);
        if (current.settings.requireMonitorOnly()) {
            findings = findings(plan.items(), current);
            return current;
        }
        return services.pusher().prepare(device, goal(current), now.ledger,
                ledger -> services.store().save(device.name(), ledger))
            .map(push -> {
                push(push, stored, current);
                return new Basis(Pusher.showEffect(device, push).join(), current.settings, now.routed, push.ledger());
            }).orElse(current);
    }

    private void push(final Push push, final Stored stored, final Basis now) {
        final Plan first;
        try {
            first = push.plan();
        } catch (SnmpException e) {
            putOff(String.valueOf(e.getMessage()));
            return;
        }
        // Drift is told before it is repaired
        board.report(stored.intent(), findings(first.items(), now));
        final var outcome = push.converge();
        findings = findings(outcome.items(), now);
        if (outcome.failure().isPresent()) {
            putOff(outcome.failure().orElseThrow());
        }
        // What planning alone finds wrong costs no SET, and is looked at again after every read
        final var refused = Maps.filterKeys(outcome.problems(), id -> !first.problems().containsKey(id));
        retries.hold(refused);
        if (outcome.isSuccess()) {
            retries.clear();
        }
        if (!push.sent().isEmpty()) {
            audit(stored.name(), first, push.sent(), new Outcome(outcome.items(), refused, outcome.failure()));
        }
    }

    private void audit(final String device, final Plan plan, final List<SentSet> sent, final Outcome outcome) {
        final boolean repair = plan.steps().stream().map(step -> plan.items().get(step.item()))
            .allMatch(report -> report != null && report.state() == ItemState.Drifted);
        final var entry = AuditTrail.describe(device, repair ? Record.Origin.Repair : Record.Origin.Edit, sent);
        outcome.cause().ifPresent(cause -> entry.setOutcome(Record.Outcome.Failed).setReason(cause));
        services.audit().append(entry);
    }

    /** The push broke off: what it had yet to write waits for the next attempt. */
    private void putOff(final String reason) {
        final var waiting = Maps.filterValues(findings, finding -> finding.state() == ItemState.Pending
            || finding.state() == ItemState.Drifted).keySet();
        retries.hold(Maps.toMap(waiting, id -> new Problem(Problem.Cause.UNAVAILABLE, reason)));
        findings = Map.copyOf(Maps.transformEntries(findings, (id, finding) ->
            waiting.contains(id) ? new ItemSync(id.kind(), id.name(), ItemState.Pending, reason) : finding));
    }

    private Goal goal(final Basis now) {
        final var goal = now.routed.goal(retries.held());
        return now.settings.requireOnDrift() == DeviceSettings.OnDrift.Report ? goal.since(now.ledger.applied()) : goal;
    }

    private static Map<ItemId, ItemSync> findings(final Map<ItemId, ItemReport> reports, final Basis now) {
        return Map.copyOf(Maps.transformEntries(reports, (id, report) -> {
            final var reason = report.reason().orElseGet(() -> now.routed.remarks().getOrDefault(id, ""));
            return report.state() == ItemState.Pending && now.settings.requireMonitorOnly()
                ? new ItemSync(id.kind(), id.name(), ItemState.ReadOnly, "The device is monitor-only, and " + reason)
                : new ItemSync(id.kind(), id.name(), report.state(), reason);
        }));
    }
}
