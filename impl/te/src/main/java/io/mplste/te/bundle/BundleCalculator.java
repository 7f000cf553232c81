/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bundle;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.LinkAttribute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Reported;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionRole;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Computes each TE link and bundle of one router from what lies below it. */
public final class BundleCalculator {
    /** Routers have one level of members. The bound is for an ifStackTable that is nonsense. */
    private static final int MAX_DEPTH = 8;

    private final Map<String, TeLink> byName;

    private BundleCalculator(final Collection<TeLink> links) {
        byName = Maps.uniqueIndex(links, TeLink::getName);
    }

    /**
     * Adds the computed attributes, the mismatches and the differences.
     *
     * @param links the links of one router, with their members, components and what the router reports of them
     */
    public static List<TeLink> compute(final Collection<TeLink> links) {
        return links.stream().map(new BundleCalculator(links)::complete).toList();
    }

    /** Whether a component is up and not purely protecting. The role that it has now outranks the configured one. */
    public static boolean carriesTraffic(final @Nullable OperStatus status, final @Nullable ProtectionRole preferred,
            final @Nullable ProtectionRole current) {
        return status == OperStatus.Up && (current != null ? current : preferred) != ProtectionRole.Secondary;
    }

    private TeLink complete(final TeLink link) {
        final var below = descendants(link, member -> true);
        final var reported = link.nonnullReported();
        final var builder = new TeLinkBuilder(link).setSrlg(srlgs(below));

        final var consistency = new MemberConsistencyCheck();
        final var members = below.stream().filter(each -> each != link && each.getMember() == null).toList();
        builder
            .setTeMetric(consistency.sharedValue(LinkAttribute.TeMetric, reportedValues(members, Reported::getTeMetric),
                reported.getTeMetric()))
            .setAdminGroups(consistency.sharedValue(LinkAttribute.AdminGroups,
                reportedValues(members, Reported::getAdminGroups), reported.getAdminGroups()))
            .setLinkType(consistency.sharedValue(LinkAttribute.LinkType, reportedValues(members, Reported::getLinkType),
                reported.getLinkType()))
            .setLinkId(consistency.sharedValue(LinkAttribute.LinkId, reportedValues(members, Reported::getLinkId),
                reported.getLinkId()))
            .setSwitchingCapability(consistency.sharedValue(LinkAttribute.SwitchingCapability,
                switching(members, below), reported.getSwitchingCapability()))
            .setMismatch(consistency.mismatches());

        new BandwidthAggregator(contributions(link, below)).fill(builder, reported);
        return builder.setDifference(ReportedLinkDiffer.between(builder.build(), reported)).build();
    }

    /** The link and the members below it, each once, as far as they pass the test. */
    private Collection<TeLink> descendants(final TeLink link, final Predicate<TeLink> test) {
        final var found = new LinkedHashMap<>(Map.of(link.getName(), link));
        var level = List.of(link);
        for (int depth = 0; depth < MAX_DEPTH && !level.isEmpty(); depth++) {
            level = level.stream().map(TeLink::getMember).filter(Objects::nonNull).flatMap(Set::stream).distinct()
                .filter(name -> !found.containsKey(name)).map(byName::get).filter(Objects::nonNull).filter(test)
                .toList();
            level.forEach(member -> found.put(member.getName(), member));
        }
        return found.values();
    }

    /** The contributions to the link's bandwidth. A component that two members share counts once. */
    private Collection<BandwidthContribution> contributions(final TeLink link, final Collection<TeLink> below) {
        final var working = descendants(link, BundleCalculator::mayBeUp).stream().map(TeLink::getName)
            .collect(Collectors.toSet());
        final var parts = new LinkedHashMap<String, BandwidthContribution>();
        for (var each : below) {
            final boolean works = working.contains(each.getName());
            final var components = each.nonnullComponent().values();
            for (var component : components) {
                parts.merge(component.getName(), BandwidthContribution.of(component, works),
                    (first, second) -> first.counts() ? first : second);
            }
            if (each != link && each.getMember() == null) {
                parts.put(each.getName(), BandwidthContribution.ofMember(components, each.nonnullReported(), works));
            }
        }
        return parts.values();
    }

    private static boolean mayBeUp(final TeLink member) {
        final var status = member.getOperStatus();
        return status == null || status == OperStatus.Up || status == OperStatus.Unknown;
    }

    private static @Nullable Set<Uint32> srlgs(final Collection<TeLink> links) {
        final var union = links.stream().map(link -> link.nonnullReported().getSrlg()).filter(Objects::nonNull)
            .flatMap(Set::stream).sorted().collect(ImmutableSet.toImmutableSet());
        return union.isEmpty() ? null : union;
    }

    private static <V> Map<String, V> reportedValues(final List<TeLink> members,
            final Function<Reported, @Nullable V> value) {
        final var values = new TreeMap<String, V>();
        members.forEach(member -> values.compute(member.getName(),
            (name, none) -> value.apply(member.nonnullReported())));
        return values;
    }

    /** Of the attributes that must agree, this is the only one that components have too. */
    private static Map<String, SwitchingCapability> switching(final List<TeLink> members,
            final Collection<TeLink> below) {
        final var values = reportedValues(members, Reported::getSwitchingCapability);
        below.stream().flatMap(link -> link.nonnullComponent().values().stream()).forEach(
            component -> values.compute(component.getName(), (name, none) -> component.getSwitchingCapability()));
        return values;
    }
}
