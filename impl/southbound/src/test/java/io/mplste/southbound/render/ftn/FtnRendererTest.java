/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import static io.mplste.southbound.fixture.TestIntents.address;
import static io.mplste.southbound.fixture.TestIntents.map;
import static io.mplste.southbound.fixture.TestIntents.mapped;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.Sets;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.southbound.fixture.OtherManager;
import io.mplste.southbound.fixture.TestIntents;
import io.mplste.spi.ItemProblem;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.DestinationPortBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.SourcePortBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.SourceRangeBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint8;

class FtnRendererTest {
    private final Random random = new Random(1);

    @Test
    void theDraftsExampleComesOut() throws IOException {
        try (var r1 = new ManagedRouter(Topology.builtIn("ftn-example"))) {
            r1.write(rule("FTN-1", "1.2.0.0/32").setTunnel(null).setLsp(new ItemName("00000002/00/00000003")).build(),
                rule("FTN-2", "1.3.0.0/32").setTunnel(new ItemName("tunnel-4")).build(), map("ge0", "FTN-1", "FTN-2"));

            assertEquals(List.of("0x40", "1", "0x01020000", "0x01020000", "2",
                "1.3.6.1.2.1.10.166.2.1.10.1.4.4.0.0.0.2.1.0.4.0.0.0.3"), cells(r1, 1));
            assertEquals(List.of("0x40", "1", "0x01030000", "0x01030000", "3",
                "1.3.6.1.2.1.10.166.3.2.2.1.5.4.0.16843009.33686018"), cells(r1, 2));
            assertEquals(Map.of("mplsFTNMapRowStatus.1.0.1", "1", "mplsFTNMapRowStatus.1.1.2", "1"),
                r1.lab().walk("mplsFTNMapRowStatus"));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void everyFieldIsWrittenAndAnEditSendsOnlyWhatChanged(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var rule = rule("all", "2001:db8:1:2::/47").setProtocol(Uint8.valueOf(17))
                .setSourceRange(new SourceRangeBuilder().setMin(address("::1")).setMax(address("::9")).build())
                .setSourcePort(new SourcePortBuilder().setMin(Uint16.valueOf(1024)).build())
                .setDestinationPort(new DestinationPortBuilder().setMin(Uint16.TWO).setMax(Uint16.TEN).build())
                .setExp(form == Form.DRAFT ? Uint8.TWO : null).setDscp(form == Form.RFC ? Uint8.TEN : null);
            pe1.write(rule.build(), map("*", "all"));

            assertEquals(List.of("0xfc", "2", "0x20010db80000" + "00".repeat(10), "0x20010db80001" + "ff".repeat(10),
                form.pick("3", "2"), new OtherManager(pe1.lab(), form).pointer("to-pe2")), cells(pe1, 1));
            assertEquals(List.of("0x" + "00".repeat(15) + "09", "1024", "65535", "2", "10", form.pick("2", "10")),
                Stream.of("SourceAddrMax", "SourcePortMin", "SourcePortMax", "DestPortMin", "DestPortMax",
                    form.pick("ExpBits", "Dscp")).map(column -> pe1.lab().get("mplsFTN" + column + ".1")).toList());
            assertEquals(List.of("all"), pe1.lab().ftnOrder("all"));

            assertEquals(List.of(), pe1.write(rule.build(), map("*", "all")));
            assertEquals(List.of(List.of("mplsFTNProtocol.1=6")),
                pe1.write(rule.setProtocol(Uint8.valueOf(6)).build(), map("*", "all")));
            pe1.write(rule("all"), map("*", "all"));
            assertEquals(List.of("0x40", "1", "0xcb007100", "0xcb0071ff"), cells(pe1, 1).subList(0, 4));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void whatCannotBeWrittenIsRefusedByNameBeforeAnySet(final Form form) throws IOException {
        final var refusals = new HashMap<FtnRuleBuilder, String>();
        if (form == Form.RFC) {
            refusals.put(plain().setTunnel(null).setDrop(true), "MPLS-FTN-STD-MIB has no action 'drop'");
            refusals.put(plain().setExp(Uint8.ONE), "MPLS-FTN-STD-MIB cannot match 'exp'");
            refusals.put(plain().setProtocol(Uint8.MAX_VALUE),
                "MPLS-FTN-STD-MIB cannot match 'protocol' 255, by which it means every protocol");
        } else {
            refusals.put(plain().setDscp(Uint8.ONE), "MPLS-FTN-MIB cannot match 'dscp'");
        }
        refusals.put(plain().setTunnel(new ItemName("no")), "Neither the intent nor the router has a tunnel 'no'");
        refusals.put(plain().setTunnel(null).setLsp(new ItemName("no")), "The router has no LSP 'no'");
        refusals.put(plain().setName(new ItemName("a\nb")), "mplsFTNDescr takes no control characters");
        refusals.put(plain().setName(new ItemName("é".repeat(128))), "mplsFTNDescr takes 0 to 255 octets, not 256");
        try (var pe1 = ManagedRouter.pe1(form)) {
            refusals.forEach((rule, reason) ->
                assertEquals(new ItemProblem(ItemProblem.Cause.INVALID, reason), pe1.problem(rule.build())));
            assertEquals("The router has no interface 'ge9'", pe1.problem(map("ge9")).reason());
            assertEquals(0, pe1.lab().setCount());
        }
    }

    @ParameterizedTest
    @CsvSource({"RFC, false", "DRAFT, false", "DRAFT, true"})
    void rulesThatStayAreMappedAfterEverySet(final Form form, final boolean noRelink) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var other = new OtherManager(pe1.lab(), form);
            final var rules = Stream.of("a", "b", "c", "d", "e", "f").map(TestIntents::rule).toArray(DataObject[]::new);
            pe1.write(ObjectArrays.concat(rules, map("ge0", "a", "b")));
            other.addRule(50, "theirs", "to-pe2");
            other.map("ge0", "a", 50);
            if (noRelink) {
                pe1.lab().inject("no-relink");
            }
            final var seen = new CopyOnWriteArrayList<List<String>>();
            pe1.lab().afterEachSet(() -> seen.add(pe1.lab().ftnOrder("ge0")));

            var before = List.of("a", "b");
            for (int round = 0; round < 25; round++) {
                final var names = Lists.newArrayList("a", "b", "c", "d", "e", "f");
                Collections.shuffle(names, random);
                final var order = names.subList(0, 1 + random.nextInt(names.size()));
                seen.clear();
                final int sets = pe1.write(ObjectArrays.concat(rules, map("ge0", order.toArray(String[]::new)))).size();

                final var staying = Sets.intersection(Set.copyOf(before), Set.copyOf(order));
                seen.forEach(list -> assertTrue(list.containsAll(staying) && list.contains("theirs"), list::toString));
                assertEquals(order, pe1.lab().ftnOrder("ge0").stream().filter(name -> name.length() == 1).toList());
                assertEquals(order.size() + 1, pe1.lab().walk("mplsFTNMapRowStatus").size());
                assertTrue(sets <= before.size() + order.size() - staying.size() - mostInOrder(before, order));
                before = order;
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void manyRulesShareSetsAndOneInsertCostsTwo(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var names = IntStream.range(0, 200).mapToObj(i -> "r" + i).collect(Collectors.toList());
            assertTrue(pe1.write(mapped(names.toArray(String[]::new))).size() <= 50);
            names.add(100, "new");
            assertEquals(2, pe1.write(mapped(names.toArray(String[]::new))).size());
            names.add(names.remove(0));
            assertEquals(1, pe1.write(mapped(names.toArray(String[]::new))).size());
            assertEquals(names, pe1.lab().ftnOrder("ge0"));
        }
    }

    @Test
    void aListThatADraftAgentLeftBrokenIsMended() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.DRAFT)) {
            pe1.write(mapped("a", "b", "c"));
            pe1.lab().inject("no-relink");
            final var other = new OtherManager(pe1.lab(), Form.DRAFT);
            other.addRule(50, "theirs", "to-pe2");
            other.map("ge0", "a", 50);
            assertEquals(List.of("a", "theirs"), pe1.lab().ftnOrder("ge0"));

            pe1.write(mapped("a", "b", "c"));
            assertEquals(List.of("a", "theirs", "b", "c"), pe1.lab().ftnOrder("ge0"));
            assertEquals(4, pe1.lab().walk("mplsFTNMapRowStatus").size());
        }
    }

    /** The length of the longest common subsequence, by brute force. */
    private static int mostInOrder(final List<String> one, final List<String> other) {
        return Sets.powerSet(Set.copyOf(one)).stream().filter(subset -> one.stream().filter(subset::contains).toList()
            .equals(other.stream().filter(subset::contains).toList())).mapToInt(Set::size).max().orElseThrow();
    }

    private static FtnRuleBuilder plain() {
        return rule("r", "203.0.113.0/24");
    }

    private static List<String> cells(final ManagedRouter router, final int index) {
        return Stream.of("Mask", "AddrType", "DestAddrMin", "DestAddrMax", "ActionType", "ActionPointer")
            .map(column -> router.lab().get("mplsFTN" + column + "." + index)).toList();
    }
}
