/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Reads one form of the FTN MIB. */
interface FtnDialect {
    /** The type of the module's container. */
    Class<? extends DataObject> module();

    /** The rules, with their pointers not yet resolved. */
    List<FtnRuleBuilder> rules(MibSnapshot snapshot, DialectWarnings warnings);

    /** The rows of the map table, in OID order, with their counters. */
    List<FtnMapRow> mapRows(MibSnapshot snapshot);
}
