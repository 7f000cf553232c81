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
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Lists every loop-free path that meets a request. It works on the test's own model, not on the graph. */
final class BruteForcePathSearch {
    record Step(Medium medium, End from, End to) {
        Stream<Long> srlgs() {
            return Stream.of(from, to).flatMap(end -> end.srlgs().stream());
        }
    }

    record Way(List<Step> steps) {
        long cost() {
            return steps.stream().mapToLong(step -> step.from.metric()).sum();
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
    private final List<String> waypoints;
    private final List<Way> ways = new ArrayList<>();

    BruteForcePathSearch(final RandomNetwork network, final ComputePathInput input) {
        this.network = network;
        this.input = input;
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
        final var way = new Way(steps);
        if (at.equals(input.getDestination().getValue())) {
            if (way.routersAfterFirst().stream().filter(waypoints::contains).toList().equals(waypoints)
                    && steps.size() <= value(input.getMaxHops(), 99) && way.cost() <= value(input.getMaxCost(), 999)) {
                ways.add(way);
            }
            return;
        }
        network.media().stream()
            .filter(medium -> !medium.oneWay() && steps.stream().noneMatch(step -> step.medium.equals(medium)))
            .flatMap(medium -> medium.ends().stream().filter(from -> at.equals(RandomNetwork.id(from.router())))
                .flatMap(from -> medium.ends().stream().map(to -> new Step(medium, from, to))))
            .filter(this::allows).forEach(step -> {
                final var next = RandomNetwork.id(step.to.router());
                if (!next.equals(input.getSource().getValue()) && !way.routersAfterFirst().contains(next)) {
                    extend(next, Stream.concat(steps.stream(), Stream.of(step)).toList());
                }
            });
    }

    private boolean allows(final Step step) {
        final var link = step.from;
        final long any = value(input.getIncludeAny(), 0);
        final long every = value(input.getIncludeAll(), 0);
        return link.room((int) value(input.getSetupPriority(), 7)) >= value(input.getBandwidth(), 0)
            && (any == 0 || (link.groups() & any) != 0) && (link.groups() & every) == every
            && (link.groups() & value(input.getExclude(), 0)) == 0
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
