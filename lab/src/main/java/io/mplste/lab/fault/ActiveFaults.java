/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.fault;

import io.mplste.lab.smi.AgentSchema;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The faults that are switched on for one router. */
public final class ActiveFaults {
    private final Map<FaultKind, List<Fault>> active = new EnumMap<>(FaultKind.class);
    private SplittableRandom random = new SplittableRandom(0);
    private RequestPolicer policer = new RequestPolicer(1, 1);
    private long oversize;

    /** Switches a fault on, in place of one of the same kind for the same object. */
    public void add(final Fault fault) {
        final var ofKind = active.computeIfAbsent(fault.kind(), kind -> new ArrayList<>());
        ofKind.removeIf(other -> other.object().equals(fault.object()));
        ofKind.add(fault);
        if (fault.kind() == FaultKind.LOSS) {
            random = new SplittableRandom(fault.seed());
        } else if (fault.kind() == FaultKind.POLICER) {
            policer = new RequestPolicer(fault.amount(), Math.max(1, fault.seed()));
        }
    }

    public void remove(final FaultKind kind) {
        active.remove(kind);
    }

    public void clear() {
        active.clear();
    }

    public List<Fault> all() {
        return active.values().stream().flatMap(List::stream).toList();
    }

    public boolean isEmpty() {
        return active.isEmpty();
    }

    public boolean has(final FaultKind kind) {
        return active.containsKey(kind);
    }

    public boolean appliesTo(final FaultKind kind, final AgentSchema.ServedColumn served) {
        return has(kind) && active.get(kind).stream()
            .anyMatch(fault -> fault.object().isEmpty() || served.isNamed(fault.object()));
    }

    public long amount(final FaultKind kind, final long otherwise) {
        return has(kind) ? active.get(kind).get(0).amount() : otherwise;
    }

    /** Counts one event against a fault's number. True for the event that uses it up, which ends the fault. */
    public boolean countDown(final FaultKind kind) {
        if (!has(kind)) {
            return false;
        }
        final long left = amount(kind, 0) - 1;
        if (left > 0) {
            add(new Fault(kind, "", left, 0));
        } else {
            remove(kind);
        }
        return left == 0;
    }

    /** Whether a reply is larger than a fault lets it be; counts those that are. */
    public boolean isOversize(final FaultKind kind, final int size) {
        final boolean over = size > amount(kind, Long.MAX_VALUE);
        if (over) {
            oversize++;
        }
        return over;
    }

    public long oversizeCount() {
        return oversize;
    }

    /** Whether a request that arrives now is dropped for coming too fast. */
    public boolean policesRequest() {
        return has(FaultKind.POLICER) && !policer.admits();
    }

    /** Whether the next datagram, in either direction, is lost. */
    public boolean losesDatagram() {
        return has(FaultKind.SILENT) || has(FaultKind.LOSS) && random.nextInt(100) < amount(FaultKind.LOSS, 0);
    }
}
