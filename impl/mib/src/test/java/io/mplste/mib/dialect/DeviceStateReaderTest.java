/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.codec.SchemaArbitraries;
import io.mplste.mib.read.AgentText;
import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSyntax;
import io.mplste.mib.schema.MibTable;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;

class DeviceStateReaderTest {
    private static final List<MibTable> TABLES = SchemaArbitraries.tables();

    /** Few different values, so that rows refer to each other, and names and indexes clash. */
    @Property(seed = "1", tries = 25)
    void noMixOfRowsMakesReadingFail(@ForAll final Random random) {
        final var cells = new StringBuilder();
        final var modules = TestMibs.schema().modules().stream().filter(module -> random.nextInt(3) > 0).toList();
        for (var table : TABLES) {
            for (int rows = modules.contains(TestMibs.schema().module(table)) ? 4 : 0; rows > 0; rows--) {
                cells.append(' ').append(table.module()).append('@').append(index(table, random));
                table.polled().stream().filter(object -> random.nextInt(5) > 0).forEach(object ->
                    cells.append(' ').append(object.name()).append('=').append(value(object, random)));
            }
        }
        final var snapshot = AgentText.snapshot(cells.toString());

        final var state = DeviceStateReader.read(snapshot).state();

        assertThat(state).isEqualTo(DeviceStateReader.read(snapshot).state());
        assertThat(state.nonnullTunnel().size()).isGreaterThanOrEqualTo(snapshot.rows(TeTunnelEntry.class).size());
    }

    private static String index(final MibTable table, final Random random) {
        return table.isScalars() ? "0" : table.index().stream().map(key -> {
            final int length = key.syntax() == MibSyntax.OCTET_STRING ? key.size().single().orElse(0) : 1;
            final var arc = Integer.toString(random.nextInt(3));
            if (key.syntax() == MibSyntax.IP_ADDRESS) {
                return "1.0.0." + arc;
            }
            return length == 0 ? "1." + arc : String.join(".", Collections.nCopies(length, arc));
        }).collect(Collectors.joining("."));
    }

    private static String value(final MibObject object, final Random random) {
        final var choices = switch (object.syntax()) {
            case INTEGER32 -> List.of("0", "1", "1", "2", "3", "4", "-1", "2147483647");
            case UNSIGNED32, COUNTER32, TIME_TICKS -> List.of("0", "1", "2", "4294967295");
            case COUNTER64 -> List.of("0", "18446744073709551615");
            case IP_ADDRESS -> List.of("0.0.0.0", "192.0.2.1");
            case BITS -> List.of("", "0x80", "0xff");
            case OCTET_STRING -> List.of("", "a", "0x01", "0.0.0.0", "192.0.2.1", "2001:db8::1", "0xc00002010000",
                "0xffffffff", "0x00000000000000000000ffffc0000201", "1.02.3.999");
            case OBJECT_IDENTIFIER -> List.of("0.0", "1.3", "MPLS-TE-STD-MIB::mplsTunnelName.1.0.1.1",
                "MPLS-TE-STD-MIB::mplsTunnelResourceMaxRate.1", "MPLS-LSR-STD-MIB::mplsXCLspId.1.1.1.0.1.1",
                "MPLS-LSR-STD-MIB::mplsXCLspId.1.0.0.1", "MPLS-LSR-STD-MIB::mplsXCLspId");
        };
        return choices.get(random.nextInt(choices.size()));
    }
}
