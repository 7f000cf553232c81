/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.RouterIdResolver;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ModuleData;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.plan.ChangePlanner;
import io.mplste.spi.AdoptionResult;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.PlannedChange;
import io.mplste.spi.SyncTarget;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.MibBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * A router's MIB tables after one read, and what they mean.
 *
 * @param roots the {@code mib-root} settings with which they were read
 * @param warnings what the dialects could not use, by MIB module
 */
record SnmpSnapshot(ChangePlanner planner, MibSnapshot mibs, Map<String, String> roots, Device state,
        ListMultimap<String, String> warnings, Optional<Duration> pollDuration, int restarts, TedTableReads tedReads)
        implements DeviceSnapshot {
    @Override
    public Optional<String> routerId() {
        return RouterIdResolver.of(mibs, state.nonnullTunnel().values());
    }

    @Override
    public List<Mib> modules() {
        return mibs.modules().stream().map(this::describe).toList();
    }

    @Override
    public NormalizedNode rawData() {
        final var key = (NodeIdentifierWithPredicates) MibCodec.devicePath(state.getName()).getLastPathArgument();
        final var entry = ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(key)
            .withChild(ImmutableNodes.leafNode(Iterables.getOnlyElement(key.keySet()), state.getName()));
        mibs.modules().stream().filter(ModuleData::isServed).map(ModuleData::node).filter(node -> !node.isEmpty())
            .forEach(entry::withChild);
        return entry.build();
    }

    @Override
    public TedState tedState() {
        return tedReads.state();
    }

    @Override
    public long tedVersion() {
        return tedReads.version();
    }

    @Override
    public DeviceTed ted() {
        return TedMibReader.read(mibs, new DialectWarnings(mibs.schema()));
    }

    @Override
    public PlannedChange plan(final SyncTarget target, final DeviceOwnership ownership) {
        return SnmpDeviceChange.summarize(planner.plan(target, mibs, (RowOwnership) ownership));
    }

    @Override
    public AdoptionResult adopt(final DeviceIntent intent, final DeviceOwnership ownership,
            final Predicate<IntentItemId> chosen) {
        return planner.adopt(intent, mibs, (RowOwnership) ownership, chosen);
    }

    private Mib describe(final ModuleData module) {
        final var all = ImmutableSet.<String>builder().addAll(module.warnings()).addAll(warnings.get(module.name()))
            .build();
        return new MibBuilder()
            .setName(module.name())
            .setState(switch (module.state()) {
                case OK -> Mib.State.Ok;
                case FAILED -> Mib.State.Failed;
                case UNSUPPORTED, SKIPPED -> Mib.State.Unsupported;
            })
            .setReason(Strings.emptyToNull(String.join("; ", module.errors())))
            .setStale(module.isStale() ? Boolean.TRUE : null)
            .setWarning(all.isEmpty() ? null : all)
            .build();
    }
}
