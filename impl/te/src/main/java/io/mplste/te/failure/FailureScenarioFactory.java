/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import com.google.common.collect.Multimap;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.BundleMember;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Works out which edges go down, or lose bandwidth, when links, nodes, SRLGs and bundle members fail. */
final class FailureScenarioFactory {
    private final TeGraph graph;
    private final List<BundlePorts> bundles;
    /** One end of each link that has several ports. Both ends stand for the same fibres. */
    private final SortedMap<Integer, BundlePorts> bundleByLink = new TreeMap<>();

    FailureScenarioFactory(final NetworkSnapshot network) {
        graph = network.graph();
        bundles = network.devices().stream().flatMap(device -> BundlePorts.allOf(network, device)).toList();
        bundles.stream().filter(bundle -> bundle.ports().size() > 1)
            .forEach(bundle -> bundleByLink.putIfAbsent(linkOf(bundle.edge()), bundle));
    }

    Collection<BundlePorts> distinctBundles() {
        return bundleByLink.values();
    }

    FailureScenario of(final IntStream edges, final IntStream nodes, final Set<Long> srlgs,
            final Collection<? extends BundleMember> members) {
        final var failure = new FailureScenario();
        edges.forEach(failure.edges::set);
        nodes.forEach(node -> {
            failure.nodes.set(node);
            graph.edgesAt(node).forEach(failure.edges::set);
        });
        final var ports = failure.ports;
        members.forEach(member -> addMember(member, ports));
        srlgs.forEach(srlg -> graph.srlgs().edgesOf(srlg).forEach(edge -> {
            // A bundle advertises the groups of all its members, but only those in this group fail
            final var bundle = bundleByLink.get(linkOf(edge));
            final var atRisk = bundle == null ? List.<BundlePorts.Port>of()
                : bundle.ports().stream().filter(port -> port.srlgs().contains(Uint32.valueOf(srlg))).toList();
            if (atRisk.isEmpty()) {
                failure.edges.set(edge);
            } else {
                ports.putAll(bundle, atRisk);
            }
        }));
        ports.asMap().forEach((bundle, failed) -> bundle.fail(graph, failed::contains, failure));
        return failure;
    }

    private void addMember(final BundleMember member, final Multimap<BundlePorts, BundlePorts.Port> ports) {
        final var name = member.getName();
        for (var bundle : bundles) {
            if (bundle.device().equals(member.getDevice()) && ports.putAll(bundle, bundle.ports().stream()
                    .filter(port -> port.name().equals(name) || port.teLink().equals(name)).toList())) {
                return;
            }
        }
        if (ports.entries().stream().noneMatch(entry -> entry.getKey().device().equals(member.getDevice())
                && (entry.getValue().name().equals(name) || entry.getValue().teLink().equals(name)))) {
            throw new InvalidRequestException("Device '" + member.getDevice() + "' has no member '" + name
                + "' in a bundle or LAG that is in the TED");
        }
    }

    private int linkOf(final int edge) {
        return Math.min(edge, graph.reverse(edge));
    }
}
