/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import io.mplste.spi.PlannedChange;
import io.mplste.spi.SyncTarget;
import io.mplste.spi.TransactionResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;

/** Keeps one router in sync with its intent. The {@link PerDeviceExecutor} runs its calls one at a time. */
final class DeviceReconciler {
    /** All that a comparison depends on. While it stays the same, so does the result. */
    private record ComparisonInput(DeviceView view, DeviceSettings settings, RoutedIntent routed,
            DeviceOwnership ownership) {
    }

    private final DeviceInventory inventory;
    private final TunnelRouter router;
    private final IntentStore store;
    private final AuditTrail audit;
    private final IntentStatusTracker statusTracker;
    private final ItemRetryBackoff retries = new ItemRetryBackoff(System::nanoTime);
    private @Nullable ComparisonInput lastInput;
    private Map<IntentItemId, ItemSyncStatus> findings = Map.of();

    DeviceReconciler(final DeviceInventory inventory, final TunnelRouter router, final IntentStore store,
            final AuditTrail audit, final IntentStatusTracker statusTracker) {
        this.inventory = inventory;
        this.router = router;
        this.store = store;
        this.audit = audit;
        this.statusTracker = statusTracker;
    }

    IntentStatusTracker statusTracker() {
        return statusTracker;
    }

    /** When to run again although nothing happens. */
    Optional<Duration> retryDelay() {
        return retries.delay();
    }

    /** Forgets what the router refused, so that the next run finds out anew. */
    void resetRetries() {
        retries.clear();
        lastInput = null;
    }

    /** Compares the router's last read with the intent, writes what is due, and returns once the status is readable. */
    void run(final ManagedDevice device, final StoredIntent stored) {
        final var view = device.view();
        if (!view.isReachable()) {
            resetRetries();
            statusTracker.postpone(view.whyUnreachable()).join();
            return;
        }
        final var routed = RoutedIntent.of(router.route(List.of(stored.intent())), device.name());
        final var last = lastInput;
        final boolean edited = last != null
            && !IntentItems.of(last.routed.intent()).equals(IntentItems.of(routed.intent()));
        if (edited || last != null && (view.restartedSince(last.view) || !last.settings.equals(device.settings()))) {
            retries.clear();
        }
        final var now = new ComparisonInput(view, device.settings(), routed, stored.ownership());
        // Among others, this passes over the read that follows a change, which could otherwise start the next one
        if (retries.releaseDue() || last == null || view != last.view || !now.equals(last)) {
            lastInput = converge(device, stored, now, edited);
        }
        statusTracker.report(stored.intent(), findings).join();
    }

    private ComparisonInput converge(final ManagedDevice device, final StoredIntent stored,
            final ComparisonInput now, final boolean edited) {
        final var plan = now.view.snapshot().orElseThrow().plan(target(now), now.ownership);
        findings = findings(plan.items(), now);
        // An edit gets a fresh read, since it may name what the router has had only since the last poll
        if (!plan.hasChanges() && (!edited || plan.problems().isEmpty())) {
            return now;
        }
        // Settings that were changed just before the intent must hold for it
        final var current = new ComparisonInput(now.view, inventory.require(device.name()).join().settings(),
            now.routed, now.ownership);
        if (current.settings.requireMonitorOnly()) {
            findings = findings(plan.items(), current);
            return current;
        }
        return device.connection()
            .prepare(target(current), now.ownership, ownership -> store.save(device.name(), ownership))
            .map(change -> {
                write(change, stored, current);
                return new ComparisonInput(ProvisioningReads.refreshAfter(device, change).join(), current.settings,
                    now.routed, change.ownership());
            }).orElse(current);
    }

    private void write(final DeviceChange change, final StoredIntent stored, final ComparisonInput now) {
        final PlannedChange first;
        try {
            first = change.plan();
        } catch (DeviceUnavailableException e) {
            defer(String.valueOf(e.getMessage()));
            return;
        }
        // Drift is reported before it is repaired
        statusTracker.report(stored.intent(), findings(first.items(), now));
        final var outcome = change.converge();
        findings = findings(outcome.items(), now);
        if (outcome.failure().isPresent()) {
            defer(outcome.failure().orElseThrow());
        }
        // What planning alone finds wrong costs no write, and is looked at again after every read
        final var refused = Maps.filterKeys(outcome.problems(), id -> !first.problems().containsKey(id));
        retries.hold(refused);
        if (outcome.isSuccess()) {
            retries.clear();
        }
        if (change.writeCount() > 0) {
            audit(stored.name(), first, change, new TransactionResult(outcome.items(), refused, outcome.failure()));
        }
    }

    private void audit(final String device, final PlannedChange plan, final DeviceChange change,
            final TransactionResult outcome) {
        final boolean repair = plan.itemsToWrite().stream().map(plan.items()::get)
            .allMatch(report -> report != null && report.state() == ItemState.Drifted);
        final var entry = AuditTrail.describe(device, repair ? Record.Origin.Repair : Record.Origin.Edit, change);
        outcome.cause().ifPresent(cause -> entry.setOutcome(Record.Outcome.Failed).setReason(cause));
        audit.append(entry);
    }

    /** The change broke off: what it had yet to write waits for the next attempt. */
    private void defer(final String reason) {
        final var waiting = Maps.filterValues(findings, finding -> finding.state() == ItemState.Pending
            || finding.state() == ItemState.Drifted).keySet();
        retries.hold(Maps.toMap(waiting, id -> new ItemProblem(ItemProblem.Cause.UNAVAILABLE, reason)));
        findings = Map.copyOf(Maps.transformEntries(findings, (id, finding) ->
            waiting.contains(id) ? new ItemSyncStatus(id.kind(), id.name(), ItemState.Pending, reason) : finding));
    }

    private SyncTarget target(final ComparisonInput now) {
        final var target = now.routed.target(retries.held());
        return now.settings.requireOnDrift() == DeviceSettings.OnDrift.Report ? target.since(now.ownership.applied())
            : target;
    }

    private static Map<IntentItemId, ItemSyncStatus> findings(final Map<IntentItemId, ItemSyncReport> reports,
            final ComparisonInput now) {
        return Map.copyOf(Maps.transformEntries(reports, (id, report) -> {
            final var reason = report.reason().orElseGet(() -> now.routed.remarks().getOrDefault(id, ""));
            return report.state() == ItemState.Pending && now.settings.requireMonitorOnly()
                ? new ItemSyncStatus(id.kind(), id.name(), ItemState.ReadOnly,
                    "The device is monitor-only, and " + reason)
                : new ItemSyncStatus(id.kind(), id.name(), report.state(), reason);
        }));
    }
}
