/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.DialectWarnings;
import io.mplste.mib.dialect.Interfaces;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.bundle.Bundles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfStackEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TeLinkState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.TrafficBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Joins TE links, component links and Ethernet LAGs into the hierarchy that ifStackTable gives. */
public final class TeLinks {
    /** IANA's ieee8023adLag. */
    private static final Uint32 LAG_TYPE = Uint32.valueOf(161);

    private final Interfaces interfaces;
    private final DialectWarnings warnings;
    private final List<LinkTables> forms;
    private final Map<Uint32, TeLinkBuilder> links = new TreeMap<>();
    private final ListMultimap<Uint32, Uint32> lowerLayers = ArrayListMultimap.create();

    private TeLinks(final MibSnapshot snapshot, final Interfaces interfaces, final DialectWarnings warnings) {
        this.interfaces = interfaces;
        this.warnings = warnings;
        forms = List.of(new StdLinkTables(snapshot, warnings), new DraftLinkTables(snapshot, warnings));
        forms.forEach(form -> form.links().forEach(links::putIfAbsent));
        for (var row : snapshot.rows(IfStackEntry.class)) {
            final var lower = Values.nonZero(row.getIfStackLowerLayer());
            if (lower != null && !lower.equals(row.getIfStackHigherLayer()) && Rows.isActive(row.getIfStackStatus())) {
                lowerLayers.put(row.getIfStackHigherLayer(), lower);
            }
        }
    }

    /** The TE links, bundles and LAGs of a device, with all that is computed for them. */
    public static List<TeLink> read(final MibSnapshot snapshot, final Interfaces interfaces,
            final DialectWarnings warnings) {
        return Bundles.compute(new TeLinks(snapshot, interfaces, warnings).join());
    }

    private List<TeLink> join() {
        links.forEach(this::stack);
        final var joined = new ArrayList<TeLink>();
        links.forEach((ifIndex, link) -> joined.add(describe(ifIndex, link)));
        for (var each : interfaces.all()) {
            final var ifIndex = each.getIfIndex();
            if (isLag(ifIndex) && !links.containsKey(ifIndex)) {
                joined.add(describe(ifIndex, new TeLinkBuilder().setKind(TeLinkState.Kind.Lag)
                    .setComponent(components(ifIndex, lower -> !isLag(lower)))));
            }
        }
        return joined;
    }

    private void stack(final Uint32 ifIndex, final TeLinkBuilder link) {
        final var members = lowerLayers.get(ifIndex).stream().filter(links::containsKey).toList();
        members.forEach(member -> links.get(member).setBundle(interfaces.name(ifIndex)));
        link.setKind(members.isEmpty() ? TeLinkState.Kind.TeLink : TeLinkState.Kind.Bundle)
            .setMember(members.isEmpty() ? null
                : members.stream().map(interfaces::name).collect(ImmutableSet.toImmutableSet()))
            .setComponent(components(ifIndex, lower -> !links.containsKey(lower)));
    }

    private TeLink describe(final Uint32 ifIndex, final TeLinkBuilder link) {
        interfaces.find(ifIndex).ifPresent(found -> link.setOperStatus(found.getOperStatus())
            .setTraffic(found.getOut() == null ? null : new TrafficBuilder(found.getOut()).build()));
        return link.setName(interfaces.name(ifIndex)).setIfIndex(ifIndex).build();
    }

    private Map<ComponentKey, Component> components(final Uint32 ifIndex, final Predicate<Uint32> isComponent) {
        final var components = new ArrayList<Component>();
        for (var lower : lowerLayers.get(ifIndex)) {
            if (isComponent.test(lower)) {
                interfaces.find(lower).ifPresentOrElse(found -> components.add(component(found)),
                    () -> warnings.add(IfStackEntry.class, "absent", () -> "ifStackTable puts ifIndex " + lower
                        + " below " + interfaces.name(ifIndex) + ", but there is no such interface"));
            }
        }
        return Rows.byKey(components);
    }

    private Component component(final Interface port) {
        final var component = forms.stream().flatMap(form -> form.component(port.getIfIndex()).stream()).findFirst()
            .orElseGet(() -> new ComponentBuilder().setCounted(true));
        return component.setName(port.getName()).setIfIndex(port.getIfIndex()).setOperStatus(port.getOperStatus())
            .setSpeed(port.getSpeed())
            .setCounted(component.getCounted() && Bundles.carriesTraffic(port.getOperStatus(),
                component.getPreferredRole(), component.getCurrentRole()))
            .build();
    }

    private boolean isLag(final Uint32 ifIndex) {
        return interfaces.find(ifIndex).filter(found -> LAG_TYPE.equals(found.getIfType())).isPresent();
    }
}
