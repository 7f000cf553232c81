/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedInterface;
import io.mplste.lab.net.SimulatedLink;
import io.mplste.lab.net.SimulatedTeLink;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.LinkSpec;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The configuration side of LINK-BUNDLING-MIB and TE-LINK-STD-MIB. */
final class TeLinkMib extends SimulatedMib {
    static final String LINKS = "teLinkTable";
    static final String DESCRIPTORS = "teLinkDescriptorTable";
    static final String SRLGS = "teLinkSrlgTable";
    static final String COMPONENTS = "componentLinkTable";
    static final String COMPONENT_DESCRIPTORS = "componentLinkDescriptorTable";

    private static final String NOTIFICATION_ENABLE = "linkBundlingNotifEnable";
    private static final List<String> TABLES = List.of(LINKS, DESCRIPTORS, SRLGS, COMPONENTS, COMPONENT_DESCRIPTORS);
    private static final Map<String, String> PARENTS = Map.of(DESCRIPTORS, LINKS, SRLGS, LINKS,
        COMPONENT_DESCRIPTORS, COMPONENTS);
    private static final int UNPROTECTED = 2;
    private static final int ONE_FOR_ONE = 4;

    private final String addressType = form.pick("teLinkIpAddrType", "teLinkAddressType");
    private final String localAddress = form.pick("teLinkIpAddr", "teLinkLocalIpAddr");

    private Set<SimulatedInterface> mismatched = Set.of();

    TeLinkMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> writable() {
        return List.of(LINKS, DESCRIPTORS, SRLGS, COMPONENTS, COMPONENT_DESCRIPTORS, NOTIFICATION_ENABLE);
    }

    @Override
    List<String> derivedTables() {
        return Stream.concat(TABLES.stream(),
            Stream.of(TeLinkDerivedRows.BANDWIDTH, TeLinkDerivedRows.COMPONENT_BANDWIDTH)).toList();
    }

    @Override
    void install() {
        if (form == Form.DRAFT) {
            notificationSwitch(NOTIFICATION_ENABLE);
        }
        for (var end : router.ends()) {
            if (end.link().spec().configured()) {
                end.members().forEach(member -> install(end, member));
                config.add(addressed(end, linkRow(end, end.top(), end.members().get(0).spec())));
            }
        }
    }

    private void install(final SimulatedLink.End end, final SimulatedLink.Member member) {
        final long index = member.teLink().index();
        if (member.teLink() != end.top()) {
            config.add(linkRow(end, member.teLink(), member.spec()));
            config.add(row(IfMib.STACK, end.top().index(), index).configured());
        }
        member.spec().srlgs().forEach(srlg -> config.add(row(SRLGS, index, srlg).configured()));
        if (form == Form.RFC && member.spec().switching() != 1) {
            config.add(new TeLinkDerivedRows(this).defaultDescriptor(member.teLink(), member.spec()));
        }
        for (var port : member.ports()) {
            final var row = row(COMPONENTS, port.index())
                .put("componentLinkPreferredProtection", port == member.ports().get(0));
            config.add((form == Form.DRAFT ? row.put("componentLinkMuxCapability", member.spec().switching())
                : row.put("componentLinkMaxResBandwidth", SmiEncoding.ofFloat(port.speed()))).configured());
            config.add(row(IfMib.STACK, index, port.index()).configured());
        }
    }

    private AgentRow linkRow(final SimulatedLink.End end, final SimulatedInterface owner, final LinkSpec.Member spec) {
        final var row = row(LINKS, owner.index()).put("teLinkMetric", spec.metric())
            .put("teLinkResourceClass", spec.groups())
            .put("teLinkProtectionType", spec.guarded() ? ONE_FOR_ONE : UNPROTECTED);
        if (form == Form.DRAFT) {
            row.put("teLinkMuxCapability", spec.switching()).put("teLinkOspfLinkId", end.linkId().number())
                .put("teLinkOspfLinkType", end.link().spec().isMultiAccess() ? 2 : 1);
        }
        return row.configured();
    }

    private AgentRow addressed(final SimulatedLink.End end, final AgentRow row) {
        if (end.link().spec().unnumbered()) {
            return row.put("teLinkOutgoingIfId", end.top().index()).put("teLinkIncomingIfId", end.peer().top().index());
        }
        return row.put(addressType, 1).put(localAddress, end.address().octets())
            .put("teLinkRemoteIpAddr", SmiEncoding.ofInt(end.remoteAddress().number()));
    }

    @Override
    void cascade(final AgentTransaction transaction) {
        PARENTS.forEach((child, parent) -> transaction.destroyed(parent)
            .forEach(gone -> config.under(child, gone.arc(0)).forEach(transaction::remove)));
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        for (var change : transaction.writes(TABLES.toArray(String[]::new))) {
            final var table = change.table().name();
            final long index = change.row().arc(0);
            if (PARENTS.containsKey(table)) {
                change.requireToCreate(config.find(PARENTS.get(table), SmiEncoding.index(index)).isPresent(),
                    "there is no row in " + PARENTS.get(table));
            } else {
                final boolean port = COMPONENTS.equals(table);
                change.requireToCreate(router.at(index).filter(each -> each.isPort() == port).isPresent(),
                    port ? "no port has this ifIndex" : "no interface of type teLink has this ifIndex");
            }
            if (form == Form.RFC) {
                change.lockWhileActive(column -> true);
            } else if (change.row().wasEverActive() && !change.wasActive() && !change.isActive()) {
                change.lock(column -> true, "can be changed only while the row is active");
            }
        }
        for (var change : transaction.writes(LINKS)) {
            checkAddress(change, addressType, localAddress);
        }
    }

    @Override
    void apply() {
        for (var each : router.interfaces()) {
            final var index = SmiEncoding.index(each.index());
            each.configure(config.find(LINKS, index).filter(AgentRow::isActive).map(this::teSettings),
                config.find(COMPONENTS, index).filter(AgentRow::isActive).map(row -> componentSettings(each, row)));
        }
        router.linksChanged();
    }

    private SimulatedInterface.TeSettings teSettings(final AgentRow row) {
        final long switching = form == Form.DRAFT ? row.number("teLinkMuxCapability") : switching(row.arc(0));
        return new SimulatedInterface.TeSettings(Ip.of(row.octets(localAddress)), row.number("teLinkMetric"),
            row.number("teLinkResourceClass"),
            config.under(SRLGS, row.arc(0)).stream().filter(AgentRow::isActive).map(srlg -> srlg.arc(1)).toList(),
            (int) switching, (int) row.number("teLinkProtectionType"));
    }

    // RFC 4220 keeps the switching capability in the descriptors; a bundle without one has its first member's
    private long switching(final long ifIndex) {
        return config.under(DESCRIPTORS, ifIndex).stream().map(row -> row.number("teLinkDescrSwitchingCapability"))
            .findFirst().orElseGet(() -> config.under(IfMib.STACK, ifIndex).stream().filter(row -> row.arc(1) != 0)
                .findFirst().map(row -> switching(row.arc(1))).orElse(1L));
    }

    private SimulatedInterface.ComponentSettings componentSettings(final SimulatedInterface port, final AgentRow row) {
        final double configured = form == Form.RFC ? SmiEncoding.toFloat(row.octets("componentLinkMaxResBandwidth"))
            : config.under(COMPONENT_DESCRIPTORS, port.index()).stream().filter(AgentRow::isActive)
                .mapToLong(descriptor -> descriptor.number("componentLinkMaxReservBandwidth") * 1000).max().orElse(0);
        // A float cannot hold most port speeds exactly
        final boolean whole = !(configured > 0) || Float.compare((float) configured, port.speed()) == 0;
        return new SimulatedInterface.ComponentSettings(whole ? port.speed() : (long) configured,
            row.number("componentLinkPreferredProtection") == 1);
    }

    @Override
    void onNetworkChange() {
        final var before = mismatched;
        mismatched = router.teLinks().stream().filter(SimulatedTeLink::isMismatched).map(SimulatedTeLink::owner)
            .collect(Collectors.toSet());
        if (form == Form.DRAFT && isOn(NOTIFICATION_ENABLE)) {
            mismatched.stream().filter(bundle -> !before.contains(bundle))
                .forEach(bundle -> mibs.send("linkBundleMismatch",
                    config.find(LINKS, SmiEncoding.index(bundle.index())).orElseThrow(),
                    addressType, localAddress, "teLinkRemoteIpAddr"));
        }
    }

    @Override
    void derive(final AgentRowStore rows) {
        TABLES.forEach(table -> config.of(table).forEach(rows::add));
        new TeLinkDerivedRows(this).addTo(rows);
    }
}
