/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.SnmpPdu;
import java.io.IOException;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Variable;

/** Lets the targets of other packages read and write a value as the SNMP client does. */
public final class WireValues {
    private WireValues() {
    }

    public static byte[] encode(final Variable value) {
        return BerCodec.encode(value);
    }

    public static Variable decode(final byte[] encoding) throws IOException {
        return SnmpPdu.decodeBindings(
            BerCodec.reader(BerCodec.sequence(BerCodec.sequence(BerCodec.encode(SnmpConstants.sysName), encoding))))
            .get(0).getVariable();
    }
}
