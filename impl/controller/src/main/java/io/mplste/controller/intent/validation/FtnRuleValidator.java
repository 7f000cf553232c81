/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import io.mplste.te.address.IpAddresses;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AddressRange;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PortRange;

/** Validates FEC-to-NHLFE (FTN) rules: their action, addresses and ports. */
final class FtnRuleValidator {
    private static final int MAX_NAME_OCTETS = 255;

    private FtnRuleValidator() {
    }

    static void check(final DeviceIntent intent, final ValidationErrors errors) {
        intent.nonnullFtnRule().values().forEach(rule -> check(rule, errors.in("ftn-rule", rule.getName())));
    }

    private static void check(final FtnRule rule, final ValidationErrors errors) {
        errors.limitOctets("name", rule.getName().getValue(), MAX_NAME_OCTETS);
        checkAction(rule, errors);
        final var source = rule.nonnullSourceRange();
        final var destination = rule.nonnullDestinationRange();
        checkAddresses("source", rule.getSource(), source, errors);
        checkAddresses("destination", rule.getDestination(), destination, errors);
        errors.checkAddressFamily(addressOf(rule.getSource()), source.getMin(), source.getMax(),
            addressOf(rule.getDestination()), destination.getMin(), destination.getMax());
        checkPorts("source-port", rule.nonnullSourcePort(), errors);
        checkPorts("destination-port", rule.nonnullDestinationPort(), errors);
        errors.addIf(rule.getExp() != null && rule.getDscp() != null, "no MIB can match both exp and dscp");
    }

    private static void checkAction(final FtnRule rule, final ValidationErrors errors) {
        final var id = rule.nonnullTunnelId();
        final long indexes =
            ValidationErrors.countGiven(id.getIndex(), id.getInstance(), id.getIngress(), id.getEgress());
        errors.addIf(indexes > 0 && indexes < 4, "tunnel-id needs index, instance, ingress and egress");
        final long actions = ValidationErrors.countGiven(rule.getTunnel(), rule.getLsp()) + Math.min(indexes, 1)
            + (Boolean.TRUE.equals(rule.getDrop()) ? 1 : 0);
        errors.addIf(actions != 1, "it needs exactly one of tunnel, tunnel-id, lsp and drop");
    }

    private static void checkAddresses(final String side, final @Nullable IpPrefix prefix, final AddressRange range,
            final ValidationErrors errors) {
        final var min = range.getMin();
        final var max = range.getMax();
        if (min == null && max == null) {
            return;
        }
        errors.addIf(prefix != null, "it has both " + side + " and " + side + "-range");
        if (min == null || max == null) {
            errors.add(side + "-range needs both min and max");
            return;
        }
        final var first = IpAddresses.octets(min);
        final var last = IpAddresses.octets(max);
        if (first.length == last.length && Arrays.compareUnsigned(first, last) > 0) {
            errors.add(side + "-range has min " + min.stringValue() + " above max " + max.stringValue());
        }
    }

    private static void checkPorts(final String leaf, final PortRange range, final ValidationErrors errors) {
        final var min = range.getMin();
        final var max = range.getMax();
        if (min != null && max != null && min.compareTo(max) > 0) {
            errors.add(leaf + " has min " + min + " above max " + max);
        }
    }

    private static @Nullable IpAddress addressOf(final @Nullable IpPrefix prefix) {
        if (prefix == null) {
            return null;
        }
        final var text = prefix.stringValue();
        return IetfInetUtil.ipAddressFor(text.substring(0, text.indexOf('/')));
    }
}
