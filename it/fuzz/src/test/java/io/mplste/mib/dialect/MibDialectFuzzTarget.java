/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import io.mplste.fuzz.FuzzTarget;
import io.mplste.lab.agent.LabWalks;
import io.mplste.lab.topology.Topology;
import io.mplste.mib.codec.MibSamples;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.ModuleData;
import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibModule;
import io.mplste.mib.schema.ValueKind;
import io.mplste.te.ted.SourceTed;
import io.mplste.te.ted.TedMerger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/**
 * Whole tables, through the codec and every dialect. That reaches what the dialects parse themselves, such as row
 * pointers, port lists and Junos's routes. No dialect may throw.
 */
public final class MibDialectFuzzTarget implements FuzzTarget {
    private static final String TOPOLOGY = """
        admin-groups: {gold: 1}
        routers:
          - name: a
            tunnels: [{name: t, to: b, bandwidth: 1G, include-any: [gold], route: [b]}]
            lsps: [{name: s, interface: xe-b.1, label: 150, next-hop: 10.0.0.2}]
            ftn-rules: [{name: r, destination: 203.0.113.0/24, protocol: 17, tunnel: t}, {name: q, lsp: s}]
            ftn-maps: {all: [r, q]}
            pseudowires: [{name: p, id: 100, peer: b, tunnels: [t]}]
          - {name: b, tunnels: [{name: u, to: a}]}
        links: [{ends: [a, b], groups: [gold], members: 1, srlgs: [10]}]
        """;

    private final TableText text = new TableText();

    @Override
    public List<byte[]> seeds() {
        final var topology = Topology.parse(TOPOLOGY);
        return Stream.concat(
                Stream.of("{form: draft}", "{form: rfc}", "{form: rfc, te-mib: false, ted: lsdb}")
                    .map(form -> LabWalks.of(topology.withAll(form))),
                TestMibs.schema().modules().stream().map(MibDialectFuzzTarget::sampleRows))
            .map(cells -> text.write(cells).getBytes(StandardCharsets.ISO_8859_1)).toList();
    }

    @Override
    public List<String> words() {
        return List.of("|0|", "|-1|", "|2|", "|3|", "|4|", "|2147483647|", "|-2147483648|", "|4294967295|", "||",
            "|9223372036854775807|", "|~|", "|~00000000|", "|~ffffffff|", "|~7f800000|", "|~7fc00000|",
            "|~20010db8000000000000000000000001|", ".0", ".4294967295", ".192.0.2.1", "192.0.2.1 S ", "192.0.2.2 L",
            "192.0.2.3(flag=0x20 Label=3)", "Bypass->192.0.2.1", "|ae0|", "|Bundle-Ether1|", "|lag-1|");
    }

    @Override
    public boolean accepts(final byte[] input) {
        final var snapshot = text.read(new String(input, StandardCharsets.ISO_8859_1));
        assertNotNull(DeviceStateReader.read(snapshot));
        final var share = TedMibReader.read(snapshot, new DialectWarnings(snapshot.schema()));
        assertNotNull(TedMerger.merge(List.of(new SourceTed(share, 1, false)), Map.of()));
        return snapshot.modules().stream().anyMatch(ModuleData::isServed);
    }

    /** One row in each table, for the modules that the lab lacks too. */
    private static List<VariableBinding> sampleRows(final MibModule module) {
        return module.tables().stream().flatMap(table -> table.polled().stream().map(object -> new VariableBinding(
            TestMibs.schema().oid(table, object).append(MibSamples.index(table)),
            object.name().endsWith("Route") && object.kind() == ValueKind.TEXT
                ? new OctetString("192.0.2.1 S 192.0.2.2 L") : MibSamples.value(object)))).toList();
    }
}
