/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.mib.rev261220.mibs.device.MPLSFTNMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.ftn.std.mib.rev261220.mibs.device.MPLSFTNSTDMIB;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** The two forms of the FTN MIB, which give their common columns the same names. */
public enum FtnMibForm {
    /** MPLS-FTN-STD-MIB (RFC 3814). */
    RFC(MPLSFTNSTDMIB.class),
    /** The draft MPLS-FTN-MIB. */
    DRAFT(MPLSFTNMIB.class);

    private final Class<? extends DataObject> module;

    FtnMibForm(final Class<? extends DataObject> module) {
        this.module = module;
    }

    boolean isServed(final MibSnapshot snapshot) {
        return snapshot.serves(module);
    }

    MibTable rules(final MibSchema schema) {
        return table(schema, "mplsFTNTable");
    }

    MibTable map(final MibSchema schema) {
        return table(schema, "mplsFTNMapTable");
    }

    private MibTable table(final MibSchema schema, final String name) {
        return schema.module(schema.table(module)).findTable(name).orElseThrow();
    }
}
