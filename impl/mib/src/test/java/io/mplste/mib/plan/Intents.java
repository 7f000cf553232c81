/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBindingBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Items of intent, briefly. */
public final class Intents {
    private Intents() {
    }

    /** A rule into the lab's tunnel to-pe2. */
    public static FtnRuleBuilder rule(final String name, final String destination) {
        return new FtnRuleBuilder().setName(new ItemName(name)).setDestination(IetfInetUtil.ipPrefixFor(destination))
            .setTunnel(new ItemName("to-pe2"));
    }

    public static FtnRule rule(final String name) {
        return rule(name, "203.0.113.0/24").build();
    }

    public static FtnMap map(final String onInterface, final String... rules) {
        return new FtnMapBuilder().setInterface(new ItemName(onInterface)).setRule(names(rules)).build();
    }

    /** These rules, and their map on ge0. */
    public static DataObject[] mapped(final String... rules) {
        return Stream.concat(Stream.of(rules).map(Intents::rule), Stream.of(map("ge0", rules)))
            .toArray(DataObject[]::new);
    }

    public static PseudowireBuilder pseudowire(final String name, final long id) {
        return new PseudowireBuilder().setName(new ItemName(name)).setId(Uint32.valueOf(id))
            .setPeer(address("192.0.2.2"));
    }

    public static PwBindingBuilder binding(final String pseudowire, final String... tunnels) {
        return new PwBindingBuilder().setPseudowire(new ItemName(pseudowire))
            .setTunnel(tunnels.length == 0 ? null : names(tunnels));
    }

    /** A tunnel with one path. */
    public static Tunnel tunnel(final String name, final String destination, final long bandwidth,
            final List<String> hops) {
        return new TunnelBuilder().setName(new ItemName(name)).setDestination(address(destination))
            .setPath(BindingMap.of(new PathBuilder().setName(new ItemName("main"))
                .setBandwidth(Uint64.valueOf(bandwidth))
                .setHop(IntStream.range(0, hops.size()).mapToObj(i -> new HopBuilder().setIndex(Uint32.valueOf(i + 1))
                    .setAddress(address(hops.get(i))).build()).collect(BindingMap.toMap()))
                .build()))
            .build();
    }

    public static IpAddress address(final String text) {
        return IetfInetUtil.ipAddressFor(text);
    }

    private static List<ItemName> names(final String... names) {
        return Stream.of(names).map(ItemName::new).toList();
    }
}
