/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.mplste.snmp.SnmpException;
import io.mplste.southbound.execute.DeviceTransaction;
import io.mplste.spi.TransactionResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Applies a change to several routers, or to none. */
public final class MultiDeviceTransaction {
    /**
     * Why a change was not applied.
     *
     * @param device where it failed
     * @param result how it failed there
     * @param notRolledBack by device, what is not as it was; empty if all is
     */
    public record Failure(String device, TransactionResult result, Map<String, List<String>> notRolledBack) {
        public Failure {
            notRolledBack = ImmutableMap.copyOf(notRolledBack);
        }
    }

    private MultiDeviceTransaction() {
    }

    /**
     * Plans for every router, and sends nothing unless all plans are free of problems. Then applies them in the order
     * of the map, and at the first failure undoes all of them in reverse. It blocks as {@link DeviceTransaction} does.
     */
    public static Optional<Failure> apply(final Map<String, DeviceTransaction> transactions) {
        for (var entry : transactions.entrySet()) {
            final var check = check(entry.getValue());
            if (!check.isSuccess()) {
                return Optional.of(new Failure(entry.getKey(), check, Map.of()));
            }
        }
        for (var entry : transactions.entrySet()) {
            final var result = entry.getValue().apply();
            if (!result.isSuccess()) {
                return Optional.of(new Failure(entry.getKey(), result, rollback(transactions)));
            }
        }
        return Optional.empty();
    }

    /** Undoes pushes in reverse, as when their intent could not be stored. Gives what is not as it was, by device. */
    public static Map<String, List<String>> rollback(final Map<String, DeviceTransaction> transactions) {
        final var notRolledBack = new TreeMap<String, List<String>>();
        for (var entry : Lists.reverse(List.copyOf(transactions.entrySet()))) {
            final var left = entry.getValue().rollback();
            if (!left.isEmpty()) {
                notRolledBack.put(entry.getKey(), left);
            }
        }
        return notRolledBack;
    }

    private static TransactionResult check(final DeviceTransaction transaction) {
        try {
            final var plan = transaction.plan();
            return new TransactionResult(plan.items(), plan.problems(), Optional.empty());
        } catch (SnmpException e) {
            return new TransactionResult(new TreeMap<>(), new TreeMap<>(), Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
