/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.base.Suppliers;
import com.google.common.net.InetAddresses;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;

/**
 * The links of a TED that both ends advertise. Nodes are numbered in the order of their IDs, and the edges that leave
 * one node are consecutive. Every edge has a reverse. An edge out of a segment is an <i>exit</i>: it costs nothing
 * and limits nothing.
 */
public final class TeGraph implements AvailableBandwidth {
    private final List<Node> nodes;
    private final List<Link> oneWayLinks;
    private final boolean stale;
    private final boolean[] segment;
    private final int[] firstEdge;
    private final Link[] links;
    private final int[] source;
    private final int[] target;
    private final int[] reverse;
    private final long[] delay;
    private final BitSet overloaded;
    private final BitSet igpOnly;
    private final BitSet maxMetric;
    private final BitSet unknownDelay;
    private final BitSet unknownBandwidth;
    private final BitSet diffServ;
    private final int[] groups;
    private final int[] capabilities;
    private final int[] protection;
    private final long[][] unreserved = new long[TedLinkReader.PRIORITIES][];
    private final long[][] maxLsp = new long[TedLinkReader.PRIORITIES][];
    private final long[][] available = new long[TedLinkReader.PRIORITIES][];
    private final Map<String, Integer> edgeByLinkId;
    private final SrlgIndex srlgs;
    private final AddressIndex addresses;
    private final TeIslands teIslands;
    /** Each is built when it is first asked for. */
    private final List<Supplier<EdgeWeights>> weightsByMetric;
    private final Supplier<BitSet> nameable =
        Suppliers.memoize(() -> edgesWhere(edge -> ExplicitHop.canName(this, edge)));
    private final Drain drain;
    private final TeGraph undrained;

    public TeGraph(final Ted ted) {
        drain = Drain.NONE;
        undrained = this;
        weightsByMetric = perMetric(metric -> new EdgeWeights(this, metric));
        final var twoWayCheck = new TwoWayCheck(ted);
        nodes = List.copyOf(twoWayCheck.nodes.values());
        oneWayLinks = List.copyOf(twoWayCheck.oneWay);
        stale = OptionalLeaves.isTrue(ted.getStale());
        final var numbers = new HashMap<String, Integer>();
        segment = new boolean[nodes.size()];
        overloaded = new BitSet();
        for (int node = 0; node < nodes.size(); node++) {
            numbers.put(nodes.get(node).getId(), node);
            segment[node] = nodes.get(node).getKind() == Node.Kind.Segment;
            overloaded.set(node, !segment[node] && OptionalLeaves.isTrue(nodes.get(node).getOverload()));
        }

        final var arcs = twoWayCheck.arcs;
        links = arcs.stream().map(TwoWayCheck.Arc::link).toArray(Link[]::new);
        source = arcs.stream().mapToInt(arc -> numbers.get(arc.source())).toArray();
        target = arcs.stream().mapToInt(arc -> numbers.get(arc.target())).toArray();
        firstEdge = new int[nodes.size() + 1];
        edgeByLinkId = new HashMap<>();
        final var exitByLinkId = new HashMap<String, Integer>();
        for (int edge = 0; edge < links.length; edge++) {
            firstEdge[source[edge] + 1]++;
            (isExit(edge) ? exitByLinkId : edgeByLinkId).put(links[edge].getId(), edge);
        }
        for (int node = 0; node < nodes.size(); node++) {
            firstEdge[node + 1] += firstEdge[node];
        }
        reverse = edges().map(edge ->
            (segment[target[edge]] ? exitByLinkId : edgeByLinkId).get(arcs.get(edge).back().getId())).toArray();

        igpOnly = edgesWhere(edge -> !TedLinkReader.isTe(links[edge]) || !TedLinkReader.isTe(links[reverse[edge]]));
        maxMetric = edgesWhere(edge -> !isExit(edge)
            && OptionalLeaves.number(metricLink(edge).getIgpMetric(), 0) == TedLinkReader.MAX_LINK_METRIC);
        unknownDelay = edgesWhere(edge -> !isExit(edge) && TedLinkReader.delay(links[edge]) == null);
        unknownBandwidth = edgesWhere(edge -> !isExit(edge) && !TedLinkReader.hasBandwidth(links[edge]));
        diffServ = edgesWhere(edge -> limitsBandwidth(edge) && links[edge].getBandwidthConstraintsModel() != null);
        delay = edges().mapToLong(edge -> isExit(edge) ? 0 : OptionalLeaves.number(TedLinkReader.delay(links[edge]), 0))
            .toArray();
        groups = edges().map(edge -> (int) OptionalLeaves.number(links[edge].getAdminGroups(), 0)).toArray();
        capabilities = edges().map(edge -> TedLinkReader.capabilities(links[edge])).toArray();
        protection = edges().map(edge -> TedLinkReader.protection(links[edge])).toArray();
        IntStream.range(0, TedLinkReader.PRIORITIES).forEach(this::fillBandwidth);
        srlgs = new SrlgIndex(arcs);
        addresses = new AddressIndex(this);
        teIslands = new TeIslands(this, this::isTe);
    }

    private TeGraph(final TeGraph whole, final Drain drain) {
        this.drain = drain;
        undrained = whole;
        weightsByMetric = perMetric(metric -> new EdgeWeights(this, whole.weights(metric)));
        nodes = whole.nodes;
        oneWayLinks = whole.oneWayLinks;
        stale = whole.stale;
        segment = whole.segment;
        firstEdge = whole.firstEdge;
        links = whole.links;
        source = whole.source;
        target = whole.target;
        reverse = whole.reverse;
        delay = whole.delay;
        overloaded = whole.overloaded;
        igpOnly = whole.igpOnly;
        maxMetric = whole.maxMetric;
        unknownDelay = whole.unknownDelay;
        unknownBandwidth = whole.unknownBandwidth;
        diffServ = whole.diffServ;
        groups = whole.groups;
        capabilities = whole.capabilities;
        protection = whole.protection;
        edgeByLinkId = whole.edgeByLinkId;
        srlgs = whole.srlgs;
        addresses = whole.addresses;
        teIslands = whole.teIslands;
        IntStream.range(0, TedLinkReader.PRIORITIES).forEach(this::lowerBandwidth);
    }

    /** The graph with these parts, and no others, drained. Nodes and edges keep their numbers. */
    public TeGraph drained(final Drain parts) {
        return parts.equals(Drain.NONE) ? undrained : new TeGraph(undrained, parts);
    }

    /** What is drained. Such edges are still in the graph, since paths may still be signalled over them. */
    public Drain drain() {
        return drain;
    }

    private static List<Supplier<EdgeWeights>> perMetric(final Function<PathMetric, EdgeWeights> weights) {
        return Arrays.stream(PathMetric.values())
            .<Supplier<EdgeWeights>>map(metric -> Suppliers.memoize(() -> weights.apply(metric))).toList();
    }

    private void lowerBandwidth(final int priority) {
        unreserved[priority] = undrained.unreserved[priority].clone();
        maxLsp[priority] = undrained.maxLsp[priority].clone();
        available[priority] = undrained.available[priority].clone();
        drain.bundles().forEach((edge, loss) -> {
            if (limitsBandwidth(edge)) {
                unreserved[priority][edge] -= loss.lost();
                maxLsp[priority][edge] = Math.min(maxLsp[priority][edge], loss.largestLsp());
                available[priority][edge] = Math.max(0, Math.min(unreserved[priority][edge], maxLsp[priority][edge]));
            }
        });
    }

    private BitSet edgesWhere(final IntPredicate test) {
        return edges().filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private void fillBandwidth(final int priority) {
        unreserved[priority] = edges().mapToLong(edge ->
            limitsBandwidth(edge) ? TedLinkReader.unreserved(links[edge], priority) : Long.MAX_VALUE).toArray();
        maxLsp[priority] = edges().mapToLong(edge ->
            isExit(edge) ? Long.MAX_VALUE : TedLinkReader.maxLsp(links[edge], priority)).toArray();
        available[priority] = edges().mapToLong(edge ->
            Math.min(unreserved[priority][edge], maxLsp[priority][edge])).toArray();
    }

    public int nodeCount() {
        return nodes.size();
    }

    public int edgeCount() {
        return links.length;
    }

    public IntStream edges() {
        return IntStream.range(0, links.length);
    }

    public IntStream edgesFrom(final int node) {
        return IntStream.range(firstEdge[node], firstEdge[node + 1]);
    }

    /** The first edge that leaves the node. Its edges end where those of {@code node + 1} begin. */
    public int firstEdge(final int node) {
        return firstEdge[node];
    }

    public Node node(final int node) {
        return nodes.get(node);
    }

    public String id(final int node) {
        return nodes.get(node).getId();
    }

    /** The node's ID for a message, with the host name beside it unless the ID is an address. */
    public String label(final int node) {
        final var name = node(node).getName();
        return name == null || InetAddresses.isInetAddress(id(node)) ? id(node) : id(node) + " (" + name + ")";
    }

    public boolean isOverloaded(final int node) {
        return overloaded.get(node);
    }

    public boolean isSegment(final int node) {
        return segment[node];
    }

    public boolean isExit(final int edge) {
        return segment[source[edge]];
    }

    /** The TED link; for an exit, the one by which its target is attached. */
    public Link link(final int edge) {
        return links[edge];
    }

    public int source(final int edge) {
        return source[edge];
    }

    public int target(final int edge) {
        return target[edge];
    }

    public int reverse(final int edge) {
        return reverse[edge];
    }

    public EdgeWeights weights(final PathMetric metric) {
        return weightsByMetric.get(metric.ordinal()).get();
    }

    /** The link whose metrics the edge has. An inferred link has none, and takes those of its reverse. */
    public Link metricLink(final int edge) {
        return links[OptionalLeaves.isTrue(links[edge].getInferred()) ? reverse[edge] : edge];
    }

    /** Whether the edge has {@link TedLinkReader#MAX_LINK_METRIC}. */
    public boolean hasMaxMetric(final int edge) {
        return maxMetric.get(edge);
    }

    public boolean hasDelay(final int edge) {
        return !unknownDelay.get(edge);
    }

    /** In microseconds; 0 if it is not known. */
    public long delay(final int edge) {
        return delay[edge];
    }

    /** Whether both directions have TE attributes. */
    public boolean isTe(final int edge) {
        return !igpOnly.get(edge);
    }

    public boolean isAllTe() {
        return igpOnly.isEmpty();
    }

    /** Whether TE links alone lead from one node to the other. */
    public boolean areJoinedByTe(final int one, final int other) {
        return teIslands.join(one, other);
    }

    public int groups(final int edge) {
        return groups[edge];
    }

    /** The switching capabilities, each as its {@link TedLinkReader#bit}. */
    public int capabilities(final int edge) {
        return capabilities[edge];
    }

    /** The value of the strongest protection type that is offered. */
    public int protection(final int edge) {
        return protection[edge];
    }

    /** Whether the edge's unreserved bandwidth is known and finite. Any other edge has {@link Long#MAX_VALUE}. */
    public boolean limitsBandwidth(final int edge) {
        return !isExit(edge) && hasBandwidth(edge);
    }

    /** False if the link advertises no unreserved bandwidth. */
    public boolean hasBandwidth(final int edge) {
        return !unknownBandwidth.get(edge);
    }

    public IntStream edgesWithoutBandwidth() {
        return unknownBandwidth.stream();
    }

    /** Whether the link has DiffServ-aware TE, so that its eight figures stand for TE classes and not priorities. */
    public boolean isDiffServ(final int edge) {
        return diffServ.get(edge);
    }

    public IntStream diffServEdges() {
        return diffServ.stream();
    }

    /** What may be reserved on the edge in all, without its drained members; 0 unless it {@link #limitsBandwidth}. */
    public long reservable(final int edge) {
        return limitsBandwidth(edge) ? Math.max(0, TedLinkReader.reservable(links[edge]) - drain.loss(edge).lost()) : 0;
    }

    /** Below 0 if more is reserved than the members that are not drained can hold. */
    public long unreserved(final int edge, final int priority) {
        return unreserved[priority][edge];
    }

    public long maxLsp(final int edge, final int priority) {
        return maxLsp[priority][edge];
    }

    @Override
    public long available(final int edge, final int setupPriority) {
        return available[setupPriority][edge];
    }

    public boolean isStale() {
        return stale;
    }

    public boolean isStale(final int edge) {
        return OptionalLeaves.isTrue(links[edge].getStale());
    }

    /** Whether a route that the controller writes must keep off the edge: it is stale, or no hop can name it. */
    public boolean isUnfitForHops(final int edge) {
        return isStale(edge) || !nameable.get().get(edge);
    }

    public boolean hasLink(final String id) {
        return edgeByLinkId.containsKey(id) || oneWayLinks.stream().anyMatch(link -> link.getId().equals(id));
    }

    /** The links that only one end advertises, which have no edge. */
    public List<Link> oneWayLinks() {
        return oneWayLinks;
    }

    /**
     * Both directions of a TED link; none if it is one-way.
     *
     * @throws InvalidRequestException if the TED has no such link
     */
    public IntStream edgesOfLink(final String id) {
        final var edge = edgeByLinkId.get(id);
        if (edge != null) {
            return IntStream.of(edge, reverse[edge]);
        }
        if (!hasLink(id)) {
            throw new InvalidRequestException("The TED has no link '" + id + "'");
        }
        return IntStream.empty();
    }

    /** The edges into and out of a node. */
    public IntStream edgesAt(final int node) {
        return IntStream.concat(edgesFrom(node), edgesFrom(node).map(this::reverse));
    }

    public SrlgIndex srlgs() {
        return srlgs;
    }

    public AddressIndex addresses() {
        return addresses;
    }
}
