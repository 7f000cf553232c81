/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.mplste.southbound.fixture.TestIntents;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.te.link.intent.ComponentBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** An intent that edits itself at random, and stays valid. */
final class RandomIntent {
    static final List<String> INTERFACES = List.of("ge0", "ge1", "*");
    static final List<String> OWN_TUNNELS = List.of("t1", "t2", "t3");
    static final List<String> OWN_PSEUDOWIRES = List.of("p1", "p2", "p3");
    static final List<String> ROUTERS_PSEUDOWIRES = List.of("cust-a", "cust-b");
    static final List<String> LINKS = List.of("te0", "te1");
    static final List<String> PORTS = List.of("xe0", "xe1", "xe2");

    private static final List<String> RULES = List.of("r1", "r2", "r3", "r4", "r5", "r6", "r7", "r8");

    final Map<String, LinkPlan> links = new TreeMap<>();
    final Map<String, String> linkOfPort = new TreeMap<>();
    final Map<String, TunnelPlan> tunnels = new TreeMap<>();
    final Map<String, Integer> pseudowireIds = new TreeMap<>();
    final Map<String, String> bindings = new TreeMap<>();
    final Map<String, RulePlan> rules = new TreeMap<>();
    final Map<String, List<String>> maps = new TreeMap<>();

    private final Random random;
    private int lastPseudowireId = 1000;

    record LinkPlan(int metric, int srlg) {
    }

    /** A tunnel to 192.0.2.{@code tail}, over hops that are numbered as {@link #address} has them. */
    record TunnelPlan(int tail, int megabits, List<Integer> hops) {
    }

    /** A rule for 10.0.{@code network}.0/24, or 2001:db8:{@code network}::/48. */
    record RulePlan(boolean ipv6, int network, int protocol, String tunnel) {
    }

    RandomIntent(final Random random) {
        this.random = random;
    }

    /** Two of the three hops lead to pe2, so that many tunnels are signalled and some are not. */
    static String address(final int hop) {
        return List.of("10.0.0.2", "192.0.2.2", "10.9.9.3").get(hop - 1);
    }

    /** Makes one edit, with those that it entails. */
    void edit() {
        final var before = List.of(items());
        while (before.equals(List.of(items()))) {
            switch (random.nextInt(14)) {
                case 0, 1 -> tunnels.put(any(OWN_TUNNELS), new TunnelPlan(random.nextInt(4) == 0 ? 9 : 2,
                    1 + random.nextInt(3), random.ints(random.nextInt(4), 1, 4).boxed().toList()));
                case 2 -> removeTunnel(any(OWN_TUNNELS));
                case 3 -> pseudowireIds.put(any(OWN_PSEUDOWIRES), ++lastPseudowireId);
                case 4 -> removeOrRenamePseudowire(any(OWN_PSEUDOWIRES), any(OWN_PSEUDOWIRES));
                case 5 -> bind(any(Lists.newArrayList(Iterables.concat(ROUTERS_PSEUDOWIRES, pseudowireIds.keySet()))));
                case 6, 7, 8 -> rules.put(any(RULES), new RulePlan(random.nextInt(4) == 0, 1 + random.nextInt(9),
                    random.nextBoolean() ? 6 : 17, anyTunnel()));
                case 9 -> removeRule(any(RULES));
                case 10, 11 -> relink(any(LINKS));
                default -> remap(any(INTERFACES));
            }
        }
    }

    void clear() {
        Stream.of(links, linkOfPort, tunnels, pseudowireIds, bindings, rules, maps).forEach(Map::clear);
    }

    DataObject[] items() {
        final var items = new ArrayList<DataObject>();
        links.forEach((name, plan) -> items.add(new TeLinkBuilder().setName(new ItemName(name))
            .setTeMetric(Uint32.valueOf(plan.metric)).setSrlg(Set.of(Uint32.valueOf(plan.srlg)))
            .setComponent(Maps.filterValues(linkOfPort, name::equals).keySet().stream()
                .map(port -> new ComponentBuilder().setName(new ItemName(port)).build()).collect(BindingMap.toMap()))
            .build()));
        tunnels.forEach((name, plan) -> items.add(TestIntents.tunnel(name, "192.0.2." + plan.tail,
            plan.megabits * 1_000_000L, Lists.transform(plan.hops, RandomIntent::address))));
        pseudowireIds.forEach((name, id) -> items.add(TestIntents.pseudowire(name, id).build()));
        bindings.forEach((name, tunnel) -> items.add(TestIntents.binding(name, tunnel).build()));
        rules.forEach((name, plan) -> items.add(TestIntents
            .rule(name, plan.ipv6 ? "2001:db8:" + plan.network + "::/48" : "10.0." + plan.network + ".0/24")
            .setProtocol(Uint8.valueOf(plan.protocol)).setTunnel(new ItemName(plan.tunnel)).build()));
        maps.forEach((name, order) -> items.add(TestIntents.map(name, order.toArray(String[]::new))));
        return items.toArray(DataObject[]::new);
    }

    private void relink(final String name) {
        if (random.nextInt(4) == 0) {
            links.remove(name);
            linkOfPort.values().removeIf(name::equals);
        } else {
            links.put(name, new LinkPlan(1 + random.nextInt(3), 1 + random.nextInt(3)));
            linkOfPort.put(any(PORTS), name);
        }
    }

    private void removeTunnel(final String name) {
        tunnels.remove(name);
        bindings.values().removeIf(name::equals);
        rules.replaceAll((rule, plan) -> plan.tunnel.equals(name)
            ? new RulePlan(plan.ipv6, plan.network, plan.protocol, anyTunnel()) : plan);
    }

    private void removeOrRenamePseudowire(final String name, final String newName) {
        final var id = pseudowireIds.remove(name);
        final var tunnel = bindings.remove(name);
        if (id != null && !name.equals(newName) && pseudowireIds.putIfAbsent(newName, id) == null && tunnel != null) {
            bindings.put(newName, tunnel);
        }
    }

    private void bind(final String pseudowire) {
        if (random.nextInt(4) == 0) {
            bindings.remove(pseudowire);
        } else {
            bindings.put(pseudowire, anyTunnel());
        }
    }

    private void removeRule(final String name) {
        rules.remove(name);
        maps.values().forEach(order -> order.remove(name));
        maps.values().removeIf(List::isEmpty);
    }

    private void remap(final String onInterface) {
        final var order = new ArrayList<>(rules.keySet());
        Collections.shuffle(order, random);
        maps.put(onInterface, new ArrayList<>(order.subList(0, random.nextInt(order.size() + 1))));
        maps.values().removeIf(List::isEmpty);
    }

    private String anyTunnel() {
        return any(Lists.newArrayList(Iterables.concat(List.of("to-pe2"), tunnels.keySet())));
    }

    private String any(final List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Override
    public String toString() {
        return List.of(links, linkOfPort, tunnels, pseudowireIds, bindings, rules, maps).toString();
    }
}
