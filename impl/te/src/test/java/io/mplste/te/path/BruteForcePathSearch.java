/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.path.RandomNetwork.End;
import io.mplste.te.path.RandomNetwork.Medium;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.NoPath.Reason;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Lists every loop-free path that meets a request. It works on the test's own model, not on the graph. */
final class BruteForcePathSearch {
    record Step(Medium medium, End from, End to) {
        boolean isTe() {
            return !from.igpOnly() && !to.igpOnly();
        }

        Stream<Long> srlgs() {
            return Stream.of(from, to).flatMap(end -> end.srlgs().stream());
        }
    }

    record Way(List<Step> steps, PathMetric metric) {
        long cost() {
            return sum(metric);
        }

        /** It is {@link RandomNetwork#ABSENT} if one of its terms is. */
        long sum(final PathMetric of) {
            return steps.stream().mapToLong(step -> step.from.metrics().of(of))
                .reduce(0, (sum, term) -> Math.min(sum, term) < 0 ? RandomNetwork.ABSENT : sum + term);
        }

        List<String> links() {
            return steps.stream().flatMap(step -> step.medium.segment() ? Stream.of(step.from.id(), step.to.id())
                : Stream.of(step.from.id())).toList();
        }

        List<String> routersAfterFirst() {
            return steps.stream().map(step -> RandomNetwork.id(step.to.router())).toList();
        }
    }

    private final RandomNetwork network;
    private final ComputePathInput input;
    private final Set<Reason> waived;
    private final PathMetric metric;
    private final boolean teOnly;
    private final List<String> waypoints;
    private final List<Way> ways = new ArrayList<>();

    BruteForcePathSearch(final RandomNetwork network, final ComputePathInput input) {
        this(network, input, Set.of());
    }

    /** Waives those of the rules on overload, the greatest link metric and unknown delay that are named. */
    BruteForcePathSearch(final RandomNetwork network, final ComputePathInput input, final Set<Reason> waived) {
        this.network = network;
        this.input = input;
        this.waived = waived;
        metric = input.getMetric() == null ? PathMetric.Te : input.getMetric();
        final var overTe = new HashSet<>(Set.of(input.getSource().getValue()));
        for (int round = 0; round < network.routers(); round++) {
            overTe.addAll(overTe.stream().flatMap(this::stepsFrom).filter(Step::isTe)
                .map(step -> RandomNetwork.id(step.to.router())).toList());
        }
        teOnly = metric != PathMetric.Igp && overTe.contains(input.getDestination().getValue());
        waypoints = all(input.getWaypoint()).stream().map(NodeName::getValue).toList();
        extend(input.getSource().getValue(), List.of());
        ways.sort(Comparator.comparingLong(Way::cost).thenComparingInt(way -> way.links().size()));
    }

    /** Cheapest first. */
    List<Way> ways() {
        return ways;
    }

    OptionalLong cheapestPair() {
        return ways.stream().flatMapToLong(one -> ways.stream().filter(other -> areDiverse(one, other))
            .mapToLong(other -> one.cost() + other.cost())).min();
    }

    boolean hasAnswer() {
        return input.getDiversity() == null ? !ways.isEmpty() : cheapestPair().isPresent();
    }

    boolean areDiverse(final Way one, final Way other) {
        return Collections.disjoint(risks(one), risks(other));
    }

    private Set<Object> risks(final Way way) {
        final var risks = new HashSet<Object>();
        way.steps.forEach(step -> risks.add(step.medium.name()));
        if (input.getDiversity() == Diversity.Node) {
            risks.addAll(way.routersAfterFirst());
            waypoints.forEach(risks::remove);
            risks.remove(input.getDestination().getValue());
        } else if (input.getDiversity() == Diversity.Srlg) {
            way.steps.stream().flatMap(Step::srlgs).forEach(risks::add);
        }
        return risks;
    }

    private void extend(final String at, final List<Step> steps) {
        final var way = new Way(steps, metric);
        if (at.equals(input.getDestination().getValue())) {
            if (way.routersAfterFirst().stream().filter(waypoints::contains).toList().equals(waypoints)
                    && steps.size() <= value(input.getMaxHops(), 99)
                    && way.cost() <= value(input.getMaxCost(), Long.MAX_VALUE)
                    && way.sum(PathMetric.Delay) <= value(input.getMaxDelay(), Long.MAX_VALUE)) {
                ways.add(way);
            }
            return;
        }
        if (!steps.isEmpty() && network.overloaded().contains(at) && !waived.contains(Reason.Overload)) {
            return;
        }
        stepsFrom(at).filter(step -> steps.stream().noneMatch(earlier -> earlier.medium.equals(step.medium)))
            .filter(this::allows).forEach(step -> {
                final var next = RandomNetwork.id(step.to.router());
                if (!next.equals(input.getSource().getValue()) && !way.routersAfterFirst().contains(next)) {
                    extend(next, Stream.concat(steps.stream(), Stream.of(step)).toList());
                }
            });
    }

    private Stream<Step> stepsFrom(final String at) {
        return network.media().stream().filter(medium -> !medium.oneWay())
            .flatMap(medium -> medium.ends().stream().filter(from -> at.equals(RandomNetwork.id(from.router())))
                .flatMap(from -> medium.ends().stream().map(to -> new Step(medium, from, to))));
    }

    private static List<Integer> groups(final Uint32 mask, final Set<Uint32> bits) {
        return IntStream.concat(IntStream.range(0, 32).filter(bit -> (value(mask, 0) >> bit & 1) != 0),
            all(bits).stream().mapToInt(Uint32::intValue)).boxed().toList();
    }

    private boolean allows(final Step step) {
        final var link = step.from;
        final var groups = link.groupNumbers();
        final var any = groups(input.getIncludeAny(), input.getIncludeAnyBit());
        return (step.isTe() || !teOnly)
            && (metric != PathMetric.Igp || link.metrics().igp() != RandomNetwork.MAX_METRIC
                || waived.contains(Reason.MaxLinkMetric))
            && (metric != PathMetric.Delay && input.getMaxDelay() == null
                || link.metrics().of(PathMetric.Delay) != RandomNetwork.ABSENT || waived.contains(Reason.UnknownDelay))
            && Math.max(0, link.room(input)) >= value(input.getBandwidth(), 0)
            && (any.isEmpty() || !Collections.disjoint(groups, any))
            && groups.containsAll(groups(input.getIncludeAll(), input.getIncludeAllBit()))
            && Collections.disjoint(groups, groups(input.getExclude(), input.getExcludeBit()))
            && (input.getSwitchingCapability() == null || input.getSwitchingCapability() == link.switching())
            && (input.getProtection() == null || link.protection().compareTo(input.getProtection()) >= 0)
            && step.srlgs().map(Uint32::valueOf).noneMatch(all(input.getAvoidSrlg())::contains)
            && Stream.of(link, step.to).noneMatch(end -> all(input.getAvoidLink()).contains(end.id())
                || all(input.getAvoidNode()).contains(new NodeName(RandomNetwork.id(end.router()))));
    }

    private static long value(final Number leaf, final long absent) {
        return leaf == null ? absent : leaf.longValue();
    }

    private static <T> Collection<T> all(final Collection<T> leaves) {
        return leaves == null ? List.of() : leaves;
    }
}
