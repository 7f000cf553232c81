/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import com.google.common.collect.Sets;
import io.mplste.spi.AdoptionResult;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.PlannedChange;
import io.mplste.spi.SyncTarget;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.Ownership;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** What one read of a {@link FakeRouter} found. Of the items, only the tunnels show in its state. */
record FakeSnapshot(String name, Map<IntentItemId, DataObject> items, Optional<Duration> pollDuration, int restarts,
        TedState tedState, long tedVersion) implements DeviceSnapshot {
    /** Raw data needs a place in the schema, and the operational side of the ownership tree is free. */
    private static final QName RAW_DATA = QName.create(Ownership.QNAME, "device");
    private static final String ROUTER_ID = "192.0.2.1";

    static YangInstanceIdentifier rawDataPath(final String device) {
        return YangInstanceIdentifier.of(Ownership.QNAME, RAW_DATA).node(rawDataKey(device));
    }

    @Override
    public Device state() {
        return new DeviceBuilder().setName(name).setStale(false)
            .setTunnel(items.keySet().stream().filter(id -> id.kind() == ItemKind.Tunnel)
                .map(id -> new TunnelBuilder().setName(id.name()).build()).collect(BindingMap.toMap()))
            .build();
    }

    @Override
    public Optional<String> routerId() {
        return Optional.of(ROUTER_ID);
    }

    @Override
    public List<Mib> modules() {
        return List.of();
    }

    @Override
    public NormalizedNode rawData() {
        return ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(rawDataKey(name))
            .withChild(ImmutableNodes.leafNode(QName.create(RAW_DATA, "name"), name)).build();
    }

    @Override
    public DeviceTed ted() {
        return new DeviceTed.Builder().addRouter("0.0.0.0", ROUTER_ID, false).build();
    }

    @Override
    public PlannedChange plan(final SyncTarget target, final DeviceOwnership ownership) {
        return FakePlan.of(items, target, FakeOwnership.from(ownership)).summary();
    }

    /** Intent can describe all items but the pseudowires. */
    @Override
    public AdoptionResult adopt(final DeviceIntent intent, final DeviceOwnership ownership,
            final Predicate<IntentItemId> chosen) {
        final var adopted = new TreeMap<IntentItemId, DataObject>();
        final var refused = new TreeMap<IntentItemId, ItemProblem>();
        var owned = FakeOwnership.from(ownership);
        for (var id : Sets.filter(Sets.difference(items.keySet(), IntentItems.of(intent).keySet()), chosen::test)) {
            if (id.kind() == ItemKind.Pseudowire) {
                refused.put(id, new ItemProblem(ItemProblem.Cause.INVALID, "Intent cannot describe it"));
            } else {
                adopted.put(id, items.get(id));
                owned = owned.withRow(id).withInSync(id, items.get(id));
            }
        }
        return new AdoptionResult(adopted, owned, refused);
    }

    private static NodeIdentifierWithPredicates rawDataKey(final String device) {
        return NodeIdentifierWithPredicates.of(RAW_DATA, QName.create(RAW_DATA, "name"), device);
    }
}
