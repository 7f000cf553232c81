/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import static io.mplste.te.graph.TestNetworkBuilder.path;
import static io.mplste.te.graph.TestNetworkBuilder.standby;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.mplste.te.graph.TestNetworkBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.LinkAttribute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.RuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.OuterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.MismatchBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.SourcePortBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;

class NetworkAuditTest {
    private final TestNetworkBuilder net = new TestNetworkBuilder("ab1 bd1 ac2 cd2 de1");

    /** Rules over 8 addresses and 4 ports, so that every packet can be tried. */
    @Property(tries = 300, seed = "4")
    void aRuleIsShadowedWhenNoPacketReachesIt(@ForAll final Random random) {
        final var rules = new ArrayList<FtnRuleBuilder>();
        final var taken = new HashSet<List<Integer>>();
        final var expected = new ArrayList<String>();
        for (int index = 0; index < 10; index++) {
            final int hostBits = random.nextInt(4);
            final int first = random.nextInt(8) >> hostBits << hostBits;
            final int low = random.nextInt(4);
            final int high = low + random.nextInt(4 - low);
            rules.add(rule("10.0.0." + first + "/" + (32 - hostBits)).setSourcePort(
                new SourcePortBuilder().setMin(Uint16.valueOf(low)).setMax(Uint16.valueOf(high)).build()));
            if (!taken.addAll(Lists.cartesianProduct(IntStream.range(first, first + (1 << hostBits)).boxed().toList(),
                    IntStream.rangeClosed(low, high).boxed().toList()))) {
                expected.add("shadowed-ftn-rule a #" + index);
            }
        }
        apply(rules);
        assertThat(findings(null)).isEqualTo(expected);
    }

    @Test
    void aRuleForAnyAddressIsShadowedOnlyByBothFamilies() {
        apply(List.of(rule("0.0.0.0/0"), rule(null)));
        assertThat(findings(null)).isEmpty();
        apply(List.of(rule("0.0.0.0/0"), rule("::/0"), rule(null)));
        assertThat(findings(null)).containsExactly("shadowed-ftn-rule a #2");
    }

    @Test
    void findsRulesThatPointAtNothing() {
        apply(List.of(rule("10.0.0.0/8").setTunnel(null).setDangling(true), rule("11.0.0.0/8")));
        assertThat(findings(null)).containsExactly("dangling-ftn-rule a #0");
    }

    @Test
    void findsPseudowiresOnTheWrongTunnel() {
        net.tunnel("up", "abd", 1).tunnel("down", 'a', 'd', path("main", "abd", 1).setStatus(PathState.Status.Down))
            .device('a').setPseudowire(BindingMap.of(pseudowire(1, "d", "up"), pseudowire(2, "dc", "up"),
                pseudowire(3, "e", "up"), pseudowire(4, "d", "down"), pseudowire(5, "d", null)));
        assertThat(findings(null)).containsExactly("pseudowire-tunnel-missing a #5", "pseudowire-tunnel-down a #4",
            "pseudowire-tunnel-misdirected a #3");
    }

    @Test
    void findsStandbysThatShareARisk() {
        net.tunnel("apart", 'a', 'd', path("main", "abd", 1), standby("spare", "acd", 1))
            .tunnel("joined", 'a', 'e', path("main", "abde", 1), standby("spare", "acde", 1));
        assertThat(findings(null)).containsExactly("standby-shares-link a joined");
        net.srlg(7, "ab", "cd");
        assertThat(findings(null)).containsExactly("standby-shares-link a joined", "standby-shares-srlg a apart",
            "standby-shares-srlg a joined");
    }

    @Test
    void findsOneWayLinksAndMismatchesOfTheDeviceAskedFor() {
        net.without("dc").device('b').setTeLink(BindingMap.of(new TeLinkBuilder().setName("bundle")
            .setMismatch(BindingMap.of(new MismatchBuilder().setAttribute(LinkAttribute.TeMetric).build())).build()));
        assertThat(findings(null)).containsExactly("one-way-link c cd", "bundle-mismatch b bundle");
        assertThat(findings("d")).containsExactly("one-way-link c cd");
        assertThat(findings("a")).isEmpty();
    }

    @Test
    void aLinkWithoutTeIsOneWayOnlyIfItsFarEndHasLinksButNoneBack() {
        net.igpOnly("ab", "bd", "ac", "cd", "de").without("dc", "ed");
        assertThat(findings(null)).containsExactly("one-way-link c cd");
    }

    @Test
    void teAtOneEndIsFoundAndAnInterAsLinkIsNot() {
        net.without("ed").direction("de").setRemoteAs(Uint32.valueOf(64_500));
        net.direction("ba").setIgpOnly(true);
        assertThat(findings(null)).containsExactly("one-way-link a ab");
    }

    @Test
    void aPseudowireThatIsUpLacksNoTunnel() {
        final var wire = new PseudowireBuilder().setTransport(Set.of(PseudowireState.Transport.Te));
        net.device('a').setPseudowire(BindingMap.of(wire.setIndex(Uint32.ONE).setOperStatus(OperStatus.Up).build(),
            wire.setIndex(Uint32.TWO).setOperStatus(OperStatus.Down).build()));
        assertThat(findings(null)).containsExactly("pseudowire-tunnel-missing a #2");
    }

    private List<String> findings(final String device) {
        return NetworkAudit.audit(net.snapshot(), new AuditInputBuilder().setDevice(device).build()).nonnullFinding()
            .stream().map(found -> found.getKind().getName() + " " + found.getDevice() + " " + found.getSubject())
            .toList();
    }

    private void apply(final List<FtnRuleBuilder> rules) {
        final var built = IntStream.range(0, rules.size())
            .mapToObj(index -> rules.get(index).setIndex(Uint32.valueOf(index)).build()).toList();
        net.device('a').setFtnRule(BindingMap.of(built)).setFtnMap(BindingMap.of(new FtnMapBuilder().setInterface("ge0")
            .setRule(built.stream().map(rule -> new RuleBuilder().setIndex(rule.getIndex()).build()).toList())
            .build()));
    }

    private static FtnRuleBuilder rule(final String destination) {
        return new FtnRuleBuilder().setTunnel("t")
            .setDestination(destination == null ? null : IetfInetUtil.ipPrefixFor(destination));
    }

    private static Pseudowire pseudowire(final int index, final String peer, final String tunnel) {
        return new PseudowireBuilder().setIndex(Uint32.valueOf(index)).setPeer(TestNetworkBuilder.address(peer))
            .setOuter(List.of(new OuterBuilder().setTunnel(tunnel).setDangling(tunnel == null).build())).build();
    }
}
