/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import static io.mplste.southbound.fixture.TestIntents.address;
import static io.mplste.southbound.fixture.TestIntents.binding;
import static io.mplste.southbound.fixture.TestIntents.pseudowire;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static io.mplste.southbound.fixture.TestIntents.tunnel;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.net.InetAddresses;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.southbound.execute.DeviceTransaction;
import io.mplste.southbound.fixture.ManagedRouter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.snmp4j.smi.OID;

/**
 * The tunnel "t" from pe1 to pe2, with an FTN rule and a pseudowire on it, in a lab that has two disjoint routes for
 * it. After every SET, the lab's own state must show the tunnel up and wholly on one of them.
 */
final class WatchedTunnel implements AutoCloseable {
    enum Route { OLD, NEW }

    private final boolean teMib;
    private final Form form;
    private final int length;
    private final ManagedRouter router;
    private final List<String> violations = new CopyOnWriteArrayList<>();

    WatchedTunnel(final boolean teMib, final Form form, final int length) throws IOException {
        this.teMib = teMib;
        this.form = form;
        this.length = length;
        final var names = Stream.of(Route.values()).flatMap(route -> routers(route).stream()).distinct()
            .map(name -> "{name: " + name + (name.equals("pe2") ? ", id: 198.51.100.2}" : "}"));
        final var links = Stream.of(Route.values()).flatMap(route -> links(route).stream())
            .map(link -> "{ends: [" + link.replace("-", ", ") + "], bandwidth: 1G}");
        router = new ManagedRouter(Topology.parse("{routers: " + names.toList() + ", links: " + links.toList() + "}")
            .withForm(form).with("pe1", "te-mib: " + teMib));
        router.write(intent(Route.OLD));
        router.lab().afterEachSet(this::check);
    }

    ManagedRouter router() {
        return router;
    }

    /** The tunnel takes all the bandwidth of its links, so that it cannot be there twice. */
    DataObject[] intent(final Route route) {
        return new DataObject[] {tunnel("t", "198.51.100.2", 1_000_000_000, hops(route)),
            rule("r", "10.1.0.0/16").setTunnel(new ItemName("t")).build(),
            pseudowire("p", 1).setPeer(address("198.51.100.2")).build(), binding("p", "t").build()};
    }

    DeviceTransaction moveTo(final Route route) {
        return router.transaction(ManagedRouter.target(intent(route)));
    }

    void assertUndisturbed() {
        assertThat(violations).isEmpty();
    }

    /** Also that no other hop row is left. */
    void assertOn(final Route route) {
        assertUndisturbed();
        assertThat(router.lab().tunnel("t").route()).isEqualTo(links(route));
        assertThat(router.lab().configuration().keySet())
            .filteredOn(cell -> cell.matches("(tePath|mplsTunnel)HopRowStatus.*")).hasSize(length);
    }

    private void check() {
        final var lab = router.lab();
        final var tunnel = lab.tunnel("t");
        final var hops = activeHops();
        final var pointer = lab.walk("mplsFTNActionPointer").values().iterator().next();
        final var states = List.of(lab.get("mplsTunnelOperStatus" + pointer.replaceAll(".*((\\.\\d+){4})", "$1")),
            lab.get(form.pick("pwVc", "pw") + "OperStatus.1"));
        if (tunnel.transitions() != 1 || !List.of("1", "1").equals(states) || Stream.of(Route.values())
                .noneMatch(route -> links(route).equals(tunnel.route()) && hops(route).equals(hops))) {
            violations.add(tunnel + " " + hops + " " + states + " after " + Iterables.getLast(lab.sets()));
        }
    }

    /** Every active hop of the path's list. A head end completes a partial route, so the links would not show one. */
    private List<String> activeHops() {
        final var cells = router.lab().configuration();
        final var pointer = teMib ? "tePathConfiguredRoute." : "mplsTunnelHopTableIndex.";
        final var status = teMib ? "tePathHopRowStatus." : "mplsTunnelHopRowStatus.";
        final var list = cells.get(cells.tailMap(pointer).firstKey());
        return cells.keySet().stream()
            .filter(cell -> cell.startsWith(status + list + ".") && "1".equals(cells.get(cell)))
            .map(cell -> cell.substring(status.length())).sorted(Comparator.comparing(OID::new))
            .map(index -> cells.get((teMib ? "tePathHopAddress." : "mplsTunnelHopIpAddr.") + index))
            .map(hex -> InetAddresses.fromInteger(Integer.decode(hex)).getHostAddress()).toList();
    }

    private List<String> routers(final Route route) {
        return IntStream.rangeClosed(0, length)
            .mapToObj(i -> i == 0 ? "pe1" : i == length ? "pe2" : (route == Route.OLD ? "a" : "b") + i).toList();
    }

    private List<String> links(final Route route) {
        final var routers = routers(route);
        return IntStream.range(0, length).mapToObj(i -> routers.get(i) + "-" + routers.get(i + 1)).toList();
    }

    /** The far end of link n has the address 16n + 2 in 10.0.0.0/8. */
    private List<String> hops(final Route route) {
        return IntStream.range(0, length).map(i -> 0x0A00_0002 + 16 * (route.ordinal() * length + i))
            .mapToObj(number -> InetAddresses.fromInteger(number).getHostAddress()).toList();
    }

    @Override
    public void close() throws IOException {
        router.close();
    }
}
