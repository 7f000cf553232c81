/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterSettingsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        the stock settings             | a     | one           | true
        every member as a seed         | a b c | one two three | false
        the one seed of a cluster      | a     | one two three | false
        a member that joins that seed  | b     | one two three | false
        a member that is to get shards | b     | one           | false
        a member without shards        | a     | two           | false
        a member found by discovery    | ''    | one           | false
        """)
    void onlyAControllerThatNamesNoOtherIsAlone(final String what, final String seeds, final String replicas,
            final boolean alone) {
        assertThat(new ClusterSettings("one", "a", words(seeds), words(replicas)).isStandalone()).isEqualTo(alone);
    }

    private static ImmutableSet<String> words(final String text) {
        return ImmutableSet.copyOf(Splitter.on(' ').omitEmptyStrings().split(text));
    }
}
