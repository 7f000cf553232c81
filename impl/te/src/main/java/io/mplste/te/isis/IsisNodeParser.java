/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Lists;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.LsaTlv;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;

/** Decodes all fragments of one router or pseudonode into one advertisement for each. */
final class IsisNodeParser {
    private static final int INTERFACE_ADDRESSES = 132;
    private static final int TE_ROUTER_ID = 134;
    private static final int HOST_NAME = 137;
    private static final int IPV6_TE_ROUTER_ID = 140;
    private static final int IPV6_INTERFACE_ADDRESSES = 232;

    private final List<IsisLsp> fragments;
    private final IsisLsp first;
    private final String system;
    private final BiConsumer<String, String> warnings;
    private final IsisNeighborParser neighbors = new IsisNeighborParser();
    private final Set<IpAddress> addresses = new LinkedHashSet<>();
    private @Nullable IpAddress routerAddress;
    private @Nullable String hostName;

    /** Parses fragments, which must be in order. */
    IsisNodeParser(final List<IsisLsp> fragments, final BiConsumer<String, String> warnings) {
        this.fragments = fragments;
        this.warnings = warnings;
        first = fragments.get(0);
        system = IsisIds.system(first.id());
        if (isLive()) {
            fragments.forEach(this::parse);
        }
    }

    static TeAdvertisement.Id id(final String scope, final byte[] lspId) {
        return new TeAdvertisement.Id(scope, IsisIds.system(lspId), IsisIds.lsp(lspId));
    }

    /** Without fragment 0 the others do not count (ISO 10589, 7.2.5). */
    boolean isLive() {
        return first.fragment() == 0 && !first.isPurge();
    }

    boolean isRouter() {
        return isLive() && !IsisIds.isPseudonode(first.id());
    }

    /** The names under which a device may know this router. */
    Stream<String> names() {
        return Stream.concat(Stream.of(system), Stream.ofNullable(routerAddress).map(IpAddress::stringValue));
    }

    /** What the router says of itself goes with fragment 0, wherever it stands. */
    List<TeAdvertisement> advertisements(final String scope, final String area) {
        final var listed = neighbors.neighbors(routerAddress);
        final var links = links(scope, area, Lists.transform(listed, IsisNeighborParser.Neighbor::link));
        final var byFragment = ArrayListMultimap.<Integer, Link>create();
        for (int i = 0; i < links.size(); i++) {
            byFragment.put(listed.get(i).fragment(), links.get(i));
        }
        return fragments.stream().map(lsp -> {
            final boolean describesRouter = lsp.fragment() == 0 && isRouter();
            return new TeAdvertisement(id(scope, lsp.id()), lsp.version(), describesRouter ? routerAddress : null,
                byFragment.get(lsp.fragment()), false, describesRouter ? List.of(router()) : List.of());
        }).toList();
    }

    private List<Link> links(final String scope, final String area, final List<LinkBuilder> links) {
        if (IsisIds.isPseudonode(first.id())) {
            final var segment = IsisIds.node(first.id());
            return links.stream().map(link -> TedLinkNormalizer.attachment(segment, link.getDestination())).toList();
        }
        links.forEach(link -> link.setProtocol(Link.Protocol.Isis).setArea(area));
        return TedLinkNormalizer.completeByInterface(system, scope, links);
    }

    private Node router() {
        return new NodeBuilder().setId(system).setSystemId(system).setName(hostName)
            .setInterfaceAddress(TedLinkNormalizer.nonEmpty(addresses))
            .setOverload(first.isOverloaded() ? Boolean.TRUE : null).build();
    }

    private void parse(final IsisLsp lsp) {
        final Consumer<String> warn = problem -> warnings.accept(IsisIds.lsp(lsp.id()), problem);
        final List<LsaTlv> tlvs;
        try {
            tlvs = lsp.tlvs();
        } catch (InvalidLsaException e) {
            warn.accept(e.getMessage() + ", and is left out");
            return;
        }
        for (var tlv : tlvs) {
            try {
                add(lsp, tlv, warn);
            } catch (InvalidLsaException e) {
                warn.accept(e.getMessage() + ", and the rest of its TLV " + tlv.type() + " is left out");
            }
        }
    }

    private void add(final IsisLsp lsp, final LsaTlv tlv, final Consumer<String> warn) throws InvalidLsaException {
        switch (tlv.type()) {
            case TE_ROUTER_ID ->
                routerAddress = routerAddress != null ? routerAddress : tlv.address(0, IpAddresses.IPV4_LENGTH);
            case HOST_NAME -> hostName = hostName != null ? hostName : tlv.hostName();
            case INTERFACE_ADDRESSES -> addresses.addAll(tlv.addresses(IpAddresses.IPV4_LENGTH));
            case IPV6_TE_ROUTER_ID, IPV6_INTERFACE_ADDRESSES ->
                addresses.addAll(tlv.addresses(IpAddresses.IPV6_LENGTH));
            default -> neighbors.add(lsp.fragment(), tlv, warn);
        }
    }
}
