/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.smi.OID;

class StateTablesTest {
    private static final MibSchema SCHEMA = TestMibs.schema();

    /** The traps are linkDown, Nokia's sdpStatusChanged and sdpBindStatusChanged, and Juniper's older mplsLspDown. */
    @ParameterizedTest
    @CsvSource({"1.3.6.1.6.3.1.1.5.3, dot3adAggPortTable", "1.3.6.1.4.1.6527.3.1.3.4.4.0.3, sdpInfoTable",
        "1.3.6.1.4.1.6527.3.1.3.4.4.0.6, sdpBindTable", "1.3.6.1.4.1.2636.3.2.4.2, mplsLspInfoList"})
    void aTrapHasTheTablesReadThatItOutdates(final String trap, final String table) {
        assertThat(StateTables.outdatedBy(SCHEMA.notification(new OID(trap)).orElseThrow()))
            .flatMap(kind -> StateTables.of(kind, SCHEMA)).map(MibTable::name).contains(table);
    }
}
