/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Ints;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.bandwidth.FloatBandwidth;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Parses the body of a TE LSA. Unknown TLVs are skipped, as RFC 3630 asks. */
public final class TeLsaParser {
    private static final int ROUTER_ADDRESS = 1;
    private static final int LINK = 2;

    private static final int LINK_TYPE = 1;
    private static final int LINK_ID = 2;
    private static final int LOCAL_ADDRESSES = 3;
    private static final int REMOTE_ADDRESSES = 4;
    private static final int METRIC = 5;
    private static final int MAX_BANDWIDTH = 6;
    private static final int MAX_RESERVABLE = 7;
    private static final int UNRESERVED = 8;
    private static final int ADMIN_GROUPS = 9;
    private static final int IDENTIFIERS = 11;
    private static final int PROTECTION = 14;
    private static final int DESCRIPTOR = 15;
    private static final int SRLGS = 16;

    /** The word of a descriptor at which the part starts that depends on the switching capability. */
    private static final int SPECIFIC_WORD = 1 + PriorityBandwidthLists.COUNT;

    private final Consumer<String> warnings;

    private TeLsaParser(final Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * What a TE LSA advertises.
     *
     * @param warnings receives a message for each value that is left out, worded to follow the LSA's name
     */
    public static TeAdvertisement read(final String area, final OspfLsa lsa, final Consumer<String> warnings)
            throws InvalidLsaException {
        final var parser = new TeLsaParser(warnings);
        IpAddress routerAddress = null;
        final var links = new ArrayList<LinkBuilder>();
        // RFC 3630 allows one TLV here, but FRR sends the router's address along with each link
        for (var tlv : LsaTlv.split(lsa.body())) {
            if (tlv.type() == ROUTER_ADDRESS) {
                routerAddress = tlv.word(0) == 0 ? null : address(tlv.word(0));
            } else if (tlv.type() == LINK) {
                links.add(parser.link(tlv).setProtocol(Link.Protocol.Ospfv2).setArea(area));
            }
        }
        final var id = new TeAdvertisement.Id(area, lsa.advertisingRouter(), lsa.linkStateId());
        return new TeAdvertisement(id, lsa.version(), routerAddress, TedLinkNormalizer.complete(id, links), false);
    }

    private LinkBuilder link(final LsaTlv linkTlv) throws InvalidLsaException {
        final var link = new LinkBuilder();
        final var descriptors = new ArrayList<DescriptorBuilder>();
        final var srlgs = new TreeSet<Uint32>();
        String linkId = null;
        for (var tlv : LsaTlv.split(linkTlv.value())) {
            switch (tlv.type()) {
                case LINK_ID -> linkId = OspfLsa.dotted(tlv.word(0));
                case DESCRIPTOR -> descriptors.add(descriptor(tlv));
                case SRLGS -> srlgs.addAll(tlv.words(Uint32::fromIntBits));
                default -> attribute(link, tlv);
            }
        }
        if (linkId == null || link.getLinkType() == null) {
            throw new InvalidLsaException("is malformed: its link lacks a link ID or a known link type");
        }
        return link.setDestination(TedLinkNormalizer.destination(link.getLinkType(), linkId)).setSrlg(srlgs)
            .setDescriptor(TedLinkNormalizer.descriptors(descriptors));
    }

    private void attribute(final LinkBuilder link, final LsaTlv tlv) throws InvalidLsaException {
        switch (tlv.type()) {
            case LINK_TYPE -> link.setLinkType(LinkType.forValue(tlv.octet(0)));
            case LOCAL_ADDRESSES -> link.setLocalAddress(addresses(tlv));
            case REMOTE_ADDRESSES -> link.setRemoteAddress(addresses(tlv));
            case METRIC -> link.setTeMetric(Uint32.fromIntBits(tlv.word(0)));
            case MAX_BANDWIDTH -> link.setMaxBandwidth(bandwidth(tlv, 0));
            case MAX_RESERVABLE -> link.setMaxReservableBandwidth(bandwidth(tlv, 0));
            case UNRESERVED ->
                link.setBandwidth(PriorityBandwidthLists.bandwidths(perPriority(tlv, 0)::get, priority -> null));
            case ADMIN_GROUPS -> link.setAdminGroups(Uint32.fromIntBits(tlv.word(0)));
            case IDENTIFIERS -> link.setLocalId(Uint32.fromIntBits(tlv.word(0)))
                .setRemoteId(Uint32.fromIntBits(tlv.word(1)));
            case PROTECTION -> link.setProtection(protection(tlv.octet(0)));
            default -> {
                // Unknown, and so skipped
            }
        }
    }

    private DescriptorBuilder descriptor(final LsaTlv tlv) throws InvalidLsaException {
        final var switching = SwitchingCapability.forValue(tlv.octet(0));
        final var encoding = EncodingType.forValue(tlv.octet(1));
        if (switching == null || encoding == null) {
            warnings.accept("has a descriptor with the unlisted switching capability or encoding " + tlv.octet(0) + '/'
                + tlv.octet(1));
        }
        final var descriptor = new DescriptorBuilder().setSwitchingCapability(switching).setEncoding(encoding)
            .setMaxLsp(PriorityBandwidthLists.maxLsps(perPriority(tlv, 1)::get));
        final int mtuAt = (SPECIFIC_WORD + 1) * Integer.BYTES;
        if (tlv.length() >= mtuAt && (TedLinkNormalizer.isPacket(switching) || switching == SwitchingCapability.Tdm)) {
            descriptor.setMinLspBandwidth(bandwidth(tlv, SPECIFIC_WORD));
        }
        if (tlv.length() >= mtuAt + Short.BYTES && TedLinkNormalizer.isPacket(switching)) {
            descriptor.setMtu(Uint32.valueOf(tlv.octet(mtuAt) << Byte.SIZE | tlv.octet(mtuAt + 1)));
        }
        return descriptor;
    }

    private List<@Nullable Uint64> perPriority(final LsaTlv tlv, final int firstWord) throws InvalidLsaException {
        final var bandwidths = new ArrayList<@Nullable Uint64>();
        for (int priority = 0; priority < PriorityBandwidthLists.COUNT; priority++) {
            bandwidths.add(bandwidth(tlv, firstWord + priority));
        }
        return bandwidths;
    }

    private @Nullable Uint64 bandwidth(final LsaTlv tlv, final int word) throws InvalidLsaException {
        final var octets = Ints.toByteArray(tlv.word(word));
        final var bandwidth = FloatBandwidth.BYTES_PER_SECOND.decode(octets);
        if (bandwidth == null) {
            warnings.accept("has 0x" + HexFormat.of().formatHex(octets) + " in TLV " + tlv.type()
                + ", which is no bandwidth");
        }
        return bandwidth;
    }

    /** The flags stand in the order of the model's values, from the lowest bit. */
    private static Set<ProtectionType> protection(final int flags) {
        return Stream.of(ProtectionType.values()).filter(type -> (flags >> type.getIntValue() - 1 & 1) != 0)
            .collect(ImmutableSet.toImmutableSet());
    }

    /** A multi-access link gives 0.0.0.0 for the far end. */
    private static Set<IpAddress> addresses(final LsaTlv tlv) throws InvalidLsaException {
        final var addresses = tlv.words(TeLsaParser::address);
        addresses.remove(address(0));
        return addresses;
    }

    private static IpAddress address(final int bits) {
        return IetfInetUtil.ipAddressFor(Ints.toByteArray(bits));
    }
}
