/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkKey;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The rules for TE links and bundles. */
final class TeLinkRules {
    /** What the members of a bundle must agree on. */
    private static final Map<String, Function<TeLink, @Nullable Object>> SHARED = Map.of(
        "te-metric", TeLink::getTeMetric,
        "link-type", TeLink::getLinkType,
        "link-id", link -> link.getLinkId() == null ? null : link.getLinkId().getValue(),
        "switching-capability", TeLink::getSwitchingCapability);

    private final DeviceIntent intent;
    private final Map<ItemName, ItemName> holderByInterface = new HashMap<>();

    private TeLinkRules(final DeviceIntent intent) {
        this.intent = intent;
    }

    static void check(final DeviceIntent intent, final Problems problems) {
        final var rules = new TeLinkRules(intent);
        intent.nonnullTeLink().values().forEach(link -> rules.check(link, problems.in("te-link", link.getName())));
    }

    private void check(final TeLink link, final Problems problems) {
        AddressRules.checkFamily(problems, link.getLocalAddress(), link.getRemoteAddress());
        final var members = membersOf(link);
        problems.addIf(!members.isEmpty() && !link.nonnullComponent().isEmpty(), "it has both members and components");
        members.forEach(member -> hold(link, member, problems));
        for (var component : link.nonnullComponent().values()) {
            hold(link, component.getName(), problems);
            if (intent.nonnullTeLink().containsKey(new TeLinkKey(component.getName()))) {
                problems.add("the component '" + component.getName().getValue() + "' is a TE link too");
            }
        }
        final var intended = members.stream().map(name -> intent.nonnullTeLink().get(new TeLinkKey(name)))
            .filter(Objects::nonNull).toList();
        intended.stream().filter(member -> !membersOf(member).isEmpty())
            .forEach(member -> problems.add("the member '" + member.getName().getValue() + "' is a bundle itself"));
        SHARED.forEach((leaf, value) -> checkShared(leaf, intended, value, problems));
        checkShared("admin-groups", intended, this::maskOf, problems);
    }

    private void hold(final TeLink link, final ItemName lower, final Problems problems) {
        final var other = holderByInterface.put(lower, link.getName());
        if (other != null) {
            problems.add("'" + lower.getValue() + "' belongs to '" + other.getValue() + "' too");
        }
    }

    private static void checkShared(final String leaf, final List<TeLink> members,
            final Function<TeLink, @Nullable Object> attribute, final Problems problems) {
        final var valueByMember = new TreeMap<String, Object>();
        for (var member : members) {
            final var value = attribute.apply(member);
            if (value != null) {
                valueByMember.put(member.getName().getValue(), value);
            }
        }
        if (Set.copyOf(valueByMember.values()).size() > 1) {
            problems.add("its members mismatch in " + leaf + ": " + valueByMember);
        }
    }

    /** Null when the mask is left to the router, or holds a group that only the router can resolve. */
    private @Nullable Long maskOf(final TeLink link) {
        final var names = link.getAdminGroup();
        if (names == null && link.getAdminGroups() == null) {
            return null;
        }
        long mask = requireNonNullElse(link.getAdminGroups(), Uint32.ZERO).longValue();
        for (var name : requireNonNullElse(names, Set.<ItemName>of())) {
            final var group = intent.nonnullAdminGroup().get(new AdminGroupKey(name));
            if (group == null || group.getBit() == null) {
                return null;
            }
            mask |= 1L << group.getBit().intValue();
        }
        return mask;
    }

    private static Set<ItemName> membersOf(final TeLink link) {
        return requireNonNullElse(link.getMember(), Set.of());
    }
}
