/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/**
 * The status of one device's items. A finding counts only for the version of the item that was compared, so an edit
 * never shows the status of what it replaced.
 */
final class IntentStatusTracker {
    private static final String UNWRITTEN = "Not written yet";

    private final String device;
    private final OperationalStore store;
    private final ListenerList<IntentListener> listeners;
    private final Map<IntentItemId, ItemSyncStatus> findings = new TreeMap<>();
    private final Set<IntentItemId> drifted = new HashSet<>();
    private final Map<IntentItemId, DataObject> items = new LinkedHashMap<>();
    private boolean hasIntent;
    private String remark = "";
    private CompletableFuture<Void> published = completedFuture(null);

    IntentStatusTracker(final String device, final OperationalStore store,
            final ListenerList<IntentListener> listeners) {
        this.device = device;
        this.store = store;
        this.listeners = listeners;
    }

    /** Takes on the stored intent, or its absence. What it changes is pending. */
    synchronized CompletableFuture<Void> setIntent(final Optional<? extends DeviceIntent> intent) {
        final Map<IntentItemId, DataObject> next = intent.isPresent() ? IntentItems.of(intent.orElseThrow()) : Map.of();
        if (hasIntent == intent.isPresent() && next.equals(items)) {
            return completedFuture(null);
        }
        for (var id : Sets.union(items.keySet(), next.keySet())) {
            if (!Objects.equals(items.get(id), next.get(id))) {
                findings.put(id, new ItemSyncStatus(id.kind(), id.name(), ItemState.Pending,
                    next.containsKey(id) ? UNWRITTEN : "Not removed yet"));
                drifted.remove(id);
            }
        }
        items.clear();
        items.putAll(next);
        hasIntent = intent.isPresent();
        return publish();
    }

    /** Takes on what a comparison of this intent with the router found. */
    synchronized CompletableFuture<Void> report(final DeviceIntent compared,
            final Map<IntentItemId, ItemSyncStatus> found) {
        final var versions = IntentItems.of(compared);
        final var before = Map.copyOf(findings);
        findings.keySet().removeIf(id -> !items.containsKey(id) && !versions.containsKey(id));
        found.forEach((id, finding) -> {
            if (Objects.equals(items.get(id), versions.get(id))) {
                findings.put(id, finding);
                announce(id, finding);
            }
        });
        // Most polls find what the last one did
        if (remark.isEmpty() && findings.equals(before) && !published.isCompletedExceptionally()) {
            return published.copy();
        }
        remark = "";
        return publish();
    }

    /** The router cannot be compared: pending items say why, and the others keep their last status. */
    synchronized CompletableFuture<Void> postpone(final String reason) {
        findings.replaceAll((id, finding) -> finding.state() == ItemState.Pending
            ? new ItemSyncStatus(id.kind(), id.name(), ItemState.Pending, reason) : finding);
        remark = "As last read. " + reason;
        return publish();
    }

    /** Nothing is known of the router any more. */
    synchronized CompletableFuture<Void> reset(final String reason) {
        findings.keySet().retainAll(items.keySet());
        findings.replaceAll((id, finding) -> new ItemSyncStatus(id.kind(), id.name(), ItemState.Pending, reason));
        drifted.clear();
        remark = "";
        return publish();
    }

    synchronized List<ItemSyncStatus> items() {
        return items.keySet().stream().map(findings::get).toList();
    }

    synchronized void withdraw() {
        store.delete(path());
    }

    private void announce(final IntentItemId id, final ItemSyncStatus finding) {
        if (finding.state() == ItemState.Drifted && drifted.add(id)) {
            listeners.notifyEach(listener -> listener.onDrifted(device, finding));
        } else if (finding.state() == ItemState.InSync && drifted.remove(id)) {
            listeners.notifyEach(listener -> listener.onRepaired(device, finding));
        }
    }

    private CompletableFuture<Void> publish() {
        published = write();
        return published.copy();
    }

    private CompletableFuture<Void> write() {
        final var removed = List.copyOf(Maps.filterKeys(findings, id -> !items.containsKey(id)).values());
        if (!hasIntent && removed.isEmpty()) {
            return store.delete(path());
        }
        final var present = new LinkedHashMap<DataObject, ItemSyncStatus>();
        items.forEach((id, item) -> present.put(item, findings.get(id)));
        return store.put(path(), IntentStatusTree.of(device, present, removed, remark));
    }

    private InstanceIdentifier<Device> path() {
        return InstanceIdentifier.create(Intent.class).child(Device.class, IntentStore.empty(device).key());
    }
}
