/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.diagnosis;

import com.google.common.collect.Iterables;
import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.NetworkDescriber;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import io.mplste.te.path.LspDemand;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.Cause;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.diagnose.tunnel.output.CauseBuilder;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * Checks links against what one path asks of them. A link is blamed only if the TED proves that it cannot take the
 * path, so one whose groups or bandwidth are unknown passes.
 *
 * @param groupNames the name of an admin group's bit
 */
public record LinkCheck(TeGraph graph, LspDemand demand, AvailableBandwidth capacity,
        Supplier<KnownReservations> reservations, IntFunction<String> groupNames) {
    private static final int MAX_NAMES = 5;

    boolean suits(final int edge) {
        return mismatch(edge, bits -> "") == null;
    }

    /** The most that the path might get on the edge. */
    long room(final int edge) {
        if (demand.bandwidth() == 0 || graph.isStale(edge)) {
            return Long.MAX_VALUE;
        }
        // No MIB tells the TE class of a path
        return graph.isDiffServ(edge) ? IntStream.range(0, TedLinkReader.PRIORITIES)
            .mapToLong(teClass -> capacity.available(edge, teClass)).max().orElseThrow()
            : capacity.available(edge, demand.setupPriority());
    }

    boolean hasRoom(final int edge) {
        return room(edge) >= demand.bandwidth();
    }

    /** What keeps the path off the edge, if anything. */
    Optional<Cause> obstacle(final int edge) {
        final var mismatch = mismatch(edge, this::groups);
        if (mismatch != null) {
            return Optional.of(cause(Cause.Kind.Affinity, edge, "The link " + name(edge) + mismatch).build());
        }
        return hasRoom(edge) ? Optional.empty() : Optional.of(lacking(Cause.Kind.Bandwidth, edge,
            "The link " + name(edge), graph.isDiffServ(edge) ? TedLinkReader.PRIORITIES : demand.setupPriority() + 1));
    }

    /**
     * The same for a link that the path was up on. It was preempted if better priorities have since taken at least what
     * is lacking, while neither the link has shrunk nor the path grown.
     */
    Optional<Cause> obstacle(final int edge, final RememberedRoute.CrossedLink was, final LspDemand held) {
        final boolean preempted = suits(edge) && !hasRoom(edge) && !graph.isDiffServ(edge)
            && demand.bandwidth() <= held.bandwidth() && graph.reservable(edge) >= was.reservable()
            && reservations.get().heldAbove(edge, held.holdPriority()) - was.heldAbove()
                >= demand.bandwidth() - room(edge);
        return !preempted ? obstacle(edge) : Optional.of(lacking(Cause.Kind.Preempted, edge,
            "Tunnels of better priority have taken its bandwidth on the link " + name(edge) + ", which",
            held.holdPriority()));
    }

    private @Nullable String mismatch(final int edge, final IntFunction<String> names) {
        if (graph.isExit(edge) || !TedLinkReader.isTe(graph.link(edge))) {
            return null;
        }
        final int groups = graph.groups(edge);
        if ((groups & demand.exclude()) != 0) {
            return " is in " + names.apply(groups & demand.exclude()) + ", which the path excludes";
        } else if (demand.includeAny() != 0 && (groups & demand.includeAny()) == 0) {
            return " is not in " + names.apply(demand.includeAny()) + (Integer.bitCount(demand.includeAny()) == 1
                ? ", which the path needs" : ", one of which the path needs");
        }
        final int lacking = demand.includeAll() & ~groups;
        return lacking == 0 ? null : " is not in " + names.apply(lacking) + ", which the path needs";
    }

    private String groups(final int mask) {
        return (Integer.bitCount(mask) == 1 ? "the admin group " : "the admin groups ")
            + IntStream.range(0, Integer.SIZE).filter(bit -> (mask >>> bit & 1) != 0).mapToObj(groupNames)
                .collect(Collectors.joining(", "));
    }

    /** It names the largest of the tunnels that hold bandwidth at a better priority than {@code above}. */
    private Cause lacking(final Cause.Kind kind, final int edge, final String subject, final int above) {
        final long shortfall = demand.bandwidth() - room(edge);
        final var holders = reservations.get().holders(edge).stream()
            .filter(holder -> holder.demand().holdPriority() < above)
            .sorted(Comparator.comparingLong(holder -> -holder.demand().bandwidth()))
            .map(holder -> holder.tunnel().name() + " of " + holder.tunnel().device()).distinct().toList();
        return cause(kind, edge, subject + " has room for an LSP of " + room(edge) + " bit/s "
            + (graph.isDiffServ(edge) ? "in its best TE class" : "at setup priority " + demand.setupPriority())
            + ", and the path needs " + shortfall + " bit/s more"
            + (holders.isEmpty() ? "" : ". Bandwidth there is held by "
                + String.join(", ", Iterables.limit(holders, MAX_NAMES))
                + (holders.size() > MAX_NAMES ? " and " + (holders.size() - MAX_NAMES) + " more" : "")))
            .setShortfall(Uint64.valueOf(shortfall)).build();
    }

    private CauseBuilder cause(final Cause.Kind kind, final int edge, final String message) {
        return Causes.of(kind, message).setLink(graph.link(edge).getId());
    }

    private String name(final int edge) {
        return "from " + new NetworkDescriber(graph).link(edge);
    }
}
