/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.lsp.ForwardingTargetResolver;
import io.mplste.te.address.IpAddresses;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.OuterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Resolves the tunnel, LSP or port that carries a pseudowire. A column that does not apply is zero. */
record OuterTunnelResolver(InterfaceTable interfaces, ForwardingTargetResolver targets) {
    Stream<Outer> tunnel(final @Nullable Uint32 index, final @Nullable Uint32 instance, final byte @Nullable [] local,
            final byte @Nullable [] peer) {
        if (index == null || Uint32.ZERO.equals(index) && IpAddresses.isZero(peer)) {
            return Stream.empty();
        }
        return Stream.of(targets.ofTunnel(new TunnelIdBuilder().setIndex(index).setInstance(instance)
            .setIngress(local == null ? null : IpAddresses.ipv4(local))
            .setEgress(peer == null ? null : IpAddresses.ipv4(peer)).build()));
    }

    Stream<Outer> lsp(final @Nullable Uint32 crossConnect) {
        return Stream.ofNullable(CellConverter.nonZero(crossConnect))
            .map(index -> targets.ofCrossConnect(BigInteger.valueOf(index.toJava())));
    }

    Stream<Outer> lsp(final byte @Nullable [] crossConnect) {
        return IpAddresses.isZero(crossConnect) ? Stream.empty()
            : Stream.of(targets.ofCrossConnect(new BigInteger(1, crossConnect)));
    }

    Stream<Outer> port(final @Nullable Uint32 ifIndex) {
        return Stream.ofNullable(interfaces.nameOrNull(ifIndex)).map(name -> new OuterBuilder().setInterface(name)
            .setDangling(interfaces.find(ifIndex).isEmpty()).build());
    }
}
