/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import com.google.common.primitives.Ints;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Parses the bodies of the LSAs that describe the topology of an area. */
public final class OspfLsaParser {
    private static final int ROUTER_ADDRESS_TLV = 1;
    private static final int LINK_TLV = 2;
    private static final int LINK_TYPE_SUB_TLV = 1;
    private static final int LINK_ID_SUB_TLV = 2;
    private static final int HOST_NAME_TLV = 7;

    private static final int ROUTER_LINK_LENGTH = 12;
    private static final int POINT_TO_POINT = 1;
    private static final int TRANSIT = 2;

    private final TeAdvertisement.Id id;
    private final OspfLsa lsa;
    private final Consumer<String> warnings;

    private OspfLsaParser(final TeAdvertisement.Id id, final OspfLsa lsa, final Consumer<String> warnings) {
        this.id = id;
        this.lsa = lsa;
        this.warnings = warnings;
    }

    /**
     * What an LSA advertises.
     *
     * @param warnings receives a message for each value that is left out, worded to follow the LSA's name
     */
    public static TeAdvertisement read(final String area, final OspfLsaKind kind, final OspfLsa lsa,
            final Consumer<String> warnings) throws InvalidLsaException {
        final var parser = new OspfLsaParser(kind.id(area, lsa.advertisingRouter(), lsa.linkStateId()), lsa, warnings);
        return switch (kind) {
            case ROUTER -> parser.routerLsa();
            case NETWORK -> parser.networkLsa();
            case TE -> parser.teLsa(false);
            case INTER_AS -> parser.teLsa(true);
            case ROUTER_INFORMATION -> parser.routerInformationLsa();
        };
    }

    /** RFC 2328, A.4.2. Stub networks lead to no router, and virtual links are no links. */
    private TeAdvertisement routerLsa() throws InvalidLsaException {
        final var body = lsa.body();
        if (body.remaining() < Integer.BYTES) {
            throw new InvalidLsaException("is malformed: it does not say how many links it has");
        }
        final var links = new ArrayList<LinkBuilder>();
        for (int left = body.getInt() & 0xFFFF; left > 0; left--) {
            if (body.remaining() < ROUTER_LINK_LENGTH) {
                throw new InvalidLsaException("is malformed: it has fewer links than it says");
            }
            final int linkId = body.getInt();
            final int data = body.getInt();
            final int type = body.get();
            final int tosMetrics = Byte.toUnsignedInt(body.get());
            final int metric = Short.toUnsignedInt(body.getShort());
            body.position(Math.min(body.limit(), body.position() + tosMetrics * Integer.BYTES));
            if (type == POINT_TO_POINT || type == TRANSIT) {
                links.add(routerLink(LinkType.forValue(type), linkId, data).setIgpMetric(Uint32.valueOf(metric)));
            }
        }
        return advertisement(null, TedLinkNormalizer.completeByInterface(id.router(), id.area(), links));
    }

    private LinkBuilder routerLink(final @Nullable LinkType type, final int linkId, final int data) {
        final var link = inArea(new LinkBuilder()).setLinkType(type).setIgpOnly(true)
            .setDestination(TedLinkNormalizer.destination(type, OspfLsa.dotted(linkId)));
        // An unnumbered link gives its ifIndex, and no address lies in 0.0.0.0/8
        return data >>> 24 == 0 ? link.setLocalId(Uint32.valueOf(data))
            : link.setLocalAddress(Set.of(IetfInetUtil.ipAddressFor(Ints.toByteArray(data))));
    }

    /** RFC 2328, A.4.3: a mask, and the attached routers. */
    private TeAdvertisement networkLsa() throws InvalidLsaException {
        final var body = lsa.body();
        if (body.remaining() < 2 * Integer.BYTES || body.remaining() % Integer.BYTES != 0) {
            throw new InvalidLsaException("is malformed: its body cannot have " + body.remaining() + " octets");
        }
        final var segment = TedLinkNormalizer.destination(LinkType.MultiAccess, lsa.linkStateId());
        return advertisement(null, IntStream.range(1, body.remaining() / Integer.BYTES)
            .mapToObj(word -> TedLinkNormalizer.attachment(segment, OspfLsa.dotted(body.getInt(word * Integer.BYTES))))
            .toList());
    }

    /** RFC 3630, and RFC 5392 for links to other autonomous systems. */
    private TeAdvertisement teLsa(final boolean interAs) throws InvalidLsaException {
        IpAddress routerAddress = null;
        final var links = new ArrayList<LinkBuilder>();
        // RFC 3630 allows one TLV here, but FRR sends the router's address along with each link
        for (var tlv : LsaTlv.splitOspf(lsa.body())) {
            if (tlv.type() == ROUTER_ADDRESS_TLV) {
                routerAddress = tlv.address(0, IpAddresses.IPV4_LENGTH);
            } else if (tlv.type() == LINK_TLV) {
                links.add(inArea(teLink(tlv, interAs)));
            }
        }
        return advertisement(routerAddress, TedLinkNormalizer.complete(id, links));
    }

    private LinkBuilder teLink(final LsaTlv linkTlv, final boolean interAs) throws InvalidLsaException {
        final var attributes = new LinkAttributeParser(warnings);
        LinkType type = null;
        String linkId = null;
        for (var tlv : LsaTlv.splitOspf(linkTlv.slice(0, linkTlv.length()))) {
            switch (tlv.type()) {
                case LINK_TYPE_SUB_TLV -> type = LinkType.forValue(tlv.octet(0));
                case LINK_ID_SUB_TLV -> linkId = OspfLsa.dotted(tlv.word(0));
                default -> attributes.add(LinkSubTlv.ofOspf(tlv.type()), tlv);
            }
        }
        if (interAs) {
            return attributes.interAsLink();
        }
        if (linkId == null || type == null) {
            throw new InvalidLsaException("is malformed: its link lacks a link ID or a known link type");
        }
        return attributes.link().setLinkType(type).setDestination(TedLinkNormalizer.destination(type, linkId));
    }

    /** RFC 7770, with the host name of RFC 5642. */
    private TeAdvertisement routerInformationLsa() throws InvalidLsaException {
        final var named = LsaTlv.splitOspf(lsa.body()).stream().filter(tlv -> tlv.type() == HOST_NAME_TLV).limit(1)
            .map(tlv -> new NodeBuilder().setId(id.router()).setName(tlv.hostName()).build()).toList();
        return new TeAdvertisement(id, lsa.version(), null, List.of(), false, named);
    }

    private LinkBuilder inArea(final LinkBuilder link) {
        return link.setProtocol(Link.Protocol.Ospfv2).setArea(id.area());
    }

    private TeAdvertisement advertisement(final @Nullable IpAddress routerAddress, final List<Link> links) {
        return new TeAdvertisement(id, lsa.version(), routerAddress, links, false);
    }
}
