/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.AvailableBandwidth;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;

/** Decides which edges an LSP may cross. */
public record LinkFilter(TeGraph graph, LspDemand demand, LinkRestrictions restrictions, AvailableBandwidth capacity)
        implements IntPredicate {
    @Override
    public boolean test(final int edge) {
        return violatedConstraint(edge) == null;
    }

    /** The first constraint that rules the edge out, in the order in which {@link NoPathDiagnosis} adds them. */
    @Nullable Reason violatedConstraint(final int edge) {
        final var outOfScope = restrictions.scope().violatedConstraint(graph, edge);
        if (outOfScope != null) {
            return outOfScope;
        } else if (restrictions.atNodes().test(edge)) {
            return Reason.AvoidNode;
        } else if (restrictions.ofLinks().test(edge)) {
            return Reason.AvoidLink;
        } else if (restrictions.inSrlgs().test(edge)) {
            return Reason.AvoidSrlg;
        } else if (graph.isExit(edge)) {
            return restrictions.scope().isDrained(graph, edge) ? Reason.Maintenance : null;
        }
        final int groups = graph.groups(edge);
        final var extended = restrictions.groups();
        final var link = graph.link(edge);
        // As in RFC 3209, a link with no group passes 'exclude'
        if ((groups & demand.exclude()) != 0 || extended.excludes(link)) {
            return Reason.Exclude;
        } else if ((demand.includeAny() != 0 || !extended.includeAny().isEmpty())
                && (groups & demand.includeAny()) == 0 && !extended.includesAny(link)) {
            return Reason.IncludeAny;
        } else if ((groups & demand.includeAll()) != demand.includeAll() || !extended.includesAll(link)) {
            return Reason.IncludeAll;
        } else if ((graph.capabilities(edge) & restrictions.capabilities()) == 0) {
            return Reason.SwitchingCapability;
        } else if (graph.protection(edge) < restrictions.protection()) {
            return Reason.Protection;
        } else if (restrictions.scope().isDrained(graph, edge)) {
            return Reason.Maintenance;
        }
        return demand.bandwidth() > 0 && availableBandwidth(edge) < demand.bandwidth() ? Reason.Bandwidth : null;
    }

    /** The most that this LSP can count on reserving on the edge. */
    long availableBandwidth(final int edge) {
        if (!graph.hasBandwidth(edge) && !restrictions.scope().assumesRoom()) {
            return 0;
        }
        final int figure = graph.isDiffServ(edge) ? restrictions.teClass().orElse(demand.setupPriority())
            : demand.setupPriority();
        final long available = capacity.available(edge, figure);
        // The link's own limit may be that of a capability which this LSP cannot use
        return (graph.capabilities(edge) & ~restrictions.capabilities()) == 0 || graph.isExit(edge) ? available
            : Math.min(available, TedLinkReader.maxLspFor(graph.link(edge), figure, restrictions.capabilities()));
    }

    LinkFilter withBandwidth(final long bandwidth) {
        return new LinkFilter(graph, demand.withBandwidth(bandwidth), restrictions, capacity);
    }

    LinkFilter assumingRoom() {
        return new LinkFilter(graph, demand, restrictions.within(restrictions.scope().assumingRoom()), capacity);
    }
}
