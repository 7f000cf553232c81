/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.text.LogSanitizer;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.controller.retry.RetryScheduler;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a device's {@link DeviceReconciler} after each read, after each edit of its intent, and when a retry is due. */
final class IntentReconciler implements DeviceListener, IntentView, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(IntentReconciler.class);

    private final DeviceInventory inventory;
    private final TunnelRouter router;
    private final IntentStore store;
    private final AuditTrail audit;
    private final PerDeviceExecutor executor;
    private final OperationalStore operational;
    private final ListenerList<IntentListener> listeners = new ListenerList<>();
    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-retry");
    private final Map<String, DeviceReconciler> devices = new ConcurrentHashMap<>();
    private final Map<String, Future<?>> retries = new ConcurrentHashMap<>();
    /** For runs that failed in the controller. A device that is deleted or idle has no next poll to wait for. */
    private final RetryScheduler reruns = new RetryScheduler("mplste-reconcile-retry", this::reconcile);
    // Guarded by this
    private final Map<String, CompletableFuture<Void>> waiting = new HashMap<>();

    IntentReconciler(final DeviceInventory inventory, final TunnelRouter router, final IntentStore store,
            final AuditTrail audit, final PerDeviceExecutor executor, final OperationalStore operational) {
        this.inventory = inventory;
        this.router = router;
        this.store = store;
        this.audit = audit;
        this.executor = executor;
        this.operational = operational;
    }

    /** Completes after a run that starts after this call. At most one waits for each device. */
    synchronized CompletableFuture<Void> reconcile(final String device) {
        return waiting.computeIfAbsent(device, name -> executor.execute(List.of(name), () -> {
            started(name);
            runLogged(name);
            return null;
        })).copy();
    }

    /** Makes the device's next run try again what the router had refused. The caller must hold the device. */
    void resetRetries(final String device) {
        Optional.ofNullable(devices.get(device)).ifPresent(DeviceReconciler::resetRetries);
    }

    /** Shows an edit as pending at once, though the device may be busy. */
    CompletableFuture<Void> onEdit(final String device, final Optional<? extends DeviceIntent> intent) {
        final var reconciler = devices.get(device);
        final CompletableFuture<Void> shown = reconciler == null ? completedFuture(null)
            : reconciler.statusTracker().setIntent(intent);
        reconcile(device);
        return shown;
    }

    @Override
    public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return reconcile(device.name());
    }

    @Override
    public void onRemoved(final String device) {
        onHandedOver(device);
    }

    @Override
    public CompletionStage<?> onHandedOver(final String device) {
        return reconcile(device);
    }

    @Override
    public List<ItemSyncStatus> items(final String device) {
        return Optional.ofNullable(devices.get(device)).map(reconciler -> reconciler.statusTracker().items())
            .orElse(List.of());
    }

    @Override
    public Registration addListener(final IntentListener listener) {
        return listeners.add(listener);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        reruns.close();
        devices.values().forEach(reconciler -> reconciler.statusTracker().withdraw());
    }

    private synchronized void started(final String device) {
        waiting.remove(device);
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void runLogged(final String name) {
        try {
            run(name);
            reruns.succeeded(name);
        } catch (IOException | RuntimeException e) {
            LOG.error("The intent of device {} could not be reconciled", LogSanitizer.sanitize(name), e);
            reruns.failed(name);
            resetRetries(name);
            Optional.ofNullable(devices.get(name)).ifPresent(reconciler ->
                reconciler.statusTracker().postpone("The controller failed, see its log: "
                    + CompletableFutures.cause(e)));
        }
    }

    private void run(final String name) throws IOException {
        Optional.ofNullable(retries.remove(name)).ifPresent(retry -> retry.cancel(false));
        // The configuration decides, not the inventory, which may lag: a deleted device's rows must stay
        final var stored = store.read(name);
        final var device = inventory.find(name).filter(any -> stored.configured());
        if (stored.isBlank() || !stored.configured() && !stored.hasIntent()) {
            drop(stored);
        } else if (!stored.configured()) {
            final var reconciler = reconcilerOf(stored);
            reconciler.resetRetries();
            router.forget(name);
            reconciler.statusTracker().reset("No device is named '" + name + "'").join();
        } else if (device.isPresent()) {
            final var reconciler = reconcilerOf(stored);
            reconciler.run(device.orElseThrow(), stored);
            reconciler.retryDelay().ifPresent(delay ->
                retries.put(name, timer.schedule(() -> reconcile(name), delay.toNanos(), TimeUnit.NANOSECONDS)));
        } else if (devices.remove(name) != null) {
            // Another member of the cluster has the device, and publishes its status
            router.forget(name);
        }
    }

    private DeviceReconciler reconcilerOf(final StoredIntent stored) {
        final var reconciler = devices.computeIfAbsent(stored.name(),
            name -> new DeviceReconciler(inventory, router, store, audit,
                new IntentStatusTracker(name, operational, listeners)));
        reconciler.statusTracker().setIntent(Optional.of(stored.intent()).filter(any -> stored.hasIntent()));
        return reconciler;
    }

    /** With neither a device nor intent, the rows are given up: else adding the device again would destroy them. */
    private void drop(final StoredIntent stored) throws IOException {
        if (!stored.ownership().isEmpty()) {
            store.release(stored.name());
        }
        final var reconciler = devices.get(stored.name());
        if (reconciler != null) {
            router.forget(stored.name());
            reconciler.statusTracker().setIntent(Optional.empty());
            reconciler.statusTracker().reset("").join();
            devices.remove(stored.name());
        }
    }
}
