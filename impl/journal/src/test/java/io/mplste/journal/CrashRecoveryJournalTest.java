/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.controller.cluster.access.concepts.MemberName;

class CrashRecoveryJournalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        127.0.0.1       | member-1          | true
        ::1             | member-1          | true
        127.0.0.1       | member-1 member-2 | false
        192.0.2.101     | member-1          | false
        odl.example.net | member-1          | false
        """)
    void anyWayToAnotherMemberMeansACluster(final String host, final String replicas, final boolean standalone) {
        final var akka = ConfigFactory.parseMap(Map.of("akka.remote.artery.canonical.hostname", host));

        assertThat(CrashRecoveryJournal.isStandalone(akka,
            Stream.of(replicas.split(" ")).map(MemberName::forName).toList())).isEqualTo(standalone);
    }
}
