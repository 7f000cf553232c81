/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.store.OperationalStore;
import io.mplste.controller.support.Workers;
import io.mplste.mib.dialect.DialectWarnings;
import io.mplste.mib.dialect.ted.TedDialects;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.schema.MibTable;
import io.mplste.te.ted.TedSources;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the reads of all devices, tells each whether it is a TED source, and has the merged TED published. */
@Component(service = TedView.class, immediate = true)
public final class TedService implements TedView, DeviceListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TedService.class);

    private final ExecutorService thread = Workers.serial("mplste-ted");
    private final TedPublisher publisher;
    private final Registration registration;

    // Confined to the thread
    private final TedSources sources = new TedSources();
    private final Map<String, Followed> devices = new HashMap<>();
    private Set<String> told = Set.of();

    /**
     * A device, and how far its reads have been looked at.
     *
     * @param tedTables the state of each of its TED tables
     */
    private record Followed(ManagedDevice device, List<TableRead> tedTables) {
    }

    /** Tells a read that covered a table from one that left it as it was. */
    private record TableRead(MibTable table, ReadState state, Optional<Instant> at) {
    }

    @Activate
    public TedService(@Reference final Inventory inventory, @Reference final OperationalStore store,
            @Reference final BindingNormalizedNodeSerializer serializer) {
        publisher = new TedPublisher(sources::merge, new TedWriter(store, serializer), thread);
        thread.execute(publisher::invalidate);
        registration = inventory.addListener(this);
        inventory.devices().forEach(device -> thread.execute(() -> {
            // It may have been read, or removed, since the listener was added
            if (!devices.containsKey(device.name()) && inventory.find(device.name()).orElse(null) == device) {
                follow(device, device.view());
            }
        }));
    }

    @Override
    public Ted current() {
        return publisher.current();
    }

    @Override
    public Registration addListener(final BiFunction<Ted, Ted, CompletionStage<?>> listener) {
        return publisher.addListener(listener);
    }

    @Override
    public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return CompletableFuture.supplyAsync(() -> follow(device, after), thread).thenCompose(Function.identity())
            .thenComposeAsync(confirmed -> publisher.published(), thread)
            .whenComplete((done, failure) -> {
                if (failure != null && !thread.isShutdown()) {
                    LOG.error("Could not update the TED after reading {}", device.name(), failure);
                }
            });
    }

    @Override
    public void onRemoved(final ManagedDevice device) {
        thread.execute(() -> {
            final var followed = devices.get(device.name());
            if (followed != null && followed.device() == device) {
                forget(device.name());
                settle();
            }
        });
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        thread.execute(publisher::withdraw);
        MoreExecutors.shutdownAndAwaitTermination(thread, Duration.ofSeconds(10));
    }

    /** Takes in one read. The result completes once the sources that it disputes have been read again. */
    private CompletableFuture<?> follow(final ManagedDevice device, final DeviceView view) {
        final var name = device.name();
        var known = devices.get(name);
        if (known != null && known.device() != device) {
            // Deleted and added again, with the news of the first still to come
            forget(name);
            known = null;
        }
        final var mibs = view.mibs();
        final var tables = TedDialects.tables(mibs).stream()
            .map(data -> new TableRead(data.table(), data.state(), mibs.readAt(data.table()))).toList();
        devices.put(name, new Followed(device, tables));

        final boolean able = view.isReachable() && !tables.isEmpty();
        final boolean covered = known == null || !known.tedTables().equals(tables);
        sources.polled(name, view.network().map(Device::getRouterId).orElse(null), able);
        var disputed = Set.<String>of();
        if (able && has(tables, ReadState.FAILED)) {
            if (covered || told.contains(name)) {
                sources.failed(name);
            }
        } else if (able && covered && !has(tables, ReadState.SKIPPED)) {
            disputed = sources.read(name, TedDialects.read(mibs, new DialectWarnings(mibs.schema())));
        }
        settle();
        return CompletableFuture.allOf(disputed.stream().filter(told::contains).map(devices::get)
            .map(other -> other.device().refresh(Lists.transform(other.tedTables(), TableRead::table))
                // It was removed meanwhile, and its share with it
                .exceptionally(failure -> null))
            .toArray(CompletableFuture<?>[]::new));
    }

    private void forget(final String name) {
        devices.remove(name);
        sources.removed(name);
        told = ImmutableSet.copyOf(Sets.difference(told, Set.of(name)));
    }

    private void settle() {
        if (sources.settle()) {
            publisher.invalidate();
        }
        final var chosen = sources.sources();
        Sets.symmetricDifference(told, chosen)
            .forEach(name -> devices.get(name).device().setTedSource(chosen.contains(name)));
        told = chosen;
    }

    private static boolean has(final List<TableRead> tables, final ReadState state) {
        return tables.stream().anyMatch(table -> table.state() == state);
    }
}
