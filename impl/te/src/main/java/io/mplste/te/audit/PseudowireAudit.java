/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import com.google.common.base.Strings;
import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.TunnelStateReader;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding.Kind;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;

/** Finds pseudowires whose tunnel is missing, is down, or ends at another router than their peer. */
final class PseudowireAudit {
    private PseudowireAudit() {
    }

    static void check(final TeGraph graph, final Device device, final FindingCollector findings) {
        for (var pseudowire : device.nonnullPseudowire().values()) {
            final var transport = OptionalLeaves.all(pseudowire.getTransport());
            // A pseudowire that is up has a tunnel, even if the agent does not say which
            if (pseudowire.nonnullOuter().isEmpty() && pseudowire.getOperStatus() != OperStatus.Up
                    && transport.size() == 1 && transport.contains(PseudowireState.Transport.Te)) {
                findings.add(Kind.PseudowireTunnelMissing, name(pseudowire), "It needs a TE tunnel, and has none");
            }
            for (var outer : pseudowire.nonnullOuter()) {
                if (OptionalLeaves.isTrue(outer.getDangling())) {
                    findings.add(Kind.PseudowireTunnelMissing, name(pseudowire),
                        "It is bound to " + target(outer) + " that does not exist");
                }
                TunnelStateReader.named(device, outer.getTunnel())
                    .ifPresent(tunnel -> checkTunnel(graph, pseudowire, tunnel, findings));
            }
        }
    }

    private static void checkTunnel(final TeGraph graph, final Pseudowire pseudowire, final Tunnel tunnel,
            final FindingCollector findings) {
        final var status = tunnel.getOperStatus();
        if (status != null && status != OperStatus.Up && status != OperStatus.Unknown) {
            findings.add(Kind.PseudowireTunnelDown, name(pseudowire),
                "Its tunnel " + tunnel.getName() + " is " + status.getName());
        }
        final var peer = pseudowire.getPeer();
        final var tail = TunnelStateReader.destination(tunnel);
        if (peer == null || tail == null || AddressIndex.text(peer).equals(AddressIndex.text(tail))) {
            return;
        }
        final var peerNode = graph.addresses().node(peer);
        if (peerNode.isEmpty() || !peerNode.equals(graph.addresses().node(tail))) {
            findings.add(Kind.PseudowireTunnelMisdirected, name(pseudowire), "Its peer is " + peer.stringValue()
                + ", but its tunnel " + tunnel.getName() + " ends at " + tail.stringValue());
        }
    }

    private static String target(final Outer outer) {
        final var row = outer.getTunnelId();
        return row == null || row.getIndex() == null ? "a tunnel or LSP" : "a tunnel with index " + row.getIndex();
    }

    private static String name(final Pseudowire pseudowire) {
        return Strings.isNullOrEmpty(pseudowire.getName()) ? "#" + pseudowire.getIndex() : pseudowire.getName();
    }
}
