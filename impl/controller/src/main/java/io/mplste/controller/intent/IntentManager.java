/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.cluster.ClusterService;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import io.mplste.controller.intent.validation.IntentCommitCohort;
import io.mplste.controller.paths.TunnelRouter;
import java.util.List;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Adopt;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Apply;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.QName;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Starts and stops all of provisioning: validation, the reconciler and the RPCs. */
@Component(service = IntentView.class, immediate = true)
public final class IntentManager implements IntentView, AutoCloseable {
    private final Services services;
    private final IntentReconciler reconciler;
    private final List<Registration> registrations;

    @Activate
    public IntentManager(@Reference final DataBroker broker, @Reference final DOMDataBroker domBroker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final OperationalStore operational,
            @Reference final RpcProviderService rpcs, @Reference final DeviceInventory inventory,
            @Reference final TunnelRouter router, @Reference final DeviceRpcRouter owners,
            @Reference final ClusterService clusters) {
        services = new Services(inventory, router,
            new IntentStore(domBroker, serializer, clusters.cluster()::isResponsibleFor),
            new AuditTrail(domBroker, serializer), new PerDeviceExecutor(), new Pusher());
        reconciler = new IntentReconciler(services, operational);
        final var facts = new DeviceFactsProvider(inventory);
        final var apply = owners.route(QName.create(Intent.QNAME, "apply"), new ApplyOperation(services, reconciler, facts),
            input -> input.nonnullDevice().stream().map(request -> request.getName()).toList());
        final var adopt = owners.route(QName.create(Intent.QNAME, "adopt"), new AdoptOperation(services, reconciler, facts),
            input -> List.of(input.requireDevice()));
        final var checkSync = new CheckSyncOperation(services, owners);
        registrations = List.of(apply, adopt, checkSync,
            new IntentCommitCohort(serializer, facts, reconciler::onEdit).register(domBroker),
            inventory.addListener(reconciler),
            broker.registerTreeChangeListener(DataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION,
                    InstanceIdentifier.create(Intent.class).child(Device.class)),
                changes -> changes.forEach(
                    change -> reconciler.reconcile(change.getRootPath().path().firstKeyOf(Device.class).getName()))),
            rpcs.registerRpcImplementations((Apply) apply::invoke, (Adopt) adopt::invoke, checkSync));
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
        services.close();
        reconciler.close();
    }
}
