/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import io.mplste.te.trace.FtnRuleLookup;
import io.mplste.te.trace.PacketSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding.Kind;

/** Finds FTN rules that point at nothing, and those that earlier rules shadow, alone or together. */
final class FtnAudit {
    /** In a finding's message, it stands between the interface and the earlier rules. */
    static final String TAKEN_BY = ", every packet that it matches is taken first by ";

    /** A rule whose packets split into more sets than this is assumed not to be shadowed. */
    private static final int MAX_PIECES = 10_000;

    private record EarlierRule(String rule, PacketSet packets) {
    }

    private FtnAudit() {
    }

    static void check(final Device device, final FindingCollector findings) {
        for (var rule : device.nonnullFtnRule().values()) {
            if (FtnRuleLookup.isDangling(rule)) {
                findings.add(Kind.DanglingFtnRule, FtnRuleLookup.name(rule), "It points at "
                    + Objects.requireNonNullElse(rule.getPointer(), "nothing") + ", where there is no tunnel or LSP");
            }
        }
        device.nonnullFtnMap().values().forEach(map -> checkOrder(device, map.getInterface(), findings));
    }

    private static void checkOrder(final Device device, final String interfaceName, final FindingCollector findings) {
        final var earlier = new ArrayList<EarlierRule>();
        for (var rule : FtnRuleLookup.listedOn(device, interfaceName)) {
            final var matched = PacketSet.matchedBy(rule);
            final var shadows = shadows(matched, earlier);
            if (shadows.isEmpty()) {
                matched.forEach(packets -> earlier.add(new EarlierRule(FtnRuleLookup.name(rule), packets)));
            } else {
                findings.add(Kind.ShadowedFtnRule, FtnRuleLookup.name(rule), "On "
                    + (FtnRuleLookup.ANY_INTERFACE.equals(interfaceName) ? "all interfaces" : interfaceName)
                    + TAKEN_BY + FindingCollector.list(shadows));
            }
        }
    }

    /** The earlier rules that together match all these packets; empty if some packets get past them. */
    private static Set<String> shadows(final List<PacketSet> matched, final List<EarlierRule> earlier) {
        final var rules = new LinkedHashSet<String>();
        for (var packets : matched) {
            final var overlapping = earlier.stream().filter(other -> other.packets.overlaps(packets)).toList();
            final var cover = overlapping.stream().filter(other -> other.packets.contains(packets)).findFirst()
                .map(List::of).orElse(overlapping);
            if (!isCovered(packets, cover)) {
                return Set.of();
            }
            cover.forEach(other -> rules.add(other.rule));
        }
        return rules;
    }

    /** Searches depth first, to stop at the first subset that no rule matches. */
    private static boolean isCovered(final PacketSet packets, final List<EarlierRule> cover) {
        final var pieces = new ArrayDeque<>(List.of(packets));
        for (int count = 0; count < MAX_PIECES && !pieces.isEmpty(); count++) {
            final var piece = pieces.pop();
            final var matching = cover.stream().filter(other -> other.packets.overlaps(piece)).findFirst();
            if (matching.isEmpty()) {
                return false;
            }
            piece.without(matching.orElseThrow().packets).forEach(pieces::push);
        }
        return pieces.isEmpty();
    }
}
