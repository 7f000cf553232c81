/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import static io.mplste.te.ted.TestDeviceTeds.describe;
import static io.mplste.te.ted.TestDeviceTeds.link;
import static io.mplste.te.ted.TestDeviceTeds.lsa;
import static io.mplste.te.ted.TestDeviceTeds.ted;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.LsaVersion;
import io.mplste.spi.TeAdvertisement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yangtools.yang.common.Uint32;

class TedMergerTest {
    private static final String AREA = TedLinkNormalizer.BACKBONE;

    @Test
    void deviceTedsAreJoinedWithoutDuplicates() {
        final var ted = merge(ted(link(AREA, "a", "b", 1), link(AREA, "b", "a", 2)),
            ted(link(AREA, "b", "a", 2), link(AREA, "b", "c", 3)));
        assertThat(ted.nonnullLink()).hasSize(3);
        assertThat(describe(ted)).containsExactlyInAnyOrder("a>b 1", "b>a 2", "b>c 3");
        assertThat(ted.nonnullNode().values().stream().map(Node::getId).toList()).containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource({
        // Sequence numbers are signed, and start at 0x80000001
        "-2147483646, 1, -2147483647, 9", "5, 1, -5, 9",
        "7, 40000, 7, 30000"
    })
    void theNewestInstanceWinsWhoeverWasReadLast(final int sequence, final int checksum, final int oldSequence,
            final int oldChecksum) {
        final var newer = ted(lsa("a", "b", 2, new LsaVersion(sequence, checksum, false)));
        final var older = ted(lsa("a", "b", 1, new LsaVersion(oldSequence, oldChecksum, false)));
        assertThat(describe(merge(newer, older))).containsExactlyInAnyOrder("a>b 2");
        assertThat(describe(merge(older, newer))).containsExactlyInAnyOrder("a>b 2");
    }

    @Test
    void aWithdrawnInstanceRemovesItselfButNoNewerOne() {
        final var live = lsa("a", "b", 1, new LsaVersion(3, 1, false));
        final var gone = ted(new TeAdvertisement(live.id(), live.version().withdrawn(), null, List.of(), false));
        assertThat(describe(merge(gone, ted(live)))).isEmpty();
        assertThat(describe(merge(ted(lsa("a", "b", 2, new LsaVersion(4, 1, false))), gone)))
            .containsExactlyInAnyOrder("a>b 2");
    }

    @Test
    void withoutVersionsTheLaterReadWins() {
        assertThat(describe(
            merge(ted(link(AREA, "a", "b", 1)), ted(link(AREA, "a", "b", 2)))))
            .containsExactlyInAnyOrder("a>b 2");
    }

    @Test
    void whatOneFormCannotAssignComesFromAnother() {
        final var bare = link(AREA, "a", "b", 2);
        final var whole = TestDeviceTeds.of(bare.id(), null,
            TestDeviceTeds.builder("b", 1).setSrlg(Set.of(Uint32.TEN)));
        final var link = Iterables.getOnlyElement(
            merge(ted(whole), ted(new TeAdvertisement(bare.id(), null, null, bare.links(), true)))
                .nonnullLink().values());
        assertThat(link.getTeMetric()).isEqualTo(Uint32.TWO);
        assertThat(link.getSrlg()).containsExactlyInAnyOrder(Uint32.TEN);
    }

    @Test
    void aLinkOfTwoIgpsIsOneLinkAndParallelLinksAreTwo() {
        assertThat(merge(ted(numbered(AREA, "1", "198.51.100.1"), numbered("isis", "2", "198.51.100.1")))
            .nonnullLink())
            .hasSize(1);
        assertThat(merge(ted(numbered(AREA, "1", "198.51.100.1"), numbered(AREA, "2", "198.51.100.5")))
            .nonnullLink())
            .hasSize(2);
        assertThat(merge(ted(numbered(AREA, "1", "192.0.2.1"), numbered(AREA, "2", "192.0.2.1")))
            .nonnullLink())
            .hasSize(2);
    }

    private static TeAdvertisement numbered(final String area, final String number, final String address) {
        return TestDeviceTeds.of(new TeAdvertisement.Id(area, "192.0.2.1", number), null,
            TestDeviceTeds.builder("192.0.2.2", 1).setLocalAddress(Set.of(new IpAddress(new Ipv4Address(address)))));
    }

    private static Ted merge(final DeviceTed... oldestFirst) {
        return TedMerger.merge(IntStream.range(0, oldestFirst.length)
            .mapToObj(order -> new SourceTed(oldestFirst[order], order, false)).toList(), Map.of());
    }
}
