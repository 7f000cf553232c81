/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.net.InetAddresses;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.southbound.fixture.OtherManager;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a lab router's own cells against a {@link RandomIntent}, without the controller's codec. */
final class LabRouterVerifier {
    private final LabRouter router;
    private final Form form;
    private final boolean teMib;

    LabRouterVerifier(final LabRouter router, final Form form, final boolean teMib) {
        this.router = router;
        this.form = form;
        this.teMib = teMib;
    }

    /** Fails unless the router holds the intent, each item once, and no row that nothing leads to. */
    void verify(final RandomIntent intent) {
        verifyLinks(intent);
        verifyTunnels(intent);
        verifyPseudowires(intent);
        verifyRules(intent);
        int mapped = 0;
        for (var name : RandomIntent.INTERFACES) {
            final var order = router.ftnOrder("*".equals(name) ? "all" : name);
            assertEquals(intent.maps.getOrDefault(name, List.of()),
                order.stream().filter(rule -> rule.matches("r\\d")).toList());
            mapped += order.size();
        }
        assertEquals(mapped, router.walk("mplsFTNMapRowStatus").size(), "map rows outside the lists");
    }

    private void verifyLinks(final RandomIntent intent) {
        final var expected = new TreeMap<String, String>();
        intent.links.forEach((name, plan) -> {
            final long link = router.ifIndex(name);
            expected.put("teLinkMetric." + link, Integer.toString(plan.metric()));
            expected.put("teLinkRowStatus." + link, "1");
            expected.put(form.pick("srlg", "teLinkSrlg") + "RowStatus." + link + "." + plan.srlg(), "1");
        });
        intent.linkOfPort.forEach((port, link) -> {
            expected.put("componentLinkRowStatus." + router.ifIndex(port), "1");
            expected.put("ifStackStatus." + router.ifIndex(link) + "." + router.ifIndex(port), "1");
        });
        final var spare = Stream.concat(RandomIntent.LINKS.stream(), RandomIntent.PORTS.stream())
            .map(name -> Long.toString(router.ifIndex(name))).collect(Collectors.joining("|"));
        final var cells = Pattern.compile("(teLinkMetric|ifStackStatus|(teLink|srlg|component)\\w*RowStatus)\\.("
            + spare + ")(\\..*)?");
        assertEquals(expected, Maps.filterKeys(router.configuration(), cell -> cells.matcher(cell).matches()));
    }

    private void verifyTunnels(final RandomIntent intent) {
        final var indexes = indexes(teMib ? "teTunnelName" : "mplsTunnelName", "t\\d", intent.tunnels.keySet());
        indexes.forEach((name, index) -> {
            final var plan = intent.tunnels.get(name);
            final var kilobits = Integer.toString(plan.megabits() * 1000);
            final Collection<String> hops;
            if (teMib) {
                assertEquals("1", router.get("teTunnelRowStatus." + index));
                assertEquals("0xc00002%02x".formatted(plan.tail()), router.get("teTunnelDestinationAddress." + index));
                assertEquals(List.of(kilobits), below("tePathBandwidth", index));
                hops = below("tePathHopAddress", below("tePathConfiguredRoute", index).get(0));
            } else {
                assertEquals("1", router.get("mplsTunnelRowStatus." + index));
                assertTrue(index.endsWith("." + (0xc0000200L + plan.tail())), index);
                assertEquals(kilobits, router.get("mplsTunnelResourceMaxRate."
                    + router.get("mplsTunnelResourcePointer." + index).replaceAll(".*\\.", "")));
                hops = below("mplsTunnelHopIpAddr", router.get("mplsTunnelHopTableIndex." + index));
            }
            assertEquals(Lists.transform(plan.hops(), hop -> "0x" + HexFormat.of()
                .formatHex(InetAddresses.forString(RandomIntent.address(hop)).getAddress())), hops);
        });
        assertEquals(intent.tunnels.values().stream().mapToInt(plan -> plan.hops().size()).sum(),
            router.configuration().keySet().stream()
                .filter(cell -> cell.matches("(tePathHopAddress|mplsTunnelHopIpAddr)\\..*")).count(), "hops");
        if (!teMib) {
            assertEquals(indexes.size(), router.walk("mplsTunnelResourceMaxRate").values().stream()
                .filter(rate -> rate.matches("[123]000")).count(), "resource rows");
        }
    }

    private void verifyPseudowires(final RandomIntent intent) {
        final var prefix = form.pick("pwVc", "pw");
        final var indexes = indexes(prefix + "Name", "p\\d|cust-.",
            Sets.union(intent.pseudowireIds.keySet(), Set.copyOf(RandomIntent.ROUTERS_PSEUDOWIRES)));
        intent.pseudowireIds.forEach((name, id) -> {
            assertEquals(id.toString(), router.get(prefix + "ID." + indexes.get(name)));
            assertEquals("1", router.get(prefix + "RowStatus." + indexes.get(name)));
        });
        indexes.forEach((name, index) -> {
            final var tunnel = Optional.ofNullable(intent.bindings.get(name))
                .map(bound -> Splitter.on('.').splitToList(indexes("mplsTunnelName", bound, Set.of(bound)).get(bound)));
            assertEquals(tunnel.isPresent() ? "0x80" : "0x40", router.get(prefix + "MplsMplsType." + index), name);
            assertEquals(List.of(tunnel.map(keys -> keys.get(0)).orElse("0")),
                below(prefix + "MplsOutboundTunnelIndex", index), name);
            tunnel.ifPresent(keys -> assertEquals(List.of("0x%08x".formatted(Long.parseLong(keys.get(3)))),
                below(prefix + "MplsOutboundTunnelPeerLSR", index), name));
        });
    }

    private void verifyRules(final RandomIntent intent) {
        indexes("mplsFTNDescr", "r\\d", intent.rules.keySet()).forEach((name, index) -> {
            final var plan = intent.rules.get(name);
            final var network = (plan.ipv6() ? "0x20010db8000" : "0x0a000") + plan.network();
            final int hostOctets = plan.ipv6() ? 10 : 1;
            assertEquals(List.of("1", "0x48", network + "00".repeat(hostOctets), network + "ff".repeat(hostOctets),
                Integer.toString(plan.protocol()), new OtherManager(router, form).pointer(plan.tunnel())),
                Stream.of("RowStatus", "Mask", "DestAddrMin", "DestAddrMax", "Protocol", "ActionPointer")
                    .map(column -> router.get("mplsFTN" + column + "." + index)).toList(), name);
        });
    }

    /** The index of each expected name. The rows whose names fit the pattern must be exactly those. */
    private Map<String, String> indexes(final String column, final String pattern, final Set<String> expected) {
        final var cells = Maps.filterEntries(router.walk(column),
            cell -> cell.getValue().matches(pattern) && !isSignalledInstance(cell.getKey()));
        assertEquals(expected.stream().sorted().toList(), cells.values().stream().sorted().toList(), column);
        return cells.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getValue, cell -> cell.getKey().substring(column.length() + 1)));
    }

    /** These tunnels have no backups, so every instance but 0 is an LSP. */
    static boolean isSignalledInstance(final String cell) {
        return cell.matches("mplsTunnelName\\.\\d+\\.[1-9].*");
    }

    private List<String> below(final String column, final String index) {
        return List.copyOf(Maps.filterKeys(router.walk(column), cell -> (cell + ".")
            .startsWith(column + "." + index + ".")).values());
    }
}
