/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Items of intent for a {@link FakeRouter}. */
public final class TestItems {
    public static final AdminGroup GOLD = group("gold", 1);
    /** An edit of {@link #GOLD}, or what drift has made of it. */
    public static final AdminGroup OTHER_GOLD = group("gold", 9);
    public static final AdminGroup SILVER = group("silver", 2);

    private TestItems() {
    }

    public static AdminGroup group(final String name, final int bit) {
        return new AdminGroupBuilder().setName(new ItemName(name)).setBit(Uint8.valueOf(bit)).build();
    }

    public static Tunnel tunnel(final String name) {
        return new TunnelBuilder().setName(new ItemName(name)).setDestination(IetfInetUtil.ipAddressFor("192.0.2.2"))
            .build();
    }

    public static FtnRule ruleInto(final String tunnel) {
        return new FtnRuleBuilder().setName(new ItemName("into-" + tunnel)).setTunnel(new ItemName(tunnel)).build();
    }
}
