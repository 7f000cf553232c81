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
import io.mplste.api.ServiceException;
import io.mplste.api.TedService;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.common.text.LogSanitizer;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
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
@Component(service = {TedService.class, TedView.class}, immediate = true)
public final class TedManager implements TedView, DeviceListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TedManager.class);

    private final ExecutorService thread = NamedExecutors.serial("mplste-ted");
    private final DeviceInventory inventory;
    private final DataBroker broker;
    private final OperationalStore store;
    private final ControllerCluster cluster;
    private final TedPublisher publisher;
    private final RequestChannel<TedReport, Boolean> reports;
    private final RequestChannel<TedSourceCommand, Boolean> commands;
    private final List<Registration> registrations;

    // Confined to the thread
    private final TedReporter reporter = new TedReporter();
    private Optional<TedCoordinator> coordinator = Optional.empty();
    private Optional<Registration> mirror = Optional.empty();
    private Map<String, String> nodeIds = Map.of();

    @Activate
    public TedManager(@Reference final DeviceInventory inventory, @Reference final DataBroker broker,
            @Reference final OperationalStore store, @Reference final BindingNormalizedNodeSerializer serializer,
            @Reference final ClusterService clusters) {
        this.inventory = inventory;
        this.broker = broker;
        this.store = store;
        cluster = clusters.cluster();
        publisher = new TedPublisher(() -> coordinator.map(TedCoordinator::merge), new TedWriter(store, serializer),
            thread);
        reports = cluster.openChannel("ted-report", TedReportCodec.of(serializer), MessageCodec.FLAG, this::receive);
        commands = cluster.openChannel("ted-order", TedSourceCommand.CODEC, MessageCodec.FLAG, this::execute);
        registrations = List.of(reports, commands, cluster.onLeaderChange(() -> thread.execute(this::onLeaderChanged)),
            inventory.addListener(this), publisher.addListener((before, after) -> assignNodeIds(after)));
        thread.execute(this::onLeaderChanged);
    }

    @Override
    public Ted current() {
        return publisher.current();
    }

    @Override
    public Registration addAwaitedListener(final BiFunction<Ted, Ted, CompletionStage<?>> listener) {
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
            // Every member sees the removal, so no report needs to be sent to the leader
            coordinator.ifPresent(leader -> leader.receive(
                new TedReport(device, DeviceIdentity.UNKNOWN, TedReport.Outcome.REMOVED, DeviceTed.EMPTY)));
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

    /** A new leader starts without state, so every device is reported again in full. */
    private void onLeaderChanged() {
        mirror.ifPresent(Registration::close);
        if (cluster.isLeader()) {
            mirror = Optional.empty();
            coordinator = Optional.of(new TedCoordinator(publisher,
                command -> commands.send(cluster.ownerOf(command.device()), command), thread));
            store.invalidateCache();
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

    private CompletableFuture<?> assignNodeIds(final Ted ted) {
        nodeIds = ted.nonnullNode().values().stream().filter(node -> node.getDevice() != null)
            .collect(Collectors.toMap(Node::getDevice, Node::getId, (first, second) -> first));
        return CompletableFuture.allOf(inventory.devices().stream()
            .map(device -> device.setNodeId(nodeIds.get(device.name()))).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<?> report(final ManagedDevice device, final DeviceView view) {
        // A device that was just handed over by another member has no node ID yet
        device.setNodeId(nodeIds.get(device.name()));
        final var report = reporter.report(device, view);
        return cluster.leader().map(leader -> reports.send(leader, report)).orElseGet(() -> failedFuture(noLeader()))
            .thenAccept(device::setTedSource)
            .whenCompleteAsync((done, failure) -> {
                if (failure != null) {
                    reporter.forget(device.name());
                    LOG.warn("The TED has not taken in a read of {}: {}", LogSanitizer.sanitize(device.name()),
                        ServiceCalls.toServiceException(failure).getMessage());
                }
            }, thread);
    }

    private CompletableFuture<Boolean> receive(final TedReport report) {
        return CompletableFuture.supplyAsync(() -> {
            // A report can be overtaken by the removal of its device
            final var leader = coordinator.orElseThrow(TedManager::noLeader);
            return inventory.isKnown(report.device()) ? leader.receive(report) : completedFuture(false);
        }, thread).thenCompose(Function.identity());
    }

    private CompletableFuture<Boolean> execute(final TedSourceCommand command) {
        final var device = inventory.find(command.device());
        if (command.kind() == TedSourceCommand.Kind.READ_AGAIN && device.isPresent()) {
            // Through the thread, so that the reply follows the report of that read
            return device.orElseThrow().refresh(ReadScope.of(StateKind.TED)).thenApplyAsync(view -> true, thread);
        }
        device.ifPresent(found -> found.setTedSource(command.kind() == TedSourceCommand.Kind.BE_SOURCE));
        return completedFuture(true);
    }

    private static ServiceException noLeader() {
        return new ServiceException(ErrorTag.RESOURCE_DENIED, "The cluster is choosing its leader");
    }
}
