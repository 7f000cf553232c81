/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.dialect.ModelText;
import io.mplste.mib.dialect.common.CellConverter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LagReaderTest {
    private static final String PORTS = """
        IF-MIB@1 ifName=e1 ifType=6 ifOperStatus=1 ifHighSpeed=1000
        IF-MIB@2 ifName=e2 ifType=6 ifOperStatus=1 ifHighSpeed=1000
        IF-MIB@9 ifOperStatus=1
        """;
    private static final String OVER_ONE = " IF-MIB@9.1 ifStackStatus=1 ";
    private static final String OVER_BOTH = OVER_ONE + " IF-MIB@9.2 ifStackStatus=1 ";

    @ParameterizedTest
    @ValueSource(strings = {"ifName=x ifType=161", "ifName=x ifType=53 ifHighSpeed=2000",
        "ifName=x ifType=6 ifHighSpeed=2000", "ifName=x ifType=54 ifHighSpeed=2000"})
    void anInterfaceThatSumsItsPortsIsALag(final String cells) {
        assertThat(lags(cells + OVER_BOTH)).containsExactly("x 2000 [e1, e2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Po1", "Port-channel10", "port-channel1", "Eth-Trunk3", "Bundle-Ether2", "bond0"})
    void theNameTellsALagOfOnePortOrNone(final String name) {
        assertThat(lags("ifType=53 ifName=" + name + OVER_ONE)).containsExactly(name + " 1000 [e1]");
        assertThat(lags("ifType=6 ifName=" + name)).containsExactly(name + " null []");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "ifName=e1.100 ifType=53 ifHighSpeed=1000" + OVER_ONE, "ifName=e1.100 ifType=6 ifHighSpeed=1000" + OVER_ONE,
        "ifName=to-core ifType=53 ifHighSpeed=1000" + OVER_ONE, "ifName=Vlan10 ifType=53 ifHighSpeed=2000" + OVER_BOTH,
        "ifName=users ifType=53 ifSpeed=0" + OVER_BOTH, "ifName=users ifType=53 ifHighSpeed=1000" + OVER_BOTH,
        "ifName=users ifType=136 ifHighSpeed=2000" + OVER_BOTH,
        "ifName=users ifType=53 ifHighSpeed=2000 IF-MIB@8 ifName=voice IF-MIB@8.1 ifStackStatus=1" + OVER_BOTH,
        "ifName=Stack1 ifType=53 IF-MIB@3 ifType=53 IF-MIB@4 ifType=53 IF-MIB@9.3 ifStackStatus=1"
            + " IF-MIB@9.4 ifStackStatus=1"})
    void vlanInterfacesAndSubinterfacesAreNone(final String cells) {
        assertThat(lags(cells)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ifName=Po1.5 ifType=161", "ifName=Po1.5 ifType=53", "ifName=customer ifType=161"})
    void aSubinterfaceOfALagIsNoSecondOne(final String cells) {
        assertThat(lags("ifName=Po1 ifType=161" + OVER_BOTH + "IF-MIB@10.9 ifStackStatus=1 IF-MIB@10 " + cells))
            .containsExactly("Po1 2000 [e1, e2]");
    }

    @ParameterizedTest
    @ValueSource(ints = {53, 135, 161})
    void junosUnitsFoldIntoOneLagOfPhysicalPorts(final int unitType) {
        assertThat(lags("""
            ifName=ae1 ifType=161 IF-MIB@9.0 ifStackStatus=1
            IF-MIB@10 ifName=ae1.0 ifType=%1$d IF-MIB@10.11 ifStackStatus=1 IF-MIB@10.12 ifStackStatus=1
            IF-MIB@20 ifName=ae1.7 ifType=%1$d IF-MIB@20.21 ifStackStatus=1
            IF-MIB@11 ifName=e1.0 ifType=53 IF-MIB@11.1 ifStackStatus=1
            IF-MIB@12 ifName=e2.0 ifType=53 IF-MIB@12.2 ifStackStatus=1
            IF-MIB@21 ifName=e1.7 ifType=135 IF-MIB@21.1 ifStackStatus=1""".formatted(unitType)))
            .containsExactly("ae1 2000 [e1, e2]");
    }

    @Test
    void theLagMibAttachesPortsWithoutAStack() {
        assertThat(lags("""
            ifName=x ifType=53 IF-MIB@8 ifName=y ifType=53
            IEEE8023-LAG-MIB@8 dot3adAggAggregateOrIndividual=1
            IEEE8023-LAG-MIB@1 dot3adAggPortAttachedAggID=9 IEEE8023-LAG-MIB@2 dot3adAggPortAttachedAggID=0"""))
            .containsExactly("y null []", "x 1000 [e1]");
    }

    @Test
    void theAggregatorOfAPortThatRunsAloneIsNone() {
        assertThat(lags("""
            ifName=x ifType=53
            IEEE8023-LAG-MIB@1 dot3adAggAggregateOrIndividual=1 dot3adAggPortAttachedAggID=1
            IEEE8023-LAG-MIB@9 dot3adAggAggregateOrIndividual=2 IEEE8023-LAG-MIB@2 dot3adAggPortAttachedAggID=9"""))
            .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', value = {"0xbc; 0xbc; x 2000 [e1, e2]", "0xbc; 0xa0; x 1000 [e1, e2]",
        "0x3d; 0x0d; x 1000 [e1, e2]", "0x00; 0x00; x 2000 [e1, e2]"})
    void aPortThatLacpKeepsIdleGivesNothing(final String first, final String second, final String expected) {
        assertThat(lags("ifName=x ifType=161" + OVER_BOTH + "IEEE8023-LAG-MIB@1 dot3adAggPortActorOperState=" + first
            + " IEEE8023-LAG-MIB@2 dot3adAggPortActorOperState=" + second)).containsExactly(expected);
    }

    @Test
    void aLagWhosePortsAreDownAndTellNoSpeedHasNoCapacity() {
        assertThat(lags("ifName=x ifType=161 IF-MIB@3 ifName=e3 ifOperStatus=2 ifSpeed=0 IF-MIB@9.3 ifStackStatus=1"))
            .containsExactly("x 0 [e3]");
    }

    /** Each LAG's name, capacity in Mbit/s and ports. The cells start at ifIndex 9. */
    private static List<String> lags(final String cells) {
        return ModelText.state(PORTS + cells).nonnullTeLink().values().stream().map(lag -> lag.getName() + " "
            + (lag.getCapacity() == null ? null : lag.getCapacity().longValue() / CellConverter.MEGA) + " "
            + lag.nonnullComponent().values().stream().map(port -> port.getName()).toList()).toList();
    }
}
