/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Validates admin groups, tunnels and their paths. */
final class TunnelValidator {
    private static final int MAX_PATHS = 16;
    private static final int MAX_HOPS = 255;
    private static final Uint8 DEFAULT_SETUP_PRIORITY = Uint8.valueOf(7);
    /** Routers store bandwidth as kbit/s in 32 bits. */
    private static final Uint64 MAX_BANDWIDTH = Uint64.valueOf(Uint32.MAX_VALUE.longValue() * 1000);

    private TunnelValidator() {
    }

    static void check(final DeviceIntent before, final DeviceIntent after, final DeviceFacts facts,
            final ValidationErrors errors) {
        final var groupByBit = new HashMap<Uint8, ItemName>();
        for (var group : after.nonnullAdminGroup().values()) {
            final var entryErrors = errors.in("admin-group", group.getName());
            entryErrors.limitOctets("name", group.getName().getValue(), DeviceFacts.SHORT_NAME_OCTETS);
            final var other = groupByBit.put(group.getBit(), group.getName());
            if (other != null) {
                entryErrors.add("'" + other.getValue() + "' names bit " + group.getBit() + " too");
            }
        }
        for (var tunnel : after.nonnullTunnel().values()) {
            // An unchanged tunnel keeps its long names, or no edit could be made while the router is unreachable
            final boolean unchanged = tunnel.equals(before.nonnullTunnel().get(tunnel.key()));
            check(tunnel, unchanged ? DeviceFacts.LONG_NAME_OCTETS : facts.maxTunnelNameOctets(),
                errors.in("tunnel", tunnel.getName()));
        }
    }

    private static void check(final Tunnel tunnel, final int nameOctets, final ValidationErrors errors) {
        errors.limitOctets("name", tunnel.getName().getValue(), nameOctets);
        errors.addIf(tunnel.getDestination() == null, "it needs a destination");
        errors.checkAddressFamily(tunnel.getSource(), tunnel.getDestination());
        final var paths = tunnel.nonnullPath().values();
        errors.addIf(paths.size() > MAX_PATHS, "it has more than " + MAX_PATHS + " paths");
        final long primaries = paths.stream().filter(TunnelValidator::isPrimary).count();
        errors.addIf(primaries > 1, "it has more than one primary path");
        for (var path : paths) {
            final var entryErrors = errors.in("path", path.getName());
            entryErrors.limitOctets("name", path.getName().getValue(), nameOctets);
            checkConstraints(path, entryErrors);
            checkRoute(path, primaries > 0, entryErrors);
        }
    }

    private static void checkConstraints(final Path path, final ValidationErrors errors) {
        final var setup = requireNonNullElse(path.getSetupPriority(), DEFAULT_SETUP_PRIORITY);
        final var hold = requireNonNullElse(path.getHoldPriority(), Uint8.ZERO);
        if (setup.compareTo(hold) < 0) {
            errors.add("setup priority " + setup + " is better than hold priority " + hold
                + ", so such paths would preempt each other for ever");
        }
        errors.addIf(requireNonNullElse(path.getBandwidth(), Uint64.ZERO).compareTo(MAX_BANDWIDTH) > 0,
            "the MIBs take a bandwidth of at most " + MAX_BANDWIDTH + " bit/s");
    }

    private static void checkRoute(final Path path, final boolean hasPrimary, final ValidationErrors errors) {
        final var hops = path.nonnullHop().values();
        final var compute = path.getCompute();
        if (compute != null) {
            errors.addIf(!hops.isEmpty(), "it has both hop and compute");
            errors.addIf(compute.getDiversity() != null && (isPrimary(path) || !hasPrimary),
                "diversity is for a standby or secondary path beside a primary one");
            RouteConstraintsValidator.check(compute, errors);
        }
        errors.addIf(hops.size() > MAX_HOPS, "it has more than " + MAX_HOPS + " hops");
        for (var hop : hops) {
            final var entryErrors = errors.in("hop", hop.getIndex());
            entryErrors.addIf(ValidationErrors.countGiven(hop.getAddress(), hop.getAsNumber()) != 1,
                "it needs either address or as-number");
            entryErrors.addIf(hop.getInterfaceId() != null && hop.getAddress() == null,
                "interface-id needs the address of its router");
            entryErrors.checkAddressFamily(hop.getAddress());
        }
    }

    private static boolean isPrimary(final Path path) {
        return path.getType() == null || path.getType() == PathType.Primary;
    }
}
