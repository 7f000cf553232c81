/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.bundle;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.plan.Blueprint;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.PlanException;
import io.mplste.mib.write.lookup.AdminGroupMasks;
import io.mplste.te.bundle.Attributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Reported;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Refuses a link that would leave a bundle with members that mismatch, be they in the intent or on the router. */
final class MemberCheck {
    private final Blueprint rows;
    private final ExistingLinks existing;

    /** One attribute that members share, as intent gives it and as a router reports it. */
    private record Shared(String leaf, Intended intended, Function<Reported, @Nullable Object> reported) {
    }

    private interface Intended {
        @Nullable Object of(TeLink link) throws PlanException;
    }

    private MemberCheck(final Blueprint rows) {
        this.rows = rows;
        existing = ExistingLinks.of(rows.router());
    }

    static void check(final TeLink link, final Blueprint rows) throws PlanException {
        final var check = new MemberCheck(rows);
        check.checkComponents(link);
        check.checkMembers("Its members", membersOf(link));
        check.checkSiblings(link.getName());
    }

    /** The resource class that intent asks for; null if it leaves that to the router. */
    static @Nullable Uint32 mask(final TeLink link, final Blueprint rows) throws PlanException {
        return link.getAdminGroups() == null && link.getAdminGroup() == null ? null
            : AdminGroupMasks.of(link.getAdminGroups(), link.getAdminGroup(), rows);
    }

    private void checkComponents(final TeLink link) throws PlanException {
        final var values = new TreeMap<String, String>();
        put(values, link.getName().getValue(), link.getSwitchingCapability());
        link.nonnullComponent().values()
            .forEach(component -> put(values, component.getName().getValue(), component.getSwitchingCapability()));
        agree("It and its components", "switching-capability", values);
    }

    /** A member that is on the router already is refused if its change would break up its bundle. */
    private void checkSiblings(final ItemName name) throws PlanException {
        for (var bundle : existing.above(name.getValue())) {
            final var members = intended(bundle).map(MemberCheck::membersOf)
                .orElseGet(() -> existing.find(bundle).orElseThrow().getMember());
            if (members != null && members.contains(name.getValue()) && !isLeaving(bundle)) {
                checkMembers("The members of '" + bundle + "'", members);
            }
        }
    }

    private void checkMembers(final String who, final Set<String> members) throws PlanException {
        for (var member : members) {
            if (intended(member).isEmpty() && (existing.find(member).isEmpty() || isLeaving(member))) {
                throw new PlanException("'" + member + "' is no TE link, on the router or in the intent");
            }
        }
        for (var shared : List.of(new Shared("te-metric", TeLink::getTeMetric, Reported::getTeMetric),
                new Shared("admin-groups", link -> mask(link, rows), Reported::getAdminGroups),
                new Shared("link-type", TeLink::getLinkType, Reported::getLinkType),
                new Shared("link-id", TeLink::getLinkId, Reported::getLinkId),
                new Shared("switching-capability", TeLink::getSwitchingCapability, Reported::getSwitchingCapability))) {
            final var values = new TreeMap<String, String>();
            for (var member : members) {
                final var link = intended(member);
                final var wanted = link.isPresent() ? shared.intended().of(link.orElseThrow()) : null;
                put(values, member, wanted != null ? wanted : existing.find(member)
                    .map(found -> shared.reported().apply(found.nonnullReported())).orElse(null));
            }
            agree(who, shared.leaf(), values);
        }
    }

    /** Whether a link is the controller's, and is about to be destroyed. */
    private boolean isLeaving(final String name) {
        return intended(name).isEmpty() && Stream.of(LinkForm.values()).anyMatch(form -> rows.ownedBy(
            new ItemId(ItemKind.TeLink, name), form.table(rows.router(), LinkForm.LINKS), LinkRows.LINK_ROLE)
            .isPresent());
    }

    private Optional<TeLink> intended(final String name) {
        return Optional.ofNullable(rows.intent().nonnullTeLink().get(new TeLinkKey(new ItemName(name))));
    }

    private static Set<String> membersOf(final TeLink link) {
        return requireNonNullElse(link.getMember(), Set.<ItemName>of()).stream().map(ItemName::getValue)
            .collect(Collectors.toSet());
    }

    private static void put(final Map<String, String> values, final String name, final @Nullable Object value) {
        if (value != null) {
            values.put(name, Attributes.text(value));
        }
    }

    private static void agree(final String who, final String leaf, final Map<String, String> values)
            throws PlanException {
        if (Set.copyOf(values.values()).size() > 1) {
            throw new PlanException(who + " mismatch in " + leaf + ": " + values);
        }
    }
}
