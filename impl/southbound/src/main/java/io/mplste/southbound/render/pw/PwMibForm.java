/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.pw;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.row.RowCells;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.draft04.mib.rev261220.mibs.device.PWDRAFT04MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.PWMPLSDRAFT04MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.std.mib.rev261220.mibs.device.PWMPLSSTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.std.mib.rev261220.mibs.device.PWSTDMIB;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** The two forms of the pseudowire MIBs, whose common columns differ only in their prefix. */
public enum PwMibForm {
    /** PW-STD-MIB and PW-MPLS-STD-MIB (RFC 5601, 5602). */
    RFC("pw", PWSTDMIB.class, PWMPLSSTDMIB.class),
    /** PW-DRAFT04-MIB and PW-MPLS-DRAFT04-MIB. */
    DRAFT("pwVc", PWDRAFT04MIB.class, PWMPLSDRAFT04MIB.class);

    private final String prefix;
    private final Class<? extends DataObject> pwModule;
    private final Class<? extends DataObject> mplsModule;

    PwMibForm(final String prefix, final Class<? extends DataObject> pwModule,
            final Class<? extends DataObject> mplsModule) {
        this.prefix = prefix;
        this.pwModule = pwModule;
        this.mplsModule = mplsModule;
    }

    boolean isServed(final MibSnapshot snapshot) {
        return snapshot.serves(pwModule);
    }

    /** The name of an object, from what follows its prefix. */
    String object(final String suffix) {
        return prefix + suffix;
    }

    MibTable pseudowires(final MibSchema schema) {
        return schema.module(schema.table(pwModule)).findTable(object("Table")).orElseThrow();
    }

    /** A table of the MPLS module, from what stands between {@code Mpls} and {@code Table} in its name. */
    MibTable mpls(final MibSchema schema, final String infix) {
        return schema.module(schema.table(mplsModule)).findTable(object("Mpls" + infix + "Table")).orElseThrow();
    }

    long indexOf(final MibRow row) {
        return RowCells.number(row, object("Index"));
    }
}
