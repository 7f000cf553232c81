/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibTable;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.smi.OID;

class IndexCodecTest {
    record Keyed(MibTable table, List<Object> keys) {
    }

    @Provide
    Arbitrary<MibTable> tables() {
        return SchemaArbitraries.indexedTables();
    }

    @Provide
    Arbitrary<Keyed> keyed() {
        return tables().flatMap(table -> SchemaArbitraries.keys(table).map(keys -> new Keyed(table, keys)));
    }

    @Provide
    Arbitrary<OID> arcs() {
        return SchemaArbitraries.arcs();
    }

    @Property(seed = "1", tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void keysSurviveARoundTrip(@ForAll("keyed") final Keyed row) throws MibDecodingException {
        final var decoded = IndexCodec.decode(row.table(), IndexCodec.encode(row.table(), row.keys()));

        assertThat(decoded.regular()).isTrue();
        assertThat(decoded.values().toArray()).isEqualTo(row.keys().toArray());
    }

    @Property(seed = "2", tries = 5000, edgeCases = EdgeCasesMode.NONE)
    void anyIndexIsReadWholeOrRefused(@ForAll("tables") final MibTable table, @ForAll("arcs") final OID index) {
        try {
            assertThat(IndexCodec.decode(table, index).values()).hasSameSizeAs(table.index());
        } catch (MibDecodingException e) {
            assertThat(e).hasMessageMatching("does not fit .*|is malformed.*");
        }
    }

    /** The expected spellings follow RFC 2578, section 7.7. */
    @ParameterizedTest
    @CsvSource({
        "MPLS-TE-STD-MIB, mplsTunnelTable, 4.0.3221225985.4294967295, 4 0 3221225985 4294967295, true",
        "MPLS-LSR-STD-MIB, mplsXCTable, 1.2.1.0.2.1.3, 02 00 0103, true",
        "PW-MPLS-DRAFT04-MIB, pwVcMplsTeMappingTable, 1.0.192.0.2.2.192.0.2.1.9, 1 0 c0000202 c0000201 9, true",
        "OSPF-MIB, ospfLsdbTable, 0.0.0.0.10.1.0.0.1.192.0.2.1, 0.0.0.0 areaOpaqueLink 1.0.0.1 192.0.2.1, true",
        "MPLS-MIB, mplsLspInfoList, 97.98, ab, true",
        "JUNIPER-VPN-MIB, jnxVpnPwTable, 5.2.97.98.7, l2Circuit ab 7, true",
        // A length prefix too many, one too few, and an appended sub-identifier
        "MPLS-TE-STD-MIB, mplsTunnelTable, 4.0.4.1.1.1.1.4.2.2.2.2, 4 0 16843009 33686018, false",
        "PW-MPLS-DRAFT04-MIB, pwVcMplsTeMappingTable, 1.0.4.192.0.2.2.4.192.0.2.1.9, 1 0 c0000202 c0000201 9, false",
        "MPLS-MIB, mplsLspInfoList, 2.97.98, ab, false",
        "JUNIPER-VPN-MIB, jnxVpnPwTable, 5.97.98.7, l2Circuit ab 7, false",
        "IF-MIB, ifTable, 7.0, 7, false"})
    void indexesReadAsTheSmiSays(final String module, final String table, final String index, final String keys,
            final boolean regular) throws MibDecodingException {
        final var decoded = IndexCodec.decode(table(module, table), new OID(index));

        assertThat(decoded.values().stream()
            .map(key -> key instanceof byte[] octets ? HexFormat.of().formatHex(octets) : key.toString()))
            .containsExactly(keys.split(" "));
        assertThat(decoded.regular()).isEqualTo(regular);
    }

    @Test
    void anIndexThatReadsInSeveralWaysIsNotGuessed() {
        assertThatThrownBy(() -> IndexCodec.decode(table("MPLS-LSR-STD-MIB", "mplsXCTable"), new OID("9.9.9.9.9.9")))
            .hasMessageContaining("several ways");
    }

    @Test
    void aKeyThatTheMibForbidsIsRefusedByName() {
        assertThatThrownBy(() -> IndexCodec.encode(table("MPLS-LSR-STD-MIB", "mplsInSegmentTable"),
            List.of(new byte[25]))).hasMessage("mplsInSegmentIndex takes 1 to 24 octets, not 25");
    }

    private static MibTable table(final String module, final String name) {
        return TestMibs.schema().module(module).findTable(name).orElseThrow();
    }
}
