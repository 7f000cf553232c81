/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.network.NodeNameFormatter;
import io.mplste.cli.text.ShellPrinter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Utilization;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.MoveBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.RouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.UnplacedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.move.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.output.move.ToBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class OptimizeReportTest {
    private static final Uint64 GIGABIT = Uint64.valueOf(1_000_000_000);

    private final OptimizeOutputBuilder reply = new OptimizeOutputBuilder().setUtilizationBefore(share(10_000))
        .setUtilizationAfter(share(9003)).setLowerBound(share(8995)).setMoves(Uint32.ONE)
        .setLink(List.of(link("ab1", "b"), link("ab2", "b"), link("ac", "c")));
    private final MoveBuilder move = new MoveBuilder().setStep(Uint32.ONE).setDevice("a").setName("t").setPath("main")
        .setBandwidth(GIGABIT).setTo(new ToBuilder().setRouter(List.of("a", "c")).build())
        .setHop(List.of(new HopBuilder().setAddress(ArgumentParser.address("hop", "192.0.2.3")).build()));

    @Test
    void namesLinksByTheirEndsUnlessTheyAreParallel() {
        reply.setBottleneck(List.of("ab2", "ac")).setLowerBoundWithUnplaced(share(12_500)).setUnplaced(List.of(
            new UnplacedBuilder().setName("d").setBandwidth(GIGABIT).setBlockingLink(List.of("ac")).build()));

        assertThat(printed(false)).contains("from 100.00% to 90.03% with 1 path moved", "below 89.95%",
            "Bottleneck: a > b (ab2), a > c.", "Not placed: 1, with 1G in all", "125.00% or more", "d | 1G | a > c");
    }

    @Test
    void onlyAdviceHasHops() {
        reply.setMove(List.of(move.setAdvice(true).build()));
        assertThat(printed(false)).contains("1 | a | t | main | 1G | - | a > c | 192.0.2.3")
            .doesNotContain("--plan-id");

        reply.setMove(List.of(move.setAdvice(false).setTemporary(true).build())).setPlanId("f00d");
        assertThat(printed(false)).contains("main (temporary)", "--commit --plan-id f00d").doesNotContain("192.0.2.3");
    }

    @Test
    void staysShortUnlessAllIsAskedFor() {
        reply.setRoute(IntStream.range(0, 500).mapToObj(i -> new RouteBuilder().setName("d" + i).build()).toList());

        assertThat(printed(false)).contains("d19 ", "--all shows 480 more demands.").doesNotContain("d20 ");
        assertThat(printed(true)).contains("d499 ").doesNotContain("--all");
    }

    @Test
    void showsTheLinkThatWasTheFullest() {
        reply.setLink(IntStream.range(0, 30).mapToObj(i -> new LinkBuilder(link("l" + i, "r" + i))
            .setUtilizationBefore(share(i == 25 ? 10_000 : 5000)).build()).toList());

        assertThat(printed(false)).containsSubsequence("| l8", "| l25", "20 more links").doesNotContain("| l9");
    }

    private String printed(final boolean all) {
        final var out = new ByteArrayOutputStream();
        new OptimizeReport(new ShellPrinter(out), reply.build(), new NodeNameFormatter(new TedBuilder().build()), all)
            .print();
        return out.toString(StandardCharsets.UTF_8).replaceAll(" +", " ");
    }

    private static Link link(final String id, final String destination) {
        return new LinkBuilder().setId(id).setSource("a").setDestination(destination).build();
    }

    private static Utilization share(final int tenThousandths) {
        return new Utilization(Decimal64.of(4, tenThousandths));
    }
}
