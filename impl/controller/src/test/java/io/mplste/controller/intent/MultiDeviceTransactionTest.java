/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static io.mplste.southbound.fixture.TestIntents.binding;
import static io.mplste.southbound.fixture.TestIntents.map;
import static io.mplste.southbound.fixture.TestIntents.pseudowire;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static io.mplste.southbound.fixture.TestIntents.tunnel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import io.mplste.southbound.connection.SnmpDeviceChange;
import io.mplste.southbound.fixture.InterceptedSession;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.spi.DeviceChange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yangtools.yang.binding.DataObject;

final class MultiDeviceTransactionTest {
    private static final Topology THREE = Topology.parse("""
        routers:
          - {name: a, form: draft, pseudowires: [{name: cust, id: 100, peer: b}]}
          - {name: b, form: rfc, pseudowires: [{name: cust, id: 100, peer: a}]}
          - {name: c, form: rfc, te-mib: false, pseudowires: [{name: cust, id: 100, peer: a}]}
        links: [{ends: [a, b]}, {ends: [b, c]}]
        """);
    private static final DataObject[] BEFORE = {tunnel("old", "192.0.2.9", 1_000_000, List.of("10.0.0.2")),
        tunnel("kept", "192.0.2.9", 1_000_000, List.of("10.0.0.6")), pseudowire("gone", 7).build(),
        binding("gone", "old").build(), into("x", "old"), into("y", "kept"), into("z", "old"),
        map("ge0", "x", "y", "z")};
    private static final DataObject[] AFTER = {tunnel("new", "192.0.2.8", 1_000_000, List.of()),
        tunnel("kept", "192.0.2.9", 2_000_000, List.of("10.0.0.10")), pseudowire("come", 8).build(),
        binding("come", "new").build(), binding("cust", "kept").build(), into("w", "new"), into("y", "kept"),
        into("z", "new"), map("ge0", "z", "w", "y")};

    private final List<ManagedRouter> routers = new ArrayList<>();
    private final Lab lab;

    MultiDeviceTransactionTest() throws IOException {
        lab = Lab.start(THREE);
        for (var router : lab.routers()) {
            routers.add(new ManagedRouter(router));
            Iterables.getLast(routers).write(BEFORE);
        }
    }

    @AfterEach
    void stop() throws IOException {
        for (var router : routers) {
            router.close();
        }
        lab.close();
    }

    @Test
    void aFailureAtEachSetInTurnLeavesAllRoutersAsTheyWere() {
        final var configurations = configurations();
        final var ownerships = Lists.newArrayList(Lists.transform(routers, ManagedRouter::ownership));
        int failures = 0;
        while (true) {
            final int fatal = failures + 1;
            final var count = new AtomicInteger();
            routers.forEach(router -> router.use(new InterceptedSession(router.longTimeoutSession(), (number, send) -> {
                if (count.incrementAndGet() == fatal) {
                    router.lab().inject("refuse-set 1");
                }
                return send.get();
            })));
            final var failure = apply(AFTER);
            if (failure.isEmpty()) {
                assertEquals(failures, count.get());
                break;
            }
            failures++;
            assertTrue(failure.orElseThrow().result().cause().orElseThrow().contains("commitFailed"));
            assertEquals(Map.of(), failure.orElseThrow().notRolledBack(), "at SET " + fatal);
            assertEquals(configurations, configurations(), "at SET " + fatal);
            assertEquals(ownerships, Lists.transform(routers, ManagedRouter::ownership), "at SET " + fatal);
        }
        assertTrue(failures > 20, failures + " SETs");
        routers.forEach(router -> assertEquals(List.of("z", "w", "y"), router.lab().ftnOrder("ge0")));
    }

    @Test
    void aProblemOnTheLastRouterIsFoundBeforeAnySet() {
        final var counts = Lists.newArrayList(Lists.transform(routers, router -> router.lab().setCount()));
        final var drop = rule("x", "203.0.113.0/24").setTunnel(null).setDrop(true).build();
        assertEquals("b", apply(drop).orElseThrow().device());
        assertEquals(counts, Lists.transform(routers, router -> router.lab().setCount()));
    }

    @Test
    void whatCannotBeUndoneIsNamedAndClearedUpLater() {
        final var configurations = configurations();
        lab.router("c").inject("refuse-sets-from 2");
        final var failure = apply(ObjectArrays.concat(BEFORE,
            new DataObject[] {into("extra", "kept"), map("ge1", "extra")}, DataObject.class)).orElseThrow();

        assertEquals(Map.of("c", List.of("ftn-rule 'extra': mplsFTNRowStatus.4 is active(1), should be absent. The"
            + " agent answered commitFailed to mplsFTNRowStatus.4 = destroy(6)")), failure.notRolledBack());
        lab.router("c").heal();
        routers.get(2).write(BEFORE);
        assertEquals(configurations, configurations());
    }

    private Optional<MultiDeviceTransaction.Failure> apply(final DataObject... items) {
        final var transactions = new LinkedHashMap<String, DeviceChange>();
        routers.forEach(router -> transactions.put(router.lab().name(),
            new SnmpDeviceChange(router.transaction(ManagedRouter.target(items)))));
        return MultiDeviceTransaction.apply(transactions);
    }

    private List<SortedMap<String, String>> configurations() {
        return lab.routers().stream().map(LabRouter::configuration).toList();
    }

    private static FtnRule into(final String name, final String tunnel) {
        return rule(name, "203.0.113.0/24").setTunnel(new ItemName(tunnel)).build();
    }
}
