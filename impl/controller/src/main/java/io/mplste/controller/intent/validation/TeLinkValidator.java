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

/** Validates TE links and bundles. */
final class TeLinkValidator {
    /** What the members of a bundle must agree on. */
    private static final Map<String, Function<TeLink, @Nullable Object>> COMMON_ATTRIBUTES = Map.of(
        "te-metric", TeLink::getTeMetric,
        "link-type", TeLink::getLinkType,
        "link-id", link -> link.getLinkId() == null ? null : link.getLinkId().getValue(),
        "switching-capability", TeLink::getSwitchingCapability);

    private final DeviceIntent intent;
    private final Map<ItemName, ItemName> parentByInterface = new HashMap<>();

    private TeLinkValidator(final DeviceIntent intent) {
        this.intent = intent;
    }

    static void check(final DeviceIntent intent, final ValidationErrors errors) {
        final var validator = new TeLinkValidator(intent);
        intent.nonnullTeLink().values().forEach(link -> validator.check(link, errors.in("te-link", link.getName())));
    }

    private void check(final TeLink link, final ValidationErrors errors) {
        errors.checkAddressFamily(link.getLocalAddress(), link.getRemoteAddress());
        final var members = membersOf(link);
        errors.addIf(!members.isEmpty() && !link.nonnullComponent().isEmpty(), "it has both members and components");
        members.forEach(member -> checkSingleParent(link, member, errors));
        for (var component : link.nonnullComponent().values()) {
            checkSingleParent(link, component.getName(), errors);
            if (intent.nonnullTeLink().containsKey(new TeLinkKey(component.getName()))) {
                errors.add("the component '" + component.getName().getValue() + "' is a TE link too");
            }
        }
        final var intended = members.stream().map(name -> intent.nonnullTeLink().get(new TeLinkKey(name)))
            .filter(Objects::nonNull).toList();
        intended.stream().filter(member -> !membersOf(member).isEmpty())
            .forEach(member -> errors.add("the member '" + member.getName().getValue() + "' is a bundle itself"));
        COMMON_ATTRIBUTES.forEach((leaf, value) -> checkCommon(leaf, intended, value, errors));
        checkCommon("admin-groups", intended, this::maskOf, errors);
    }

    private void checkSingleParent(final TeLink link, final ItemName lower, final ValidationErrors errors) {
        final var other = parentByInterface.put(lower, link.getName());
        if (other != null) {
            errors.add("'" + lower.getValue() + "' belongs to '" + other.getValue() + "' too");
        }
    }

    private static void checkCommon(final String leaf, final List<TeLink> members,
            final Function<TeLink, @Nullable Object> attribute, final ValidationErrors errors) {
        final var valueByMember = new TreeMap<String, Object>();
        for (var member : members) {
            final var value = attribute.apply(member);
            if (value != null) {
                valueByMember.put(member.getName().getValue(), value);
            }
        }
        if (Set.copyOf(valueByMember.values()).size() > 1) {
            errors.add("its members mismatch in " + leaf + ": " + valueByMember);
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
