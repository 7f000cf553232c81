/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.controller.cluster.Channel;
import io.mplste.controller.cluster.Cluster;
import io.mplste.controller.cluster.ClusterService;
import io.mplste.controller.cluster.Codec;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.store.OperationalStore;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.support.LogText;
import io.mplste.controller.support.Workers;
import io.mplste.te.ted.DeviceIdentity;
import io.mplste.te.ted.TedShare;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports each read to the cluster's leader, which computes the TED. The other members follow it in the datastore. */
@Component(service = TedView.class, immediate = true)
public final class TedService implements TedView, DeviceListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TedService.class);

    private final ExecutorService thread = Workers.serial("mplste-ted");
    private final Inventory inventory;
    private final DataBroker broker;
    private final OperationalStore store;
    private final Cluster cluster;
    private final TedPublisher publisher;
    private final Channel<TedReport, Boolean> reports;
    private final Channel<TedOrder, Boolean> orders;
    private final List<Registration> registrations;

    // Confined to the thread
    private final TedReporter reporter = new TedReporter();
    private Optional<TedCoordinator> coordinator = Optional.empty();
    private Optional<Registration> mirror = Optional.empty();
    private Map<String, String> nodeIds = Map.of();

    @Activate
    public TedService(@Reference final Inventory inventory, @Reference final DataBroker broker,
            @Reference final OperationalStore store, @Reference final BindingNormalizedNodeSerializer serializer,
            @Reference final ClusterService clusters) {
        this.inventory = inventory;
        this.broker = broker;
        this.store = store;
        cluster = clusters.cluster();
        publisher = new TedPublisher(() -> coordinator.map(TedCoordinator::merge), new TedWriter(store, serializer),
            thread);
        reports = cluster.open("ted-report", ReportCodec.of(serializer), Codec.FLAG, this::take);
        orders = cluster.open("ted-order", TedOrder.CODEC, Codec.FLAG, this::obey);
        registrations = List.of(reports, orders, cluster.onLeaderChange(() -> thread.execute(this::startOver)),
            inventory.addListener(this), publisher.addListener((before, after) -> tellNodeIds(after)));
        thread.execute(this::startOver);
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
        return CompletableFuture.supplyAsync(() -> report(device, after), thread).thenCompose(Function.identity());
    }

    @Override
    public void onRemoved(final String device) {
        thread.execute(() -> {
            reporter.forget(device);
            // Every member hears of it, and the leader's own word is enough
            coordinator.ifPresent(leader ->
                leader.take(new TedReport(device, DeviceIdentity.UNKNOWN, TedReport.Outcome.REMOVED, TedShare.EMPTY)));
        });
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        thread.execute(() -> {
            mirror.ifPresent(Registration::close);
            if (cluster.members().size() <= 1) {
                publisher.withdraw();
            }
        });
        MoreExecutors.shutdownAndAwaitTermination(thread, Duration.ofSeconds(10));
    }

    /** A new leader knows nothing, so every device reports afresh. */
    private void startOver() {
        mirror.ifPresent(Registration::close);
        if (cluster.isLeader()) {
            mirror = Optional.empty();
            coordinator = Optional.of(new TedCoordinator(publisher,
                order -> orders.ask(cluster.memberOf(order.device()), order), thread));
            store.distrust();
            publisher.invalidate();
        } else {
            coordinator = Optional.empty();
            mirror = Optional.of(broker.registerDataListener(
                DataTreeIdentifier.of(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Ted.class)),
                ted -> Optional.ofNullable(ted).ifPresent(stored -> thread.execute(() -> adopt(stored)))));
        }
        for (var device : inventory.devices()) {
            reporter.forget(device.name());
            report(device, device.view());
        }
    }

    private void adopt(final Ted stored) {
        if (coordinator.isEmpty()) {
            publisher.adopt(stored);
        }
    }

    private CompletableFuture<?> tellNodeIds(final Ted ted) {
        nodeIds = ted.nonnullNode().values().stream().filter(node -> node.getDevice() != null)
            .collect(Collectors.toMap(Node::getDevice, Node::getId, (first, second) -> first));
        return CompletableFuture.allOf(inventory.devices().stream()
            .map(device -> device.setNodeId(nodeIds.get(device.name()))).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<?> report(final ManagedDevice device, final DeviceView view) {
        // A device that has just come from another member has not been told
        device.setNodeId(nodeIds.get(device.name()));
        final var report = reporter.report(device, view);
        return cluster.leader().map(leader -> reports.ask(leader, report)).orElseGet(() -> failedFuture(noLeader()))
            .thenAccept(device::setTedSource)
            .whenCompleteAsync((done, failure) -> {
                if (failure != null) {
                    reporter.forget(device.name());
                    LOG.warn("The TED has not taken in a read of {}: {}", LogText.of(device.name()),
                        RpcFailure.of(failure).getMessage());
                }
            }, thread);
    }

    private CompletableFuture<Boolean> take(final TedReport report) {
        return CompletableFuture.supplyAsync(() -> {
            // A report can be overtaken by the removal of its device
            final var leader = coordinator.orElseThrow(TedService::noLeader);
            return inventory.isKnown(report.device()) ? leader.take(report) : completedFuture(false);
        }, thread).thenCompose(Function.identity());
    }

    private CompletableFuture<Boolean> obey(final TedOrder order) {
        final var device = inventory.find(order.device());
        if (order.kind() == TedOrder.Kind.READ_AGAIN && device.isPresent()) {
            // Through the thread, so that the reply follows the report of that read
            return device.orElseThrow().refreshTed().thenApplyAsync(view -> true, thread);
        }
        device.ifPresent(found -> found.setTedSource(order.kind() == TedOrder.Kind.BE_SOURCE));
        return completedFuture(true);
    }

    private static RpcFailure noLeader() {
        return new RpcFailure(ErrorTag.RESOURCE_DENIED, "The cluster is choosing its leader");
    }
}
