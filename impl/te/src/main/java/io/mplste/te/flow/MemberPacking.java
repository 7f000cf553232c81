/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Keeps each flow on a bundle in one of its {@link FlowTable#slots}, by best fit. A slot can be overfilled. */
final class MemberPacking {
    private record Slot(long room, int number) {
    }

    private static final Comparator<Slot> BY_ROOM = Comparator.comparingLong(Slot::room).thenComparingInt(Slot::number);

    private final long[] room;
    private final TreeSet<Slot> byRoom;
    private final Map<Integer, Integer> slotByFlow;
    private long overflow;

    MemberPacking(final long[] slots) {
        room = slots.clone();
        byRoom = new TreeSet<>(BY_ROOM);
        slotByFlow = new HashMap<>();
        for (int number = 0; number < room.length; number++) {
            byRoom.add(new Slot(room[number], number));
        }
    }

    MemberPacking(final MemberPacking original) {
        room = original.room.clone();
        byRoom = new TreeSet<>(original.byRoom);
        slotByFlow = new HashMap<>(original.slotByFlow);
        overflow = original.overflow;
    }

    /** By how much the slots are overfilled together. */
    long overflow() {
        return overflow;
    }

    long overflowWith(final long reservation) {
        return overflow + Math.max(0, reservation - Math.max(0, byRoom.last().room));
    }

    void add(final int flow, final long reservation) {
        final int number = Objects.requireNonNullElse(byRoom.ceiling(new Slot(reservation, 0)), byRoom.last()).number;
        slotByFlow.put(flow, number);
        change(number, -reservation);
    }

    void remove(final int flow, final long reservation) {
        final var number = slotByFlow.remove(flow);
        if (number != null) {
            change(number, reservation);
        }
    }

    private void change(final int number, final long more) {
        byRoom.remove(new Slot(room[number], number));
        overflow += Math.max(0, -room[number] - more) - Math.max(0, -room[number]);
        room[number] += more;
        byRoom.add(new Slot(room[number], number));
    }
}
