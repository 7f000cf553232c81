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
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.TransactionResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Applies a change to several routers, or to none. */
final class MultiDeviceTransaction {
    /**
     * Why a change was not applied.
     *
     * @param device where it failed
     * @param result how it failed there
     * @param notRolledBack by device, what is not as it was; empty if all is
     */
    record Failure(String device, TransactionResult result, Map<String, List<String>> notRolledBack) {
        Failure {
            notRolledBack = ImmutableMap.copyOf(notRolledBack);
        }
    }

    private MultiDeviceTransaction() {
    }

    /**
     * Plans for every router, and sends nothing unless all plans are free of problems. Then applies them in the order
     * of the map, and at the first failure rolls all back in reverse. It blocks as {@link DeviceChange} does.
     */
    static Optional<Failure> apply(final Map<String, DeviceChange> changes) {
        for (var entry : changes.entrySet()) {
            final var check = check(entry.getValue());
            if (!check.isSuccess()) {
                return Optional.of(new Failure(entry.getKey(), check, Map.of()));
            }
        }
        for (var entry : changes.entrySet()) {
            final var result = entry.getValue().apply();
            if (!result.isSuccess()) {
                return Optional.of(new Failure(entry.getKey(), result, rollback(changes)));
            }
        }
        return Optional.empty();
    }

    /** Rolls back in reverse, as when the intent could not be stored. Gives what is not as it was, by device. */
    static Map<String, List<String>> rollback(final Map<String, DeviceChange> changes) {
        final var notRolledBack = new TreeMap<String, List<String>>();
        for (var entry : Lists.reverse(List.copyOf(changes.entrySet()))) {
            final var left = entry.getValue().rollback();
            if (!left.isEmpty()) {
                notRolledBack.put(entry.getKey(), left);
            }
        }
        return notRolledBack;
    }

    /** One line for each thing that is not as it was. */
    static List<String> describe(final Map<String, List<String>> notRolledBack) {
        return notRolledBack.entrySet().stream().flatMap(entry -> entry.getValue().stream()
            .map(line -> "device '" + entry.getKey() + "', " + line)).toList();
    }

    private static TransactionResult check(final DeviceChange change) {
        try {
            final var plan = change.plan();
            return new TransactionResult(plan.items(), plan.problems(), Optional.empty());
        } catch (DeviceUnavailableException e) {
            return new TransactionResult(new TreeMap<>(), new TreeMap<>(), Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
