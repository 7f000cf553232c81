/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

class TreeDiffTest {
    private static final QName TABLE = QName.create("urn:example", "table");
    private static final QName ROW = QName.create(TABLE, "row");
    private static final QName INDEX = QName.create(TABLE, "index");
    private static final QName NAME = QName.create(TABLE, "name");
    private static final Map<Integer, String> BEFORE = Map.of(1, "ge0", 2, "ge1", 3, "ge2");

    @Test
    void unchangedTablesAreNotWritten() {
        assertThat(writes(BEFORE)).isEmpty();
    }

    @Test
    void onlyRowsThatChangedCameOrWentAreWritten() {
        final var after = Map.of(1, "ge0", 2, "uplink", 4, "ge3");

        assertThat(writes(after)).containsExactlyInAnyOrder("put [2]", "put [4]", "delete [3]");
    }

    private static List<String> writes(final Map<Integer, String> after) {
        return TreeDiff.between(YangInstanceIdentifier.of(TABLE), table(BEFORE), table(after)).stream()
            .map(write -> (write.data() == null ? "delete " : "put ")
                + List.copyOf(((NodeIdentifierWithPredicates) write.path().getLastPathArgument()).values()))
            .toList();
    }

    private static ContainerNode table(final Map<Integer, String> names) {
        final var rows = ImmutableNodes.newSystemMapBuilder().withNodeIdentifier(new NodeIdentifier(ROW));
        names.forEach((index, name) -> rows.withChild(ImmutableNodes.newMapEntryBuilder()
            .withNodeIdentifier(NodeIdentifierWithPredicates.of(ROW, INDEX, index))
            .withChild(ImmutableNodes.leafNode(INDEX, index)).withChild(ImmutableNodes.leafNode(NAME, name)).build()));
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(TABLE))
            .withChild(rows.build()).build();
    }
}
