/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding;

/** Computes the reply to {@code audit} by running every check on every device. */
public final class NetworkAudit {
    private static final Comparator<Finding> ORDER = Comparator.comparing(Finding::getKind)
        .thenComparing(finding -> Strings.nullToEmpty(finding.getDevice()))
        .thenComparing(Finding::getSubject).thenComparing(Finding::getMessage);

    private NetworkAudit() {
    }

    /** Throws {@link InvalidRequestException} if the input names a device that has not been read. */
    public static AuditOutput audit(final NetworkSnapshot network, final AuditInput input) {
        final var graph = network.graph();
        final var only = Optional.ofNullable(input.getDevice()).map(network::requireDevice);
        final var all = new ArrayList<Finding>();
        final var resolver = new TunnelResolver(network);
        final var identities = new IdentityAudit(network);
        for (var device : only.<Collection<Device>>map(List::of).orElse(network.devices())) {
            final var findings = new FindingCollector(device.getName(), all::add);
            checkServices(graph, resolver, device, findings);
            checkBundles(device, findings);
            identities.check(device, findings);
        }
        OneWayLinkAudit.check(network, only, all::add);
        all.sort(ORDER);
        return new AuditOutputBuilder().setFinding(all).setStale(network.isStale()).build();
    }

    /** What would be wrong with a router's rules, pseudowires and tunnels in another state, and is not in this one. */
    public static List<Finding> added(final TeGraph graph, final TunnelResolver resolver, final Device before,
            final Device after) {
        final var added = new ArrayList<Finding>();
        // Long lists of rules take the most time
        final boolean sameRules = before.nonnullFtnRule().equals(after.nonnullFtnRule())
            && before.nonnullFtnMap().equals(after.nonnullFtnMap());
        final BiConsumer<Device, Consumer<Finding>> check = (device, sink) -> checkServices(graph, resolver,
            sameRules ? new DeviceBuilder(device).setFtnMap(null).build() : device,
            new FindingCollector(device.getName(), sink));
        check.accept(after, added::add);
        if (!added.isEmpty()) {
            final var known = new HashSet<List<Object>>();
            check.accept(before, found -> known.add(identity(found)));
            added.removeIf(found -> known.contains(identity(found)));
        }
        added.sort(ORDER);
        return added;
    }

    /** A rule that is shadowed on an interface stays so, whichever rules come to shadow it. */
    private static List<Object> identity(final Finding finding) {
        return List.of(finding.requireKind(), finding.requireSubject(),
            Splitter.on(FtnAudit.TAKEN_BY).split(finding.requireMessage()).iterator().next());
    }

    private static void checkServices(final TeGraph graph, final TunnelResolver resolver, final Device device,
            final FindingCollector findings) {
        FtnAudit.check(device, findings);
        PseudowireAudit.check(graph, device, findings);
        StandbyAudit.check(graph, resolver, device, findings);
    }

    private static void checkBundles(final Device device, final FindingCollector findings) {
        for (var link : device.nonnullTeLink().values()) {
            for (var mismatch : link.nonnullMismatch().values()) {
                findings.add(Finding.Kind.BundleMismatch, link.getName(),
                    "Its members differ in " + mismatch.getAttribute().getName() + ": " + mismatch.getDetail());
            }
        }
    }
}
