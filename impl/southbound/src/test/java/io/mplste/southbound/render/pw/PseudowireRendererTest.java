/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.pw;

import static io.mplste.southbound.fixture.TestIntents.binding;
import static io.mplste.southbound.fixture.TestIntents.pseudowire;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.mplste.lab.topology.Form;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.spi.ItemProblem;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.NotificationsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;
import org.opendaylight.yangtools.yang.common.Uint8;

class PseudowireRendererTest {
    @ParameterizedTest
    @EnumSource(Form.class)
    void eachTransportIsBoundAndRemovingTheBindingRestoresWhatWasThere(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            pe1.lab().set(form.pick("pwVc", "pw") + "MplsTtl.1=9");
            final var untouched = pe1.lab().configuration();

            pe1.write(binding("cust-a", "to-pe2-b").setExp(Uint8.valueOf(5)).setTtl(Uint8.TWO)
                .setLdpId("198.51.100.1:0").build());
            assertEquals(List.of("0x80", "2", "5", "2", "0xc63364010000"),
                cells(pe1, form, "Mpls%s.1", "MplsType", "ExpBitsMode", "ExpBits", "Ttl", "LocalLdpID"));
            assertEquals(List.of("2", "0xc0000201", "0xc0000202", "0"),
                outbound(pe1, form, "TunnelIndex", "TunnelLclLSR", "TunnelPeerLSR", "IfIndex"));

            pe1.write(binding("cust-a").setLsp(new ItemName("00000001/00/00000001")).build());
            assertEquals(List.of("0x40", "1", "9"), cells(pe1, form, "Mpls%s.1", "MplsType", "ExpBitsMode", "Ttl"));
            assertEquals(List.of("0", form.pick("1", "0x00000001")), outbound(pe1, form, "TunnelIndex", "LsrXcIndex"));

            pe1.write(binding("cust-a").setInterface(new ItemName("ge1")).build());
            assertEquals(List.of("0x20"), cells(pe1, form, "Mpls%s.1", "MplsType"));
            assertEquals(List.of(Long.toString(pe1.lab().ifIndex("ge1"))), outbound(pe1, form, "IfIndex"));

            pe1.write();
            assertEquals(untouched, pe1.lab().configuration());
            assertTrue(pe1.ownership().isEmpty());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aPseudowireStaysUpWhileItMovesToAnotherTunnel(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            pe1.write(binding("cust-a", "to-pe2").build());
            final var states = new CopyOnWriteArraySet<String>();
            pe1.lab().afterEachSet(() -> states.addAll(cells(pe1, form, "%s.1", "OperStatus")));
            pe1.write(binding("cust-a", "to-pe2-b").build());
            assertEquals(Set.of("1"), states);
            assertEquals(List.of("2"), outbound(pe1, form, "TunnelIndex"));
        }
    }

    @Test
    void severalTunnelsWorkOnTheDraftAndAreRefusedOnTheRfc() throws IOException {
        final var binding = binding("cust-a", "to-pe2", "to-pe2-b").build();
        try (var draft = ManagedRouter.pe1(Form.DRAFT); var rfc = ManagedRouter.pe1(Form.RFC)) {
            draft.write(binding);
            assertEquals(Set.of("pwVcMplsTeMappingRowStatus.1.0.192.0.2.2.192.0.2.1.1",
                "pwVcMplsTeMappingRowStatus.2.0.192.0.2.2.192.0.2.1.1"),
                draft.lab().walk("pwVcMplsTeMappingRowStatus").keySet());
            assertEquals("PW-MPLS-STD-MIB binds a pseudowire to one tunnel, not to 2", rfc.problem(binding).reason());
            assertEquals(0, rfc.lab().setCount());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aNewNameKeepsTheRowAndANewIdGetsAnother(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var untouched = pe1.lab().configuration();
            pe1.write(pseudowire("new", 7).setType(PseudowireType.Ppp).build(), binding("new", "to-pe2").build());
            assertEquals(List.of("new", "7", "7", "0xc0000202", "1"),
                cells(pe1, form, "%s.3", "Name", "ID", "Type", "PeerAddr", "OperStatus"));

            assertEquals(List.of(List.of(form.pick("pwVc", "pw") + "Name.3=renamed")), pe1.write(
                pseudowire("renamed", 7).setType(PseudowireType.Ppp).build(), binding("renamed", "to-pe2").build()));

            pe1.write(pseudowire("renamed", 8).build(), binding("renamed", "to-pe2").build());
            assertEquals(List.of("100", "200", "8"), List.copyOf(pe1.lab().walk(form.pick("pwVcID", "pwID")).values()));
            assertEquals(List.of("1"), cells(pe1, form, "%s.4", "OperStatus"));

            pe1.write();
            assertEquals(untouched, pe1.lab().configuration());
        }
    }

    @Test
    void aForeignPseudowireIsAConflictByNameAndByCircuit() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            assertEquals(ItemProblem.Cause.CONFLICT, pe1.problem(pseudowire("mine", 100).build()).cause());
            assertEquals(ItemProblem.Cause.CONFLICT,
                pe1.problem(binding("cust-a", "to-pe2").build(), pseudowire("cust-a", 7).build()).cause());
            assertEquals(0, pe1.lab().setCount());
        }
    }

    @Test
    void nothingIsRestoredInAPseudowireThatWasReplaced() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.write(binding("cust-a", "to-pe2").build());
            pe1.lab().set("pwName.1=theirs");
            assertEquals(List.of(), pe1.write());
            assertTrue(pe1.ownership().isEmpty());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void notificationsAreSwitchedAndSwitchedBack(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var untouched = pe1.lab().configuration();
            pe1.write(new NotificationsBuilder().setTunnel(true).setPseudowire(true).setBundle(form == Form.DRAFT)
                .build());
            assertEquals("1", pe1.lab().get("teNotificationEnable.0"));
            assertEquals(List.of("1", "1"), cells(pe1, form, "%sNotifEnable.0", "UpDown", "Deleted"));
            pe1.write();
            assertEquals(untouched, pe1.lab().configuration());
        }
    }

    private static List<String> outbound(final ManagedRouter router, final Form form, final String... columns) {
        return cells(router, form, form.pick("MplsOutbound%s.1.1", "MplsOutbound%s.1"), columns);
    }

    private static List<String> cells(final ManagedRouter router, final Form form, final String pattern,
            final String... columns) {
        return Stream.of(columns).map(column -> router.lab().get(form.pick("pwVc", "pw") + pattern.formatted(column)))
            .toList();
    }
}
