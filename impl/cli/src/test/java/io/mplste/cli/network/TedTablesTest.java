/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.cli.text.ShellPrinter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.link.BandwidthConstraintBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

class TedTablesTest {
    private static final List<Node> NODES = List.of(
        new NodeBuilder().setId("1").setDevice("pe1").setName("edge").build(),
        new NodeBuilder().setId("2").setName("core").setOverload(true).build(),
        new NodeBuilder().setId("3").setName("twin").build(),
        new NodeBuilder().setId("4").setName("twin").build(),
        new NodeBuilder().setId("5").setName("pe1").build());

    private static String printed(final LinkBuilder link) {
        final var ted = new TedBuilder().setNode(BindingMap.of(NODES))
            .setLink(BindingMap.of(link.setId("1-2").setSource("1").setDestination("2").build())).build();
        final var out = new ByteArrayOutputStream();
        TedTables.printLinks(new ShellPrinter(out), ted, new NodeNameFormatter(ted), Uint8.valueOf(7));
        return out.toString(StandardCharsets.UTF_8).replaceAll(" +", " ");
    }

    @Test
    void hostNameThatCouldMeanAnotherNodeGetsItsId() {
        final var names = new NodeNameFormatter(new TedBuilder().setNode(BindingMap.of(NODES)).build());

        assertThat(Stream.of("1", "2", "3", "5", "6").map(names::of))
            .containsExactly("pe1", "core", "twin (3)", "pe1 (5)", "6");
    }

    @Test
    void showsUnknownBandwidthAndMeasurements() {
        assertThat(printed(new LinkBuilder().setIgpOnly(true).setIgpMetric(Uint32.TEN).setDelay(Uint32.valueOf(1250))
            .setLoss(Decimal64.valueOf("0.500000"))))
            .contains("pe1 | core | - | unknown | unknown | unknown | - | - | 1-2 | 10 | 1.25ms | 0.5% | IGP only",
                "Overloaded, so no path crosses them: core");
    }

    @Test
    void teClassIsNotShownAsAPriority() {
        assertThat(printed(new LinkBuilder().setBandwidthConstraintsModel(Link.BandwidthConstraintsModel.RussianDolls)
            .setBandwidthConstraint(BindingMap.of(
                new BandwidthConstraintBuilder().setIndex(Uint8.ZERO).setBandwidth(Uint64.TEN).build()))
            .setBandwidth(BindingMap.of(
                new BandwidthBuilder().setPriority(Uint8.valueOf(7)).setUnreserved(Uint64.ZERO).build()))))
            .contains("| DS-TE |", "1-2 | russian-dolls | BC0 10 | unknown,", ", 0");
    }
}
