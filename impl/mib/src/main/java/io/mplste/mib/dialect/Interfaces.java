/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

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
public final class Interfaces {
    /** The name that stands for all interfaces where a MIB has ifIndex 0. */
    public static final String ALL = "*";

    private static final String KIND = "interface";
    private static final IfEntry NO_BASE = new IfEntryBuilder().setIfIndex(Uint32.ZERO).build();
    private static final IfXEntry NO_EXTENSION = new IfXEntryBuilder().setIfIndex(Uint32.ZERO).build();

    private final Map<Uint32, Interface> byIndex;
    private final Map<String, Interface> byName;

    private record Source(Uint32 ifIndex, IfEntry base, IfXEntry extension) {
        @Nullable String name() {
            final var name = Values.text(extension.getIfName()) != null ? extension.getIfName() : base.getIfDescr();
            return ALL.equals(name) ? null : name;
        }
    }

    private Interfaces(final List<Interface> interfaces) {
        byIndex = Maps.uniqueIndex(interfaces, Interface::getIfIndex);
        byName = Maps.uniqueIndex(interfaces, Interface::getName);
    }

    public static Interfaces of(final MibSnapshot snapshot) {
        final var bases = Rows.index(snapshot, IfEntry.class, IfEntry::getIfIndex);
        final var extensions = Rows.index(snapshot, IfXEntry.class, IfXEntry::getIfIndex);
        final var sources = Sets.union(bases.keySet(), extensions.keySet()).stream().sorted()
            .map(index -> new Source(index, bases.getOrDefault(index, NO_BASE),
                extensions.getOrDefault(index, NO_EXTENSION)))
            .toList();
        return new Interfaces(UniqueNames.assign(sources, KIND, Source::name, source -> source.ifIndex().toString())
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
        return found != null ? found.getName() : UniqueNames.ofIndex(KIND, ifIndex, byName::containsKey);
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
            .setDescription(Values.text(extension.getIfAlias()))
            .setIfType(base.getIfType())
            .setAdminStatus(Values.adminStatus(base.getIfAdminStatus()))
            .setOperStatus(Values.operStatus(base.getIfOperStatus()))
            .setSpeed(speed(base.getIfSpeed(), extension.getIfHighSpeed()))
            .setIn(Counters.wide(extension.getIfHCInOctets(), extension.getIfHCInUcastPkts(), reset)
                .or(() -> Counters.narrow(base.getIfInOctets(), null, reset))
                .map(counters -> new InBuilder(counters).build()).orElse(null))
            .setOut(Counters.wide(extension.getIfHCOutOctets(), extension.getIfHCOutUcastPkts(), reset)
                .or(() -> Counters.narrow(base.getIfOutOctets(), null, reset))
                .map(counters -> new OutBuilder(counters).build()).orElse(null))
            .build();
    }

    /** The finer ifSpeed counts where ifHighSpeed agrees with it: above 4 Gbit/s it sticks, or on some agents wraps. */
    private static @Nullable Uint64 speed(final @Nullable Uint32 ifSpeed, final @Nullable Uint32 ifHighSpeed) {
        final var bits = stated(ifSpeed);
        final var megabits = stated(ifHighSpeed);
        return megabits != null
            && (bits == null || Math.abs(megabits.toJava() * Values.MEGA - bits.toJava()) >= Values.MEGA)
            ? Values.scaled(megabits, Values.MEGA) : Values.scaled(bits, 1);
    }

    /** A gauge at its maximum tells no speed, and 0 is for an interface that has none. */
    private static @Nullable Uint32 stated(final @Nullable Uint32 speed) {
        return Uint32.MAX_VALUE.equals(speed) ? null : Values.nonZero(speed);
    }
}
