/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.text.LogSanitizer;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.retry.RetryScheduler;
import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.Southbound;
import io.mplste.spi.StateKind;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a {@link PolledDevice} or, if another member has it, a {@link RemoteDevice} for each configured device. */
@Component(service = DeviceInventory.class, immediate = true)
public final class DeviceManager
        implements DeviceInventory, PolledDevice.Owner, ControllerCluster.DeviceHost, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DeviceManager.class);
    private static final InstanceIdentifier<Devices> DEVICES = InstanceIdentifier.create(Devices.class);

    private final DataBroker broker;
    private final CredentialSource credentials;
    private final OperationalStore store;
    private final Southbound southbound;
    private final ControllerCluster cluster;
    private final RereadDispatcher rereads;
    private final RemoteStateCache remoteState;
    private final Map<String, KnownDevice> known = new ConcurrentHashMap<>();
    private final Map<String, PolledDevice> local = new ConcurrentHashMap<>();
    /** Deleted devices whose data may still be in the operational datastore. */
    private final Set<String> withdrawing = ConcurrentHashMap.newKeySet();
    private final ExecutorService worker = NamedExecutors.serial("mplste-inventory");
    private final RetryScheduler retries = new RetryScheduler("mplste-inventory-retry", this::startOrStop);
    private final PollScheduler scheduler = new PollScheduler();
    private final ListenerList<DeviceListener> listeners = new ListenerList<>();
    private final List<Registration> registrations;

    @Activate
    public DeviceManager(@Reference final DataBroker broker, @Reference final OperationalStore store,
            @Reference final CredentialSource credentials, @Reference final Southbound southbound,
            @Reference final ClusterService clusters) {
        this.broker = broker;
        this.credentials = credentials;
        this.store = store;
        this.southbound = southbound;
        cluster = clusters.cluster();
        rereads = new RereadDispatcher(this, cluster);
        // A member that hears late of a device's deletion can withdraw the data of one that was added again
        remoteState = new RemoteStateCache(broker, name -> worker.execute(() -> republish(name)));
        if (cluster.isClustered()) {
            remoteState.start();
        }
        registrations = List.of(
            credentials.addListener(this::onCredentials),
            broker.registerTreeChangeListener(
                DataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, DEVICES.child(Device.class)),
                changes -> changes.forEach(
                    change -> startOrStop(change.getRootPath().path().firstKeyOf(Device.class).getName()))),
            cluster.registerDeviceHost(this), rereads);
    }

    @Override
    public Collection<ManagedDevice> devices() {
        return Collections.unmodifiableCollection(local.values());
    }

    @Override
    public Collection<KnownDevice> everyDevice() {
        return Collections.unmodifiableCollection(known.values());
    }

    @Override
    public boolean isKnown(final String name) {
        return known.containsKey(name);
    }

    @Override
    public Optional<KnownDevice> findKnown(final String name) {
        return Optional.ofNullable(known.get(name));
    }

    @Override
    public Optional<ManagedDevice> find(final String name) {
        return Optional.ofNullable(local.get(name));
    }

    @Override
    public CompletableFuture<ManagedDevice> require(final String name) {
        return CompletableFuture.supplyAsync(() -> {
            reload(name);
            return find(name).orElseThrow(() -> known.containsKey(name)
                ? new ServiceException(ErrorTag.RESOURCE_DENIED, "Device '" + name + "' has moved to another member")
                : new ServiceException(ErrorTag.DATA_MISSING, "No device is named '" + name + "'"));
        }, worker);
    }

    @Override
    public Registration addListener(final DeviceListener listener) {
        return listeners.add(listener);
    }

    @Override
    public boolean isLocal(final String device) {
        return cluster.isLocal(device);
    }

    @Override
    public void onChanged(final String device, final StateKind kind) {
        rereads.request(device, kind);
    }

    @Override
    public CompletableFuture<Void> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return listeners.notifyEachAsync(listener -> listener.onRead(device, before, after));
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(known.keySet());
    }

    @Override
    public CompletableFuture<Void> startOrStop(final String name) {
        return completedFuture(name).thenComposeAsync(this::reload, worker).whenComplete((done, failure) -> {
            if (failure == null) {
                retries.succeeded(name);
            } else if (!worker.isShutdown()) {
                LOG.warn("Device {} could not be brought up to date, and is tried again: {}",
                    LogSanitizer.sanitize(name), CompletableFutures.cause(failure).toString());
                retries.failed(name);
            }
        });
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        remoteState.close();
        retries.close();
        worker.shutdownNow();
        MoreExecutors.shutdownAndAwaitTermination(worker, Duration.ofSeconds(10));
        List.copyOf(known.keySet()).forEach(this::stop);
        // In a cluster the others carry on from this data
        if (cluster.members().size() <= 1) {
            known.keySet().forEach(name -> publisherOf(name).withdraw());
        }
        scheduler.close();
    }

    private void onCredentials(final String changed) {
        known.values().stream().filter(device -> CredentialSource.isUsedBy(changed, device.settings()))
            .forEach(device -> startOrStop(device.name()));
    }

    /** Reads the datastore instead of trusting a change event, so that late events cannot bring old settings back. */
    private CompletableFuture<Void> reload(final String name) {
        if (local.containsKey(name) && !cluster.isLocal(name)) {
            // First, since a member that has lost a device may have lost the datastore too
            return becomeRemote(local.get(name).config());
        }
        final var settings = readSettings(name);
        if (settings.isEmpty()) {
            return remove(name);
        }
        withdrawing.remove(name);
        final var config = credentials.configOf(settings.orElseThrow());
        if (!cluster.isLocal(name)) {
            return becomeRemote(config);
        }
        if (local.containsKey(name)) {
            local.get(name).configure(config);
        } else {
            if (stop(name)) {
                store.invalidateCache();
            }
            final var device = new PolledDevice(config, remoteState.find(name).filter(any -> known.containsKey(name)),
                this, southbound, scheduler, publisherOf(name));
            local.put(name, device);
            known.put(name, device);
            device.start();
        }
        return completedFuture(null);
    }

    private CompletableFuture<Void> becomeRemote(final ConnectionConfig config) {
        final var name = config.settings().requireName();
        final boolean wasLocal = local.containsKey(name);
        stop(name);
        known.put(name, new RemoteDevice(config.settings(), remoteState,
            southbound.listen(config, kind -> onChanged(name, kind))));
        return wasLocal ? listeners.notifyEachAsync(listener -> listener.onHandedOver(name)) : completedFuture(null);
    }

    /** Every member clears up, since the one that had the device may be gone. */
    private CompletableFuture<Void> remove(final String name) {
        final boolean wasKnown = stop(name);
        if (wasKnown) {
            known.remove(name);
            withdrawing.add(name);
        }
        final CompletableFuture<Void> withdrawn = withdrawing.contains(name)
            ? publisherOf(name).withdraw().thenRunAsync(() -> withdrawing.remove(name), worker)
            : completedFuture(null);
        if (wasKnown) {
            listeners.notifyEach(listener -> listener.onRemoved(name));
        }
        return withdrawn;
    }

    private void republish(final String name) {
        Optional.ofNullable(local.get(name)).ifPresent(device -> {
            store.invalidateCache();
            device.republish();
        });
    }

    private Optional<Device> readSettings(final String name) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return CompletableFutures.toCompletable(transaction.read(LogicalDatastoreType.CONFIGURATION,
                DEVICES.child(Device.class, new DeviceKey(name)))).join();
        }
    }

    private DevicePublisher publisherOf(final String name) {
        return new DevicePublisher(name, store, southbound.rawDataPath(name));
    }

    /** Tells whether there was such a device. */
    private boolean stop(final String name) {
        Optional.ofNullable(local.remove(name)).ifPresent(PolledDevice::stop);
        if (known.get(name) instanceof RemoteDevice remote) {
            remote.notifications().close();
        }
        return known.containsKey(name);
    }
}
