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

/** Finds names that lead nowhere. */
final class NameRules {
    private static final String ALL_INTERFACES = "*";

    private record Use(String userKind, ItemName user, Referent kind, ItemName name) {
    }

    private final Set<Use> uses = new HashSet<>();

    private NameRules(final DeviceIntent intent) {
        for (var link : intent.nonnullTeLink().values()) {
            add("te-link", link.getName(), Referent.INTERFACE, link.getName());
            add("te-link", link.getName(), Referent.ADMIN_GROUP, link.getAdminGroup());
            add("te-link", link.getName(), Referent.TE_LINK, link.getMember());
            link.nonnullComponent().keySet()
                .forEach(component -> add("te-link", link.getName(), Referent.INTERFACE, component.getName()));
        }
        for (var tunnel : intent.nonnullTunnel().values()) {
            for (var path : tunnel.nonnullPath().values()) {
                add("tunnel", tunnel.getName(), Referent.ADMIN_GROUP, path.getIncludeAnyGroup());
                add("tunnel", tunnel.getName(), Referent.ADMIN_GROUP, path.getIncludeAllGroup());
                add("tunnel", tunnel.getName(), Referent.ADMIN_GROUP, path.getExcludeGroup());
            }
        }
        for (var binding : intent.nonnullPwBinding().values()) {
            add("pw-binding", binding.getPseudowire(), Referent.PSEUDOWIRE, binding.getPseudowire());
            add("pw-binding", binding.getPseudowire(), Referent.TUNNEL, binding.getTunnel());
            add("pw-binding", binding.getPseudowire(), Referent.LSP, binding.getLsp());
            add("pw-binding", binding.getPseudowire(), Referent.INTERFACE, binding.getInterface());
        }
        for (var rule : intent.nonnullFtnRule().values()) {
            add("ftn-rule", rule.getName(), Referent.TUNNEL, rule.getTunnel());
            add("ftn-rule", rule.getName(), Referent.LSP, rule.getLsp());
        }
        for (var map : intent.nonnullFtnMap().values()) {
            if (!ALL_INTERFACES.equals(map.getInterface().getValue())) {
                add("ftn-map", map.getInterface(), Referent.INTERFACE, map.getInterface());
            }
            add("ftn-map", map.getInterface(), Referent.FTN_RULE, map.getRule());
        }
    }

    /**
     * Only new references are held against the router, so that something which has vanished from it does not stand in
     * the way of other edits.
     */
    static void check(final DeviceIntent before, final DeviceIntent after, final RouterFacts router,
            final Problems problems) {
        final var known = new NameRules(before).uses;
        for (var use : new NameRules(after).uses) {
            if (use.kind.isDefinedIn(after, use.name)) {
                continue;
            }
            final var here = problems.in(use.userKind, use.user);
            final var named = use.kind.noun() + " '" + use.name.getValue() + "'";
            if (use.kind.isDefinedIn(before, use.name)) {
                here.add("it still uses the " + named + ", which this change deletes");
            } else if (use.kind == Referent.FTN_RULE) {
                here.add("the intent has no " + named);
            } else if (!known.contains(use) && router.lacks(use.kind, use.name.getValue())) {
                here.add("there is no " + named + " (if it is new on the router, poll the device first)");
            }
        }
    }

    private void add(final String userKind, final ItemName user, final Referent kind, final @Nullable ItemName name) {
        if (name != null) {
            uses.add(new Use(userKind, user, kind, name));
        }
    }

    private void add(final String userKind, final ItemName user, final Referent kind,
            final @Nullable Collection<ItemName> names) {
        if (names != null) {
            names.forEach(name -> add(userKind, user, kind, name));
        }
    }
}
