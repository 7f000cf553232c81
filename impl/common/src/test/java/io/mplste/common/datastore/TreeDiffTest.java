/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.RecordedAgent;
import io.mplste.mib.read.TestMibs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

class TreeDiffTest {
    private static final YangInstanceIdentifier DEVICE = MibCodec.devicePath("pe1");
    private static final String ROWS = """
        SNMPv2-MIB::sysUpTime.0|67|100
        IF-MIB::ifDescr.1|4|ge0
        IF-MIB::ifDescr.2|4|ge1
        IF-MIB::ifDescr.3|4|ge2
        """;

    private final RecordedAgent agent = new RecordedAgent(ROWS);
    private final MibSnapshot before = TestMibs.read(agent);

    @Test
    void unchangedTablesAreNotWritten() {
        assertThat(writes()).isEmpty();
    }

    @Test
    void onlyRowsThatChangedCameOrWentAreWritten() {
        agent.put("IF-MIB::ifDescr.2|4|uplink\nIF-MIB::ifDescr.4|4|ge3").remove("IF-MIB::ifDescr.3");

        assertThat(writes()).containsExactlyInAnyOrder("put [2]", "put [4]", "delete [3]");
    }

    private List<String> writes() {
        final var after = TestMibs.read(agent, before).moduleData("IF-MIB").node();
        return TreeDiff.between(DEVICE.node(after.name()), before.moduleData("IF-MIB").node(), after).stream()
            .map(write -> (write.data() == null ? "delete " : "put ") + List.copyOf(
                ((YangInstanceIdentifier.NodeIdentifierWithPredicates) write.path().getLastPathArgument()).values()))
            .toList();
    }
}
