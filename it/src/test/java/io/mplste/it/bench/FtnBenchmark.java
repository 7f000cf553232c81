/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Ip;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pushing FTN rules to a router 20 ms away, beside a script of one snmpset for each row. */
record FtnBenchmark(int size) implements Benchmark {
    private static final String RULE = "1.3.6.1.2.1.10.166.8.1.3.1.";
    private static final String MAP = "1.3.6.1.2.1.10.166.8.1.5.1.";
    private static final String TUNNEL = "1.3.6.1.2.1.10.166.3.2.2.1.5.1.0.3221225985.3221225986";
    private static final List<String> COMPARED = List.of("mplsFTNDescr", "mplsFTNMask", "mplsFTNDestAddrMin",
        "mplsFTNDestAddrMax", "mplsFTNActionType", "mplsFTNActionPointer", "mplsFTNRowStatus");

    /** One push, and what the controller then needs to hold and to poll its rules. */
    private record Push(RequestTiming timing, Set<List<String>> rules, long insertSets, RequestTiming poll,
            double heap) {
    }

    @Override
    public void run(final MeasuredController measured, final Consumer<BenchmarkResult> results)
            throws IOException, InterruptedException {
        // Warms the controller up
        push(measured, size);
        final var ours = push(measured, size);
        try (var lab = Lab.start(BenchmarkTopologies.ring(3, 2, 0))) {
            final var router = lab.router("r0");
            router.inject("delay 20");
            final var script = RequestTiming.of(router, () -> runScript(router));
            assertThat(rules(router, size)).isEqualTo(ours.rules);
            results.accept(BenchmarkResult.against(BenchmarkResult.text("%,d FTN rules pushed and verified, 20 ms",
                size), ours.timing.toString(),
                PollBenchmark.compared("snmpset, not verified", script, ours.timing), "5 times as fast",
                script.seconds() >= 5 * ours.timing.seconds()));
        }

        final var large = push(measured, 10 * size);
        final var sizes = BenchmarkResult.text(" %,d and %,d rules", size, 10 * size);
        results.accept(BenchmarkResult.against("One insert among" + sizes,
            ours.insertSets + " and " + large.insertSets + " SETs", "", "constant",
                large.insertSets == ours.insertSets));
        results.accept(growth("Push of" + sizes, "s", ours.timing.seconds(), large.timing.seconds()));
        results.accept(growth("Full poll of" + sizes, "s", ours.poll.seconds(), large.poll.seconds()));
        results.accept(growth("Heap for" + sizes, "MiB", ours.heap, large.heap));
    }

    /** Judges the cost of ten times the work. */
    static BenchmarkResult growth(final String work, final String unit, final double small, final double large) {
        return BenchmarkResult.against(work, BenchmarkResult.text("%.1f and %.1f %s (%.1f times)", small, large, unit,
            large / small), "", "at most 10 times", large <= 10 * small);
    }

    private static Push push(final MeasuredController measured, final int count)
            throws IOException, InterruptedException {
        try (var lab = Lab.start(BenchmarkTopologies.ring(3, 2, 0))) {
            final var router = lab.router("r0");
            measured.add(router);
            router.inject("delay 20");
            final double idle = measured.heap();
            final var order = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
            final var intent = intent(order, order);
            final var timing = RequestTiming.of(router, () -> measured.restconf().call("mplste-intent:apply", intent));
            final var rules = rules(router, count);
            final var poll = RequestTiming.median(3, router, () -> measured.restconf().poll(router.name()));
            final double heap = measured.heap() - idle;

            final long sets = router.setCount();
            order.add(count / 2, count);
            measured.restconf().call("mplste-intent:apply", intent(List.of(count), order));
            assertThat(router.ftnOrder("ge1")).isEqualTo(order.stream().map(rule -> "rule" + rule).toList());
            assertThat(router.mostInFlight()).isLessThanOrEqualTo(4);
            return new Push(timing, rules, router.setCount() - sets, poll, heap);
        } finally {
            measured.clear();
        }
    }

    private static String intent(final List<Integer> rules, final List<Integer> order) {
        return """
            {"device":[{"name":"r0","ftn-rule":[%s],"ftn-map":[{"interface":"ge1","rule":[%s]}]}]}""".formatted(
            rules.stream().map(rule -> "{\"name\":\"rule" + rule + "\",\"tunnel\":\"t0\",\"destination\":\""
                + BenchmarkTopologies.prefix(rule) + "/24\"}").collect(Collectors.joining(",")),
            order.stream().map(rule -> "\"rule" + rule + "\"").collect(Collectors.joining(",")));
    }

    /** The content of a router's rules, whatever their indexes, once their order is seen to be right. */
    private static Set<List<String>> rules(final LabRouter router, final int count) {
        assertThat(router.ftnOrder("ge1"))
            .isEqualTo(IntStream.range(0, count).mapToObj(rule -> "rule" + rule).toList());
        final var cells = router.walk("mplsFTNTable");
        return router.walk("mplsFTNDescr").keySet().stream().map(cell -> cell.substring(cell.indexOf('.')))
            .map(index -> COMPARED.stream().map(column -> cells.get(column + index)).toList())
            .collect(Collectors.toSet());
    }

    private void runScript(final LabRouter router) throws IOException, InterruptedException {
        for (int rule = 0; rule < size; rule++) {
            final var index = "." + (rule + 1);
            final var network = HexFormat.of().formatHex(Ip.parse(BenchmarkTopologies.prefix(rule)).orElseThrow()
                .octets(), 0, 3);
            ProcessRunner.netSnmp("snmpset", List.of(), router, List.of(RULE + 3 + index, "s", "rule" + rule,
                RULE + 4 + index, "x", "40", RULE + 5 + index, "i", "1", RULE + 8 + index, "x", network + "00",
                RULE + 9 + index, "x", network + "ff", RULE + 16 + index, "i", "2", RULE + 17 + index, "o", TUNNEL,
                RULE + 2 + index, "i", "4"));
            ProcessRunner.netSnmp("snmpset", List.of(), router,
                List.of(MAP + "4." + router.ifIndex("ge1") + "." + rule + index, "i", "4"));
        }
    }
}
