/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.base.Strings;
import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.store.Configuration;
import io.mplste.controller.store.OperationalStore;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.store.RpcReplies;
import io.mplste.controller.support.Workers;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Poll;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps one {@link PolledDevice} for each entry of the configured inventory. */
@Component(service = Inventory.class, immediate = true)
public final class DeviceManager implements Inventory, AutoCloseable {
    private static final InstanceIdentifier<Devices> DEVICES = InstanceIdentifier.create(Devices.class);

    private final DataBroker broker;
    private final CredentialSource credentials;
    private final PollServices services;
    private final Map<String, PolledDevice> devices = new ConcurrentHashMap<>();
    private final ExecutorService worker = Workers.serial("mplste-inventory");
    private final List<Registration> registrations;

    @Activate
    public DeviceManager(@Reference final DataBroker broker, @Reference final OperationalStore store,
            @Reference final CredentialSource credentials, @Reference final RpcProviderService rpcs,
            @Reference final Southbound southbound) {
        this.broker = broker;
        this.credentials = credentials;
        services = new PollServices(southbound, store);
        final Poll poll = input -> RpcReplies.reply(() -> poll(input.requireDevice()));
        registrations = List.of(
            credentials.addListener(this::onCredentials),
            broker.registerTreeChangeListener(
                DataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, DEVICES.child(Device.class)),
                changes -> changes.stream()
                    .map(change -> change.getRootPath().path().firstKeyOf(Device.class).getName())
                    .forEach(name -> worker.execute(() -> follow(name)))),
            rpcs.registerRpcImplementation(poll));
    }

    @Override
    public Collection<ManagedDevice> devices() {
        return Collections.unmodifiableCollection(devices.values());
    }

    @Override
    public Optional<ManagedDevice> find(final String name) {
        return Optional.ofNullable(devices.get(name));
    }

    @Override
    public CompletableFuture<ManagedDevice> require(final String name) {
        return current(name).thenApply(Function.identity());
    }

    @Override
    public Registration addListener(final DeviceListener listener) {
        return services.listeners().add(listener);
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        worker.shutdownNow();
        MoreExecutors.shutdownAndAwaitTermination(worker, Duration.ofSeconds(10));
        devices.values().forEach(PolledDevice::stop);
        services.close();
    }

    private CompletableFuture<PollOutput> poll(final String name) {
        return current(name).thenCompose(PolledDevice::pollAndSettle).thenApply(view ->
            new PollOutputBuilder().setState(view.state()).setReason(Strings.emptyToNull(view.reason())).build());
    }

    private CompletableFuture<PolledDevice> current(final String name) {
        return CompletableFuture.supplyAsync(() -> follow(name).orElseThrow(
            () -> new RpcFailure(ErrorTag.DATA_MISSING, "No device is named '" + name + "'")), worker);
    }

    private void onCredentials(final String changed) {
        worker.execute(() -> devices.values().stream()
            .filter(device -> changed.equals(device.settings().getCredentials()))
            .forEach(device -> follow(device.name())));
    }

    /** Reads the datastore instead of trusting a change event, so that late events cannot bring old settings back. */
    private Optional<PolledDevice> follow(final String name) {
        final var settings = Configuration.read(broker, DEVICES.child(Device.class, new DeviceKey(name)));
        if (settings.isEmpty()) {
            Optional.ofNullable(devices.remove(name)).ifPresent(PolledDevice::remove);
            return Optional.empty();
        }
        final var access = Access.of(settings.orElseThrow(), credentials, services.southbound().codec());
        final var device = devices.computeIfAbsent(name, key -> new PolledDevice(access, services));
        device.configure(access);
        return Optional.of(device);
    }
}
