/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.dialect.ModelText;
import io.mplste.mib.read.AgentText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class InterfaceTableTest {
    @Test
    void anInterfaceJoinsBothTablesAndPrefersWideCounters() {
        final var interfaces = read("""
            IF-MIB@3 ifDescr=long ifName=ge0 ifAlias=uplink ifType=6 ifAdminStatus=1 ifOperStatus=7
                ifInOctets=1 ifHCInOctets=18446744073709551615 ifHCInUcastPkts=9 ifOutOctets=4294967295""");

        assertThat(interfaces.all()).map(ModelText::leaves).containsExactly(
            "admin-status=up description=uplink if-index=3"
            + " if-type=6 in={counter-bits=64 octets=18446744073709551615 packets=9} name=ge0"
            + " oper-status=lower-layer-down out={counter-bits=32 octets=4294967295}");
    }

    @Test
    void namesThatAreMissingOrSharedGetTheIndex() {
        final var interfaces = read("""
            IF-MIB@1 ifName=a IF-MIB@2 ifName=a IF-MIB@3 ifName=a~1 IF-MIB@4 ifName= ifDescr=b IF-MIB@5 ifType=6
            IF-MIB@6 ifName=*""");

        assertThat(interfaces.all()).map(Interface::getName)
            .containsExactly("a~1~", "a~2", "a~1", "b", "interface~5", "interface~6");
        assertThat(interfaces.ifIndex("a")).isEmpty();
        assertThat(interfaces.ifIndex("b")).contains(Uint32.valueOf(4));
        assertThat(interfaces.name(Uint32.valueOf(99))).isEqualTo("interface~99");
    }

    @ParameterizedTest
    @CsvSource({"ifSpeed=1544000 ifHighSpeed=2, 1544000", "ifSpeed=4294967295 ifHighSpeed=400000, 400000000000",
        "ifSpeed=1410065408 ifHighSpeed=10000, 10000000000", "ifSpeed=64000 ifHighSpeed=0, 64000",
        "ifSpeed=4294967295,", "ifSpeed=0 ifHighSpeed=0,", "ifSpeed=4294967295 ifHighSpeed=4294967295,"})
    void theSpeedComesFromTheColumnThatCanHoldIt(final String cells, final Uint64 speed) {
        assertThat(read("IF-MIB@1 " + cells).all()).map(Interface::getSpeed).containsExactly(speed);
    }

    private static InterfaceTable read(final String cells) {
        return InterfaceTable.of(AgentText.snapshot(cells));
    }
}
