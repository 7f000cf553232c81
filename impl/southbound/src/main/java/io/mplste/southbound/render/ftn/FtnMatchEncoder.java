/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import com.google.common.base.Splitter;
import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.te.address.IpAddresses;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Address;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AddressRange;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PacketMatch;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PortRange;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Encodes the packet fields that a rule matches, and the mask that says which they are. */
final class FtnMatchEncoder {
    private static final int MAX_PORT = 65_535;
    private static final int RFC_ANY_PROTOCOL = 255;
    private static final List<String> ADDRESS_COLUMNS =
        List.of("mplsFTNSourceAddrMin", "mplsFTNSourceAddrMax", "mplsFTNDestAddrMin", "mplsFTNDestAddrMax");

    private final FtnMibForm form;
    private final MibRowBuilder cells;
    private final Set<String> mask = new HashSet<>();
    private int addressLength;

    private FtnMatchEncoder(final FtnMibForm form, final MibRowBuilder cells) {
        this.form = form;
        this.cells = cells;
    }

    /**
     * Adds a match to a row.
     *
     * @param current the row as the router has it
     */
    static void encode(final FtnMibForm form, final PacketMatch match, final Optional<MibRow> current,
            final MibRowBuilder cells) throws RenderException {
        final var encoder = new FtnMatchEncoder(form, cells);
        encoder.setAddresses("Source", match.getSource(), match.getSourceRange());
        encoder.setAddresses("Dest", match.getDestination(), match.getDestinationRange());
        encoder.setPorts("Source", match.getSourcePort());
        encoder.setPorts("Dest", match.getDestinationPort());
        encoder.setHeaderFields(match);
        encoder.setAddressFamily(current);
        cells.set("mplsFTNMask", Set.copyOf(encoder.mask));
    }

    private void setAddresses(final String side, final @Nullable IpPrefix prefix, final @Nullable AddressRange range)
            throws RenderException {
        if (prefix != null) {
            final var parts = Splitter.on('/').splitToList(prefix.stringValue());
            final var min = prefix.getIpv4Prefix() != null
                ? IetfInetUtil.ipv4AddressBytes(new Ipv4Address(parts.get(0)))
                : IetfInetUtil.ipv6AddressBytes(new Ipv6Address(parts.get(0)));
            final var max = min.clone();
            for (int bit = Integer.parseInt(parts.get(1)); bit < min.length * Byte.SIZE; bit++) {
                min[bit / Byte.SIZE] &= (byte) ~(0x80 >> bit % Byte.SIZE);
                max[bit / Byte.SIZE] |= (byte) (0x80 >> bit % Byte.SIZE);
            }
            setAddressRange(side, min, max);
        } else if (range != null && (range.getMin() != null || range.getMax() != null)) {
            if (range.getMin() == null || range.getMax() == null) {
                throw new RenderException("An address range needs both min and max");
            }
            setAddressRange(side, IpAddresses.octets(range.getMin()), IpAddresses.octets(range.getMax()));
        }
    }

    private void setAddressRange(final String side, final byte[] min, final byte[] max) throws RenderException {
        if (min.length != max.length || addressLength != 0 && addressLength != min.length) {
            throw new RenderException("A rule cannot mix IPv4 and IPv6 addresses");
        }
        addressLength = min.length;
        mask.add(side.toLowerCase(Locale.ROOT) + "Addr");
        cells.set("mplsFTN" + side + "AddrMin", min).set("mplsFTN" + side + "AddrMax", max);
    }

    private void setPorts(final String side, final @Nullable PortRange range) {
        if (range != null && (range.getMin() != null || range.getMax() != null)) {
            mask.add(side.toLowerCase(Locale.ROOT) + "Port");
            cells.set("mplsFTN" + side + "PortMin", range.getMin() == null ? 0 : range.getMin().toJava())
                .set("mplsFTN" + side + "PortMax", range.getMax() == null ? MAX_PORT : range.getMax().toJava());
        }
    }

    private void setHeaderFields(final PacketMatch match) throws RenderException {
        if (form == FtnMibForm.RFC && match.getExp() != null) {
            throw new RenderException("MPLS-FTN-STD-MIB cannot match 'exp'");
        }
        if (form == FtnMibForm.DRAFT && match.getDscp() != null) {
            throw new RenderException("MPLS-FTN-MIB cannot match 'dscp'");
        }
        if (form == FtnMibForm.RFC && match.getProtocol() != null && match.getProtocol().toJava() == RFC_ANY_PROTOCOL) {
            throw new RenderException("MPLS-FTN-STD-MIB cannot match 'protocol' 255, by which it means every protocol");
        }
        setField("protocol", "mplsFTNProtocol", match.getProtocol());
        setField("expBits", "mplsFTNExpBits", match.getExp());
        setField("dscp", "mplsFTNDscp", match.getDscp());
    }

    private void setField(final String bit, final String column, final @Nullable Uint8 value) {
        if (value != null) {
            mask.add(bit);
            cells.set(column, value);
        }
    }

    private void setAddressFamily(final Optional<MibRow> current) {
        if (addressLength == 0) {
            // The RFC has no default, and advises unknown; the draft forbids that
            if (current.isEmpty()) {
                cells.set("mplsFTNAddrType", form == FtnMibForm.RFC ? "unknown" : "ipv4");
            }
            return;
        }
        final var family = addressLength == IpAddresses.IPV4_LENGTH ? "ipv4" : "ipv6";
        cells.set("mplsFTNAddrType", family);
        // Agents check all four addresses against the family, even those that the mask leaves out
        final var wanted = cells.build();
        current.filter(row -> !family.equals(row.value("mplsFTNAddrType"))).ifPresent(row -> ADDRESS_COLUMNS.stream()
            .filter(column -> wanted.value(column) == null && RowCells.octets(row, column).length > 0)
            .forEach(column -> cells.set(column, new byte[addressLength])));
    }
}
