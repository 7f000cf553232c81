/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.api.IntentService;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import io.mplste.controller.intent.validation.IntentCommitCohort;
import io.mplste.controller.paths.EffectPredictor;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.spi.Southbound;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Starts and stops all of provisioning, and queues each request on the member that has its devices. */
@Component(service = {IntentService.class, IntentView.class, RouteMover.class}, immediate = true)
public final class IntentManager implements IntentService, IntentView, RouteMover, AutoCloseable {
    private static final int MAX_DEVICES = 1000;

    private final PerDeviceExecutor executor = new PerDeviceExecutor();
    private final IntentReconciler reconciler;
    private final ApplyOperation applyOperation;
    private final AdoptOperation adoptOperation;
    private final CheckSyncOperation checkSync;
    private final Function<MoveRequest, RouteMoveTransaction> moveTransactions;
    private final DeviceRoutedRpc<ApplyInput, ApplyOutput> apply;
    private final DeviceRoutedRpc<AdoptInput, AdoptOutput> adopt;
    private final List<Registration> registrations;

    @Activate
    public IntentManager(@Reference final DataBroker broker, @Reference final DOMDataBroker domBroker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final OperationalStore operational,
            @Reference final Southbound southbound, @Reference final DeviceInventory inventory,
            @Reference final TunnelRouter router, @Reference final DeviceRpcRouter rpcRouter,
            @Reference final ClusterService clusters, @Reference final EffectPredictor effects) {
        final var store = new IntentStore(domBroker, serializer, southbound, clusters.cluster()::isResponsibleFor);
        final var audit = new AuditTrail(domBroker, serializer);
        final var facts = new DeviceFactsProvider(inventory, southbound);
        reconciler = new IntentReconciler(inventory, router, store, audit, executor, operational);
        applyOperation = new ApplyOperation(inventory, router, store, audit, facts, effects);
        adoptOperation = new AdoptOperation(inventory, router, store, audit, facts);
        checkSync = new CheckSyncOperation(inventory, router, store, executor, rpcRouter);
        moveTransactions = request -> new RouteMoveTransaction(request, inventory, router, store, audit);
        apply = rpcRouter.route(QName.create(Intent.QNAME, "apply"), this::applyLocally, IntentManager::devicesOf);
        adopt = rpcRouter.route(QName.create(Intent.QNAME, "adopt"), this::adoptLocally,
            input -> List.of(input.requireDevice()));
        registrations = List.of(apply, adopt, checkSync,
            new IntentCommitCohort(serializer, facts, reconciler::onEdit).register(domBroker),
            inventory.addListener(reconciler),
            broker.registerTreeChangeListener(DataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION,
                    InstanceIdentifier.create(Intent.class).child(Device.class)),
                changes -> changes.forEach(
                    change -> reconciler.reconcile(change.getRootPath().path().firstKeyOf(Device.class).getName()))));
    }

    @Override
    public CompletableFuture<ApplyOutput> apply(final ApplyInput input) {
        return apply.call(input);
    }

    @Override
    public CompletableFuture<CheckSyncOutput> checkSync(final CheckSyncInput input) {
        return ServiceCalls.call(() -> checkSync.checkSync(input));
    }

    @Override
    public CompletableFuture<AdoptOutput> adopt(final AdoptInput input) {
        return adopt.call(input);
    }

    @Override
    public CompletableFuture<Void> move(final MoveRequest request) {
        final var names = request.devices();
        return executor.submitRequest(names, () -> {
            moveTransactions.apply(request).run();
            return names;
        }).thenCompose(this::reconcile);
    }

    @Override
    public List<ItemSyncStatus> items(final String device) {
        return reconciler.items(device);
    }

    @Override
    public Registration addListener(final IntentListener listener) {
        return reconciler.addListener(listener);
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        executor.close();
        reconciler.close();
    }

    private CompletableFuture<ApplyOutput> applyLocally(final ApplyInput input) {
        final var names = devicesOf(input);
        if (names.isEmpty() || names.size() > MAX_DEVICES) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "A change needs 1 to " + MAX_DEVICES + " devices");
        }
        if (Boolean.TRUE.equals(input.getDryRun())) {
            return executor.submitRequest(names, () -> applyOperation.apply(input));
        }
        return executor.submitRequest(names, () -> {
            final var output = applyOperation.apply(input);
            names.forEach(reconciler::resetRetries);
            return output;
        }).thenCompose(output -> reconcile(names).thenApply(done -> output));
    }

    private CompletableFuture<AdoptOutput> adoptLocally(final AdoptInput input) {
        final var names = List.of(input.requireDevice());
        return executor.submitRequest(names, () -> adoptOperation.adopt(input))
            .thenCompose(output -> reconcile(names).thenApply(done -> output));
    }

    /** A reply waits for this, so that its caller can read the status of what was stored. */
    private CompletableFuture<Void> reconcile(final List<String> names) {
        return CompletableFuture.allOf(names.stream().map(reconciler::reconcile).toArray(CompletableFuture<?>[]::new));
    }

    private static List<String> devicesOf(final ApplyInput input) {
        return input.nonnullDevice().stream().map(request -> request.getName()).toList();
    }
}
