/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.mib.read.MibSnapshot;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfEntryBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfXEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfXEntryBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220._interface.state.InBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220._interface.state.OutBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.InterfaceBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** The interfaces of one device, from IF-MIB, and the one place where an ifIndex gets its name. */
public final class InterfaceTable {
    /** The name that stands for all interfaces where a MIB has ifIndex 0. */
    public static final String ALL = "*";

    private static final String KIND = "interface";
    private static final IfEntry NO_BASE = new IfEntryBuilder().setIfIndex(Uint32.ZERO).build();
    private static final IfXEntry NO_EXTENSION = new IfXEntryBuilder().setIfIndex(Uint32.ZERO).build();

    private final Map<Uint32, Interface> byIndex;
    private final Map<String, Interface> byName;

    private record Source(Uint32 ifIndex, IfEntry base, IfXEntry extension) {
        @Nullable String name() {
            final var name = CellConverter.text(extension.getIfName()) != null ? extension.getIfName()
                : base.getIfDescr();
            return ALL.equals(name) ? null : name;
        }
    }

    private InterfaceTable(final List<Interface> interfaces) {
        byIndex = Maps.uniqueIndex(interfaces, Interface::getIfIndex);
        byName = Maps.uniqueIndex(interfaces, Interface::getName);
    }

    public static InterfaceTable of(final MibSnapshot snapshot) {
        final var bases = RowLookup.index(snapshot, IfEntry.class, IfEntry::getIfIndex);
        final var extensions = RowLookup.index(snapshot, IfXEntry.class, IfXEntry::getIfIndex);
        final var sources = Sets.union(bases.keySet(), extensions.keySet()).stream().sorted()
            .map(index -> new Source(index, bases.getOrDefault(index, NO_BASE),
                extensions.getOrDefault(index, NO_EXTENSION)))
            .toList();
        return new InterfaceTable(UniqueNameAssigner
            .assign(sources, KIND, Source::name, source -> source.ifIndex().toString())
            .entrySet().stream().map(named -> build(named.getKey(), named.getValue())).toList());
    }

    /** All interfaces, by ascending ifIndex. */
    public Collection<Interface> all() {
        return byIndex.values();
    }

    public Optional<Interface> find(final @Nullable Uint32 ifIndex) {
        return Optional.ofNullable(byIndex.get(ifIndex));
    }

    /** The name of an interface. One that IF-MIB lacks is named after its ifIndex, unlike any that it has. */
    public String name(final Uint32 ifIndex) {
        final var found = byIndex.get(ifIndex);
        return found != null ? found.getName() : UniqueNameAssigner.ofIndex(KIND, ifIndex, byName::containsKey);
    }

    /** As {@link #name}, but null for a missing cell and for ifIndex 0. */
    public @Nullable String nameOrNull(final @Nullable Uint32 ifIndex) {
        return ifIndex == null || Uint32.ZERO.equals(ifIndex) ? null : name(ifIndex);
    }

    /** The ifIndex that an interface has now. */
    public Optional<Uint32> ifIndex(final String name) {
        return Optional.ofNullable(byName.get(name)).map(Interface::getIfIndex);
    }

    private static Interface build(final String name, final Source source) {
        final var base = source.base();
        final var extension = source.extension();
        final var reset = extension.getIfCounterDiscontinuityTime();
        return new InterfaceBuilder().setName(name).setIfIndex(source.ifIndex())
            .setDescription(CellConverter.text(extension.getIfAlias()))
            .setIfType(base.getIfType())
            .setAdminStatus(CellConverter.adminStatus(base.getIfAdminStatus()))
            .setOperStatus(CellConverter.operStatus(base.getIfOperStatus()))
            .setSpeed(speed(base.getIfSpeed(), extension.getIfHighSpeed()))
            .setIn(CounterFactory.of64Bit(extension.getIfHCInOctets(), extension.getIfHCInUcastPkts(), reset)
                .or(() -> CounterFactory.of32Bit(base.getIfInOctets(), null, reset))
                .map(counters -> new InBuilder(counters).build()).orElse(null))
            .setOut(CounterFactory.of64Bit(extension.getIfHCOutOctets(), extension.getIfHCOutUcastPkts(), reset)
                .or(() -> CounterFactory.of32Bit(base.getIfOutOctets(), null, reset))
                .map(counters -> new OutBuilder(counters).build()).orElse(null))
            .build();
    }

    /**
     * Prefers the finer ifSpeed where ifHighSpeed agrees. Above 4 Gbit/s ifSpeed saturates, or on some agents wraps.
     */
    private static @Nullable Uint64 speed(final @Nullable Uint32 ifSpeed, final @Nullable Uint32 ifHighSpeed) {
        final var bits = knownSpeed(ifSpeed);
        final var megabits = knownSpeed(ifHighSpeed);
        return megabits != null
            && (bits == null || Math.abs(megabits.toJava() * CellConverter.MEGA - bits.toJava()) >= CellConverter.MEGA)
            ? CellConverter.scaled(megabits, CellConverter.MEGA) : CellConverter.scaled(bits, 1);
    }

    /** A gauge at its maximum tells no speed, and 0 is for an interface that has none. */
    private static @Nullable Uint32 knownSpeed(final @Nullable Uint32 speed) {
        return Uint32.MAX_VALUE.equals(speed) ? null : CellConverter.nonZero(speed);
    }
}
