/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import io.mplste.snmp.SnmpException;
import io.mplste.southbound.execute.DeviceTransaction;
import io.mplste.southbound.plan.ChangePlan;
import io.mplste.southbound.row.PlanStep;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.PlannedChange;
import io.mplste.spi.PlannedForwarding;
import io.mplste.spi.TransactionResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.Set;

/** Offers a {@link DeviceTransaction} to the controller, in the northbound's terms. */
public final class SnmpDeviceChange implements DeviceChange {
    private final DeviceTransaction transaction;

    private Optional<ChangePlan> plan = Optional.empty();

    public SnmpDeviceChange(final DeviceTransaction transaction) {
        this.transaction = transaction;
    }

    static PlannedChange summarize(final ChangePlan plan) {
        return new PlannedChange(plan.items(), plan.problems(),
            plan.steps().stream().map(PlanStep::item).collect(Collectors.toSet()), plan.hasChanges());
    }

    @Override
    public PlannedChange plan() throws DeviceUnavailableException {
        try {
            plan = Optional.of(transaction.plan());
        } catch (SnmpException e) {
            throw SnmpDeviceReader.unavailable(e);
        }
        return summarize(plan.orElseThrow());
    }

    @Override
    public List<Set> plannedWrites() {
        return SetListMapper.planned(transaction.preview(plan.orElseThrow()));
    }

    @Override
    public Optional<PlannedForwarding> plannedForwarding() {
        return ForwardingSimulator.simulate(plan.orElseThrow());
    }

    @Override
    public TransactionResult converge() {
        return transaction.converge();
    }

    @Override
    public TransactionResult apply() {
        return transaction.apply();
    }

    @Override
    public List<String> rollback() {
        return transaction.rollback();
    }

    @Override
    public List<Set> sentWrites(final int limit) {
        return SetListMapper.sent(transaction.sentSets(), limit);
    }

    @Override
    public int writeCount() {
        return transaction.sentSets().stream().mapToInt(set -> set.request().bindings().size()).sum();
    }

    @Override
    public java.util.Set<ItemKind> writtenKinds() {
        return transaction.sentSets().stream().flatMap(set -> set.request().items().stream()).map(IntentItemId::kind)
            .collect(Collectors.toSet());
    }

    @Override
    public DeviceOwnership ownership() {
        return transaction.ownership();
    }
}
