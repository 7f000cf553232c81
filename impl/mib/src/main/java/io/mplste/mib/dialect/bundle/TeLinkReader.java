/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import com.google.common.collect.ImmutableSet;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.bundle.BundleCalculator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TeLinkState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.TrafficBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Joins TE links and component links into the hierarchy that ifStackTable gives, and adds the Ethernet LAGs. */
public final class TeLinkReader {
    private final InterfaceTable interfaces;
    private final InterfaceStack stack;
    private final LagReader lags;
    private final List<LinkTables> forms;
    private final Map<Uint32, TeLinkBuilder> links = new TreeMap<>();

    private TeLinkReader(final MibSnapshot snapshot, final InterfaceTable interfaces, final DialectWarnings warnings) {
        this.interfaces = interfaces;
        stack = new InterfaceStack(snapshot, interfaces, warnings);
        lags = new LagReader(snapshot, interfaces, stack, warnings);
        forms = List.of(new StdLinkTables(snapshot, warnings), new DraftLinkTables(snapshot, warnings));
        forms.forEach(form -> form.links().forEach(links::putIfAbsent));
    }

    /** The TE links, bundles and LAGs of a device, with all that is computed for them. */
    public static List<TeLink> read(final MibSnapshot snapshot, final InterfaceTable interfaces,
            final DialectWarnings warnings) {
        return BundleCalculator.compute(new TeLinkReader(snapshot, interfaces, warnings).join());
    }

    private List<TeLink> join() {
        links.forEach(this::addLowerLayers);
        final var joined = new ArrayList<TeLink>();
        links.forEach((ifIndex, link) -> joined.add(describe(ifIndex, link)));
        for (var lag : lags.all()) {
            if (!links.containsKey(lag.getIfIndex())) {
                final var ports = lags.portsOf(lag).stream().map(port -> component(port.state(), port.idle())).toList();
                joined.add(describe(lag.getIfIndex(),
                    new TeLinkBuilder().setKind(TeLinkState.Kind.Lag).setComponent(RowLookup.byKey(ports))));
            }
        }
        return joined;
    }

    private void addLowerLayers(final Uint32 ifIndex, final TeLinkBuilder link) {
        final var members = stack.lowerLayers(ifIndex).stream().filter(links::containsKey).toList();
        members.forEach(member -> links.get(member).setBundle(interfaces.name(ifIndex)));
        link.setKind(members.isEmpty() ? TeLinkState.Kind.TeLink : TeLinkState.Kind.Bundle)
            .setMember(members.isEmpty() ? null
                : members.stream().map(interfaces::name).collect(ImmutableSet.toImmutableSet()))
            .setComponent(RowLookup.byKey(stack.lowerLayers(ifIndex).stream().filter(lower -> !links.containsKey(lower))
                .flatMap(lower -> stack.require(ifIndex, lower).stream()).map(port -> component(port, false))
                .toList()));
    }

    private TeLink describe(final Uint32 ifIndex, final TeLinkBuilder link) {
        interfaces.find(ifIndex).ifPresent(found -> link.setOperStatus(found.getOperStatus())
            .setTraffic(found.getOut() == null ? null : new TrafficBuilder(found.getOut()).build()));
        return link.setName(interfaces.name(ifIndex)).setIfIndex(ifIndex).build();
    }

    private Component component(final Interface port, final boolean idle) {
        final var component = forms.stream().flatMap(form -> form.component(port.getIfIndex()).stream()).findFirst()
            .orElseGet(() -> new ComponentBuilder().setCounted(true));
        return component.setName(port.getName()).setIfIndex(port.getIfIndex()).setOperStatus(port.getOperStatus())
            .setSpeed(port.getSpeed())
            .setCounted(!idle && component.getCounted() && BundleCalculator.carriesTraffic(port.getOperStatus(),
                component.getPreferredRole(), component.getCurrentRole()))
            .build();
    }
}
