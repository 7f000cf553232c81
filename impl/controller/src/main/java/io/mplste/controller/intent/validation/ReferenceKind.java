/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import java.util.function.BiPredicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PseudowireKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelKey;

/** The kinds of item that intent refers to by name. */
enum ReferenceKind {
    INTERFACE("interface", (intent, name) -> false),
    ADMIN_GROUP("admin group", (intent, name) -> intent.nonnullAdminGroup().containsKey(new AdminGroupKey(name))),
    TE_LINK("TE link", (intent, name) -> intent.nonnullTeLink().containsKey(new TeLinkKey(name))),
    TUNNEL("tunnel", (intent, name) -> intent.nonnullTunnel().containsKey(new TunnelKey(name))),
    LSP("LSP", (intent, name) -> false),
    PSEUDOWIRE("pseudowire", (intent, name) -> intent.nonnullPseudowire().containsKey(new PseudowireKey(name))),
    FTN_RULE("FTN rule", (intent, name) -> intent.nonnullFtnRule().containsKey(new FtnRuleKey(name)));

    private final String noun;
    private final BiPredicate<DeviceIntent, ItemName> definition;

    ReferenceKind(final String noun, final BiPredicate<DeviceIntent, ItemName> definition) {
        this.noun = noun;
        this.definition = definition;
    }

    String noun() {
        return noun;
    }

    boolean isDefinedIn(final DeviceIntent intent, final ItemName name) {
        return definition.test(intent, name);
    }
}
