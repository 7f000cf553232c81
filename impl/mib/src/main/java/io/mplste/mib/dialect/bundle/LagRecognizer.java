/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import io.mplste.te.bandwidth.OptionalNumbers;
import java.util.Set;
import java.util.regex.Pattern;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;

/**
 * Recognizes a LAG by IF-MIB alone. IANA has a type for it, but many agents use the type of a virtual interface or of a
 * port, as they do for VLAN interfaces and subinterfaces.
 */
record LagRecognizer(InterfaceStack stack) {
    private static final long IEEE8023AD_LAG = 161;
    /** IANA's ethernetCsmacd, iso88023Csmacd, fastEther, fastEtherFX and gigabitEthernet. */
    private static final Set<Long> ETHERNET = Set.of(6L, 7L, 62L, 69L, 117L);
    /** IANA's propVirtual and propMultiplexor. */
    private static final Set<Long> PROPRIETARY = Set.of(53L, 54L);
    /** What vendors call their LAGs, before a number. Operators cannot choose these names. */
    private static final Pattern LAG_NAME = Pattern.compile("(po|port-?channel|bundle-ether|be|eth-trunk|ae|lag|bond"
        + "|trk|smartgroup|(bridge|route)-aggregation|[br]agg)[ -]?\\d+", Pattern.CASE_INSENSITIVE);
    private static final Pattern VLAN_NAME = Pattern.compile(
        ".*vlan.*|(vl|ve|bvi|bdi|irb|br|bridge)[ -]?\\d*|.*\\.\\d+", Pattern.CASE_INSENSITIVE);

    boolean isLag(final Interface candidate) {
        final long type = type(candidate);
        if (type == IEEE8023AD_LAG) {
            // A subinterface may have the type of the LAG that it runs on
            final var below = stack.below(candidate);
            return below.size() != 1 || type(below.get(0)) != IEEE8023AD_LAG;
        }
        return (ETHERNET.contains(type) || PROPRIETARY.contains(type))
            && (hasLagName(candidate) || !VLAN_NAME.matcher(candidate.getName()).matches() && sumsPorts(candidate));
    }

    /** Whether it alone runs on several ports, at their total speed. Over one port it may be a subinterface. */
    private boolean sumsPorts(final Interface candidate) {
        final var ports = stack.below(candidate);
        if (ports.size() < 2 || !ports.stream().allMatch(this::isUnsharedPort)) {
            return false;
        }
        final var speed = candidate.getSpeed();
        final var all = OptionalNumbers.sum(ports, Interface::getSpeed);
        if (speed == null) {
            // VLANs have no speed, and neither has a LAG that is down
            return all == null || candidate.getOperStatus() != OperStatus.Up;
        }
        return all == null || speed.equals(all) || candidate.getOperStatus() != OperStatus.Up
            || speed.equals(OptionalNumbers.sum(
                ports.stream().filter(port -> port.getOperStatus() == OperStatus.Up).toList(), Interface::getSpeed));
    }

    private boolean isUnsharedPort(final Interface port) {
        return ETHERNET.contains(type(port)) && !hasLagName(port) && stack.higherLayers(port.getIfIndex()).size() == 1
            && stack.below(port).stream().noneMatch(lower -> ETHERNET.contains(type(lower)));
    }

    private static boolean hasLagName(final Interface candidate) {
        return LAG_NAME.matcher(candidate.getName()).matches();
    }

    private static long type(final Interface any) {
        return any.getIfType() == null ? 0 : any.getIfType().toJava();
    }
}
