/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import static java.util.Objects.requireNonNullElse;

import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.render.lookup.AdminGroupLookup;
import io.mplste.southbound.row.RenderException;
import io.mplste.spi.IntentItemId;
import io.mplste.te.bundle.LinkAttributeFormatter;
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

/**
 * Refuses a link that would leave a bundle with mismatched members, whether they are in the intent or on the router.
 */
final class BundleMemberValidator {
    private final DesiredRowsBuilder rows;
    private final TeLinkLookup existing;

    /** One attribute that members share, as intent gives it and as a router reports it. */
    private record SharedAttribute(String leaf, IntendedValue intended, Function<Reported, @Nullable Object> reported) {
    }

    private interface IntendedValue {
        @Nullable Object of(TeLink link) throws RenderException;
    }

    private BundleMemberValidator(final DesiredRowsBuilder rows) {
        this.rows = rows;
        existing = TeLinkLookup.of(rows.device());
    }

    static void validate(final TeLink link, final DesiredRowsBuilder rows) throws RenderException {
        final var validator = new BundleMemberValidator(rows);
        validator.checkComponents(link);
        validator.checkMembers("Its members", membersOf(link));
        validator.checkSiblings(link.getName());
    }

    /** The resource class that intent asks for; null if it leaves that to the router. */
    static @Nullable Uint32 resourceClass(final TeLink link, final DesiredRowsBuilder rows) throws RenderException {
        return link.getAdminGroups() == null && link.getAdminGroup() == null ? null
            : AdminGroupLookup.toMask(link.getAdminGroups(), link.getAdminGroup(), rows);
    }

    private void checkComponents(final TeLink link) throws RenderException {
        final var values = new TreeMap<String, String>();
        put(values, link.getName().getValue(), link.getSwitchingCapability());
        link.nonnullComponent().values()
            .forEach(component -> put(values, component.getName().getValue(), component.getSwitchingCapability()));
        requireEqual("It and its components", "switching-capability", values);
    }

    /** A member that is on the router already is refused if its change would break up its bundle. */
    private void checkSiblings(final ItemName name) throws RenderException {
        for (var bundle : existing.parentsOf(name.getValue())) {
            final var members = intended(bundle).map(BundleMemberValidator::membersOf)
                .orElseGet(() -> existing.find(bundle).orElseThrow().getMember());
            if (members != null && members.contains(name.getValue()) && !isBeingRemoved(bundle)) {
                checkMembers("The members of '" + bundle + "'", members);
            }
        }
    }

    private void checkMembers(final String subject, final Set<String> members) throws RenderException {
        for (var member : members) {
            if (intended(member).isEmpty() && (existing.find(member).isEmpty() || isBeingRemoved(member))) {
                throw new RenderException("'" + member + "' is no TE link, on the router or in the intent");
            }
        }
        for (var shared : List.of(new SharedAttribute("te-metric", TeLink::getTeMetric, Reported::getTeMetric),
                new SharedAttribute("admin-groups", link -> resourceClass(link, rows), Reported::getAdminGroups),
                new SharedAttribute("link-type", TeLink::getLinkType, Reported::getLinkType),
                new SharedAttribute("link-id", TeLink::getLinkId, Reported::getLinkId),
                new SharedAttribute("switching-capability", TeLink::getSwitchingCapability,
                    Reported::getSwitchingCapability))) {
            final var values = new TreeMap<String, String>();
            for (var member : members) {
                final var link = intended(member);
                final var wanted = link.isPresent() ? shared.intended().of(link.orElseThrow()) : null;
                put(values, member, wanted != null ? wanted : existing.find(member)
                    .map(found -> shared.reported().apply(found.nonnullReported())).orElse(null));
            }
            requireEqual(subject, shared.leaf(), values);
        }
    }

    /** Whether a link is the controller's, and is about to be destroyed. */
    private boolean isBeingRemoved(final String name) {
        return intended(name).isEmpty() && Stream.of(TeLinkMibForm.values()).anyMatch(form -> rows.ownedBy(
            new IntentItemId(ItemKind.TeLink, name), form.table(rows.device(), TeLinkMibForm.LINKS),
            TeLinkRowsRenderer.LINK_ROLE)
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
            values.put(name, LinkAttributeFormatter.text(value));
        }
    }

    private static void requireEqual(final String subject, final String leaf, final Map<String, String> values)
            throws RenderException {
        if (Set.copyOf(values.values()).size() > 1) {
            throw new RenderException(subject + " mismatch in " + leaf + ": " + values);
        }
    }
}
