/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TedLinkReader;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;

/**
 * What a request rules out beyond its {@link LspDemand}.
 *
 * @param scope the links that count at all
 * @param atNodes the edges at nodes that are avoided
 * @param ofLinks the edges of links that are avoided
 * @param inSrlgs the edges in groups that are avoided
 * @param capabilities an edge needs one of these {@link TedLinkReader#bit}s
 * @param protection the value of the weakest acceptable protection type
 * @param groups the affinities that the demand's masks cannot hold
 * @param teClass which figure counts on a link with DiffServ-aware TE; if empty, that of the setup priority
 */
public record LinkRestrictions(LinkScope scope, IntPredicate atNodes, IntPredicate ofLinks, IntPredicate inSrlgs,
        int capabilities, int protection, ExtendedAdminGroups groups, OptionalInt teClass) {
    private static final IntPredicate NO_EDGE = edge -> false;
    private static final int PACKETS = Stream.of(SwitchingCapability.Psc1, SwitchingCapability.Psc2,
        SwitchingCapability.Psc3, SwitchingCapability.Psc4).mapToInt(TedLinkReader::bit).sum();

    /** For an MPLS tunnel, which needs links that switch packets. */
    public static LinkRestrictions packetsAvoiding(final IntPredicate edges) {
        return new LinkRestrictions(LinkScope.ALL, NO_EDGE, edges, NO_EDGE, PACKETS, 0, ExtendedAdminGroups.NONE,
            OptionalInt.empty());
    }

    /** Throws {@link InvalidRequestException} if the constraints name a node or link that the TED lacks. */
    static LinkRestrictions of(final NetworkSnapshot network, final RouteConstraints constraints,
            final LinkScope scope) {
        final var graph = network.graph();
        final var capability = constraints.getSwitchingCapability();
        final var protection = constraints.getProtection();
        final var teClass = constraints.getTeClass();
        return new LinkRestrictions(scope,
            edges(constraints.getAvoidNode(), name -> graph.edgesAt(network.requireNode(name.getValue()))),
            edges(constraints.getAvoidLink(), graph::edgesOfLink),
            edges(constraints.getAvoidSrlg(), srlg -> graph.srlgs().edgesOf(srlg.longValue())),
            capability == null ? TedLinkReader.ANY_CAPABILITY : TedLinkReader.bit(capability),
            protection == null ? 0 : protection.getIntValue(), ExtendedAdminGroups.of(constraints),
            teClass == null ? OptionalInt.empty() : OptionalInt.of(teClass.intValue()));
    }

    public static boolean switchesPackets(final SwitchingCapability capability) {
        return (TedLinkReader.bit(capability) & PACKETS) != 0;
    }

    public LinkRestrictions within(final LinkScope other) {
        return new LinkRestrictions(other, atNodes, ofLinks, inSrlgs, capabilities, protection, groups, teClass);
    }

    /** The same where every link counts. */
    public LinkRestrictions unscoped() {
        return within(LinkScope.ALL);
    }

    /** The same for an MPLS tunnel, which keeps off these edges too. */
    LinkRestrictions forPackets(final IntPredicate avoided) {
        return new LinkRestrictions(scope, atNodes, ofLinks.or(avoided), inSrlgs, capabilities & PACKETS, protection,
            groups, teClass);
    }

    private static <T> IntPredicate edges(final @Nullable Set<T> avoided, final Function<T, IntStream> edgesOf) {
        if (OptionalLeaves.all(avoided).isEmpty()) {
            return NO_EDGE;
        }
        final var edges = new BitSet();
        OptionalLeaves.all(avoided).forEach(item -> edgesOf.apply(item).forEach(edges::set));
        return edges::get;
    }
}
