/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import com.google.common.collect.Sets;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.te.address.IpAddresses;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ExpMode;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.BitsTypeObject;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The columns that all forms of the PW-MPLS MIB have, each under its own names. */
record PwMplsColumns(@Nullable BitsTypeObject types, @Nullable EnumTypeObject expMode, @Nullable Uint32 exp,
        @Nullable Uint32 ttl, @Nullable String ldpId, @Nullable String peerLdpId) {
    /** In the order of the bits. */
    private static final List<PseudowireState.Transport> TRANSPORTS = List.of(PseudowireState.Transport.Te,
        PseudowireState.Transport.NonTe, PseudowireState.Transport.PwOnly);
    private static final Uint32 DRAFT_NO_LABEL = Uint32.valueOf(0xFFFF);

    /** An LDP identifier of six octets as text; null while it is all zeros. */
    static @Nullable String ldpId(final byte @Nullable [] octets) {
        return octets == null || IpAddresses.isZero(octets) ? null
            : IpAddresses.ipv4(Arrays.copyOf(octets, IpAddresses.IPV4_LENGTH)).getValue() + ":"
                + Short.toUnsignedInt(ByteBuffer.wrap(octets).getShort(IpAddresses.IPV4_LENGTH));
    }

    /** A label, unless it has the value by which agents say that signalling has not yet given one. */
    static @Nullable Uint32 label(final @Nullable Uint32 value) {
        return Uint32.MAX_VALUE.equals(value) ? null : CellConverter.nonZero(value);
    }

    /** The drafts use 65535 for "no label yet", but it is a valid label once the pseudowire is up. */
    static @Nullable Uint32 draftLabel(final @Nullable Uint32 value, final @Nullable OperStatus status) {
        return DRAFT_NO_LABEL.equals(value) && status != OperStatus.Up ? null : label(value);
    }

    void addTo(final PseudowireBuilder pseudowire) {
        final var mode = CellConverter.byNumber(expMode, ExpMode::forValue);
        pseudowire.setExpMode(mode)
            .setExp(mode == ExpMode.Specified ? CellConverter.bitField(exp, CellConverter.EXP_BITS) : null)
            .setTtl(CellConverter.bitField(ttl, Byte.SIZE)).setLdpId(ldpId).setPeerLdpId(peerLdpId);
        if (types != null) {
            final var bits = types.values();
            final var transports = IntStream.range(0, bits.length).filter(bit -> bits[bit]).mapToObj(TRANSPORTS::get)
                .collect(Sets.toImmutableEnumSet());
            pseudowire.setTransport(transports.isEmpty() ? null : transports);
        }
        // Some agents, and many views that operators set up, show the peer only as the far end of the LDP session
        if (pseudowire.getPeer() == null && peerLdpId != null) {
            pseudowire.setPeer(IpAddresses.specified(peerLdpId.substring(0, peerLdpId.indexOf(':'))));
        }
    }
}
