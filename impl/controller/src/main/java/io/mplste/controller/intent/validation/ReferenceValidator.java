/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;

/** Validates that every name that the intent refers to exists, in the intent or on the router. */
final class ReferenceValidator {
    private static final String ALL_INTERFACES = "*";

    private record Reference(String itemKind, ItemName item, ReferenceKind kind, ItemName name) {
    }

    private final Set<Reference> references = new HashSet<>();

    private ReferenceValidator(final DeviceIntent intent) {
        for (var link : intent.nonnullTeLink().values()) {
            add("te-link", link.getName(), ReferenceKind.INTERFACE, link.getName());
            add("te-link", link.getName(), ReferenceKind.ADMIN_GROUP, link.getAdminGroup());
            add("te-link", link.getName(), ReferenceKind.TE_LINK, link.getMember());
            link.nonnullComponent().keySet()
                .forEach(component -> add("te-link", link.getName(), ReferenceKind.INTERFACE, component.getName()));
        }
        for (var tunnel : intent.nonnullTunnel().values()) {
            for (var path : tunnel.nonnullPath().values()) {
                add("tunnel", tunnel.getName(), ReferenceKind.ADMIN_GROUP, path.getIncludeAnyGroup());
                add("tunnel", tunnel.getName(), ReferenceKind.ADMIN_GROUP, path.getIncludeAllGroup());
                add("tunnel", tunnel.getName(), ReferenceKind.ADMIN_GROUP, path.getExcludeGroup());
            }
        }
        for (var binding : intent.nonnullPwBinding().values()) {
            add("pw-binding", binding.getPseudowire(), ReferenceKind.PSEUDOWIRE, binding.getPseudowire());
            add("pw-binding", binding.getPseudowire(), ReferenceKind.TUNNEL, binding.getTunnel());
            add("pw-binding", binding.getPseudowire(), ReferenceKind.LSP, binding.getLsp());
            add("pw-binding", binding.getPseudowire(), ReferenceKind.INTERFACE, binding.getInterface());
        }
        for (var rule : intent.nonnullFtnRule().values()) {
            add("ftn-rule", rule.getName(), ReferenceKind.TUNNEL, rule.getTunnel());
            add("ftn-rule", rule.getName(), ReferenceKind.LSP, rule.getLsp());
        }
        for (var map : intent.nonnullFtnMap().values()) {
            if (!ALL_INTERFACES.equals(map.getInterface().getValue())) {
                add("ftn-map", map.getInterface(), ReferenceKind.INTERFACE, map.getInterface());
            }
            add("ftn-map", map.getInterface(), ReferenceKind.FTN_RULE, map.getRule());
        }
    }

    /**
     * Only new references are checked against the router, so that an item which has disappeared from it does not block
     * other edits.
     */
    static void check(final DeviceIntent before, final DeviceIntent after, final DeviceFacts facts,
            final ValidationErrors errors) {
        final var known = new ReferenceValidator(before).references;
        for (var reference : new ReferenceValidator(after).references) {
            if (reference.kind.isDefinedIn(after, reference.name)) {
                continue;
            }
            final var entryErrors = errors.in(reference.itemKind, reference.item);
            final var named = reference.kind.noun() + " '" + reference.name.getValue() + "'";
            if (reference.kind.isDefinedIn(before, reference.name)) {
                entryErrors.add("it still uses the " + named + ", which this change deletes");
            } else if (reference.kind == ReferenceKind.FTN_RULE) {
                entryErrors.add("the intent has no " + named);
            } else if (!known.contains(reference) && facts.lacks(reference.kind, reference.name.getValue())) {
                entryErrors.add("there is no " + named + " (if it is new on the router, poll the device first)");
            }
        }
    }

    private void add(final String itemKind, final ItemName item, final ReferenceKind kind,
            final @Nullable ItemName name) {
        if (name != null) {
            references.add(new Reference(itemKind, item, kind, name));
        }
    }

    private void add(final String itemKind, final ItemName item, final ReferenceKind kind,
            final @Nullable Collection<ItemName> names) {
        if (names != null) {
            names.forEach(name -> add(itemKind, item, kind, name));
        }
    }
}
