/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.bandwidth.FloatBandwidth;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.link.BandwidthConstraint;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.link.BandwidthConstraintBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Collects the attributes of one link from its sub-TLVs, for OSPF and IS-IS alike. */
public final class LinkAttributeParser {
    /** The word of a descriptor at which the part starts that depends on the switching capability. */
    private static final int SPECIFIC_WORD = 1 + PriorityBandwidthLists.COUNT;
    /** Delay and loss stand below an octet of flags. */
    private static final int MEASUREMENT_MASK = 0xFFFFFF;
    /** Loss is counted in steps of 0.000003%. */
    private static final int LOSS_SCALE = 6;
    private static final int LOSS_STEP = 3;
    /** As many groups as a request can name, and far more than routers offer. */
    private static final int MAX_ADMIN_GROUP_WORDS = 128;

    private final LinkBuilder link = new LinkBuilder();
    private final Set<IpAddress> localAddresses = new LinkedHashSet<>();
    private final Set<IpAddress> remoteAddresses = new LinkedHashSet<>();
    private final List<DescriptorBuilder> descriptors = new ArrayList<>();
    private final Set<Uint32> srlgs = new TreeSet<>();
    private final Consumer<String> warnings;
    private @Nullable IpAddress remoteAsbr;

    /** A parser that reports each value that it leaves out, worded to follow the advertisement's name. */
    public LinkAttributeParser(final Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void add(final LinkSubTlv attribute, final LsaTlv tlv) throws InvalidLsaException {
        switch (attribute) {
            case LOCAL_ADDRESS -> localAddresses.addAll(tlv.addresses(IpAddresses.IPV4_LENGTH));
            case REMOTE_ADDRESS -> remoteAddresses.addAll(tlv.addresses(IpAddresses.IPV4_LENGTH));
            case LOCAL_IPV6_ADDRESS -> localAddresses.addAll(tlv.addresses(IpAddresses.IPV6_LENGTH));
            case REMOTE_IPV6_ADDRESS -> remoteAddresses.addAll(tlv.addresses(IpAddresses.IPV6_LENGTH));
            case TE_METRIC -> link.setTeMetric(Uint32.fromIntBits(tlv.word(0)));
            case SHORT_TE_METRIC -> link.setTeMetric(Uint32.valueOf(tlv.number(0, 3)));
            case MAX_BANDWIDTH -> link.setMaxBandwidth(bandwidth(tlv, 0));
            case MAX_RESERVABLE_BANDWIDTH -> link.setMaxReservableBandwidth(bandwidth(tlv, 0));
            case UNRESERVED_BANDWIDTH ->
                link.setBandwidth(PriorityBandwidthLists.bandwidths(perPriority(tlv, 0)::get, priority -> null));
            case ADMIN_GROUPS -> link.setAdminGroups(Uint32.fromIntBits(tlv.word(0)));
            case EXTENDED_ADMIN_GROUPS -> extendedAdminGroups(tlv);
            case IDENTIFIERS -> link.setLocalId(Uint32.fromIntBits(tlv.word(0)))
                .setRemoteId(Uint32.fromIntBits(tlv.word(1)));
            case PROTECTION -> link.setProtection(protection(tlv.octet(0)));
            case DESCRIPTOR -> descriptors.add(descriptor(tlv));
            case SRLGS -> srlgs.addAll(tlv.words(0));
            case BANDWIDTH_CONSTRAINTS -> bandwidthConstraints(tlv);
            case REMOTE_AS -> link.setRemoteAs(Uint32.fromIntBits(tlv.word(0)));
            case REMOTE_ASBR -> remoteAsbr = tlv.address(0, IpAddresses.IPV4_LENGTH);
            case REMOTE_IPV6_ASBR ->
                remoteAsbr = remoteAsbr != null ? remoteAsbr : tlv.address(0, IpAddresses.IPV6_LENGTH);
            case DELAY -> link.setDelay(measurement(tlv, 0));
            case MIN_MAX_DELAY -> link.setMinDelay(measurement(tlv, 0)).setMaxDelay(measurement(tlv, 1));
            // Zero means that it was not measured
            case DELAY_VARIATION -> link.setDelayVariation(TedLinkNormalizer.nonZero(measurement(tlv, 0)));
            case LOSS -> link.setLoss(loss(measurement(tlv, 0).longValue()));
            default -> {
                // Skipped, as both protocols ask
            }
        }
    }

    /** The link as far as its sub-TLVs describe it. */
    public LinkBuilder link() {
        return link.setLocalAddress(TedLinkNormalizer.nonEmpty(localAddresses))
            .setRemoteAddress(TedLinkNormalizer.nonEmpty(remoteAddresses)).setSrlg(TedLinkNormalizer.nonEmpty(srlgs))
            .setDescriptor(TedLinkNormalizer.descriptors(descriptors));
    }

    /** The link as one to another autonomous system, whose far end is that system's border router. */
    public LinkBuilder interAsLink() throws InvalidLsaException {
        // The border router's ID is optional in OSPF, and then only its end of the link is known
        final var farEnd = remoteAsbr != null ? remoteAsbr : Iterables.getFirst(remoteAddresses, null);
        if (farEnd == null || link.getRemoteAs() == null) {
            throw new InvalidLsaException("is malformed: its inter-AS link lacks the remote AS or router");
        }
        return link().setLinkType(LinkType.PointToPoint).setDestination(farEnd.stringValue());
    }

    /** The first word repeats the ordinary admin groups, which win if both are there (RFC 7308, 2.3.1). */
    private void extendedAdminGroups(final LsaTlv tlv) throws InvalidLsaException {
        final var words = tlv.words(0);
        if (!words.isEmpty() && link.getAdminGroups() == null) {
            link.setAdminGroups(words.get(0));
        }
        if (words.size() > MAX_ADMIN_GROUP_WORDS) {
            warnings.accept("has more than " + MAX_ADMIN_GROUP_WORDS * Integer.SIZE + " admin groups");
        }
        link.setExtendedAdminGroup(TedLinkNormalizer.nonEmpty(
            IntStream.range(Integer.SIZE, Math.min(words.size(), MAX_ADMIN_GROUP_WORDS) * Integer.SIZE)
                .filter(group -> (words.get(group / Integer.SIZE).intValue() >>> group % Integer.SIZE & 1) != 0)
                .mapToObj(Uint32::valueOf).collect(ImmutableSet.toImmutableSet())));
    }

    private void bandwidthConstraints(final LsaTlv tlv) throws InvalidLsaException {
        link.setBandwidthConstraintsModel(switch (tlv.octet(0)) {
            case 0 -> Link.BandwidthConstraintsModel.RussianDolls;
            case 1 -> Link.BandwidthConstraintsModel.MaximumAllocation;
            case 2 -> Link.BandwidthConstraintsModel.MaximumAllocationWithReservation;
            default -> Link.BandwidthConstraintsModel.Other;
        });
        final var constraints = new ArrayList<BandwidthConstraint>();
        for (int index = 0; index < Math.min(tlv.length() / Integer.BYTES - 1, PriorityBandwidthLists.COUNT); index++) {
            constraints.add(new BandwidthConstraintBuilder().setIndex(Uint8.valueOf(index))
                .setBandwidth(bandwidth(tlv, 1 + index)).build());
        }
        link.setBandwidthConstraint(BindingMap.ordered(constraints));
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
            descriptor.setMtu(Uint32.valueOf(tlv.number(mtuAt, Short.BYTES)));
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

    private static Uint32 measurement(final LsaTlv tlv, final int word) throws InvalidLsaException {
        return Uint32.valueOf(tlv.word(word) & MEASUREMENT_MASK);
    }

    /** The greatest loss is one below all ones, which is no value. */
    private static @Nullable Decimal64 loss(final long steps) {
        return steps == MEASUREMENT_MASK ? null : Decimal64.of(LOSS_SCALE, steps * LOSS_STEP);
    }

    /** The flags stand in the order of the model's values, from the lowest bit. */
    private static Set<ProtectionType> protection(final int flags) {
        return Stream.of(ProtectionType.values()).filter(type -> (flags >> type.getIntValue() - 1 & 1) != 0)
            .collect(ImmutableSet.toImmutableSet());
    }
}
