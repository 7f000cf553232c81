/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.mplste.snmp.SnmpException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Applies a change to several routers, or to none. */
public final class AllOrNothing {
    /**
     * Why a change was not applied.
     *
     * @param device where it failed
     * @param outcome how it failed there
     * @param notUndone by device, what is not as it was; empty if all is
     */
    public record Failure(String device, Outcome outcome, Map<String, List<String>> notUndone) {
        public Failure {
            notUndone = ImmutableMap.copyOf(notUndone);
        }
    }

    private AllOrNothing() {
    }

    /**
     * Plans for every router, and sends nothing unless all plans are free of problems. Then applies them in the order
     * of the map, and at the first failure undoes all of them in reverse. It blocks as {@link Push} does.
     */
    public static Optional<Failure> apply(final Map<String, Push> pushes) {
        for (var entry : pushes.entrySet()) {
            final var check = check(entry.getValue());
            if (!check.isSuccess()) {
                return Optional.of(new Failure(entry.getKey(), check, Map.of()));
            }
        }
        for (var entry : pushes.entrySet()) {
            final var outcome = entry.getValue().apply();
            if (!outcome.isSuccess()) {
                return Optional.of(new Failure(entry.getKey(), outcome, undo(pushes)));
            }
        }
        return Optional.empty();
    }

    /** Undoes pushes in reverse, as when their intent could not be stored. Gives what is not as it was, by device. */
    public static Map<String, List<String>> undo(final Map<String, Push> pushes) {
        final var notUndone = new TreeMap<String, List<String>>();
        for (var entry : Lists.reverse(List.copyOf(pushes.entrySet()))) {
            final var left = entry.getValue().undo();
            if (!left.isEmpty()) {
                notUndone.put(entry.getKey(), left);
            }
        }
        return notUndone;
    }

    private static Outcome check(final Push push) {
        try {
            final var plan = push.plan();
            return new Outcome(plan.items(), plan.problems(), Optional.empty());
        } catch (SnmpException e) {
            return new Outcome(new TreeMap<>(), new TreeMap<>(), Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
