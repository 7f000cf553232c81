/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import java.util.Arrays;

/** The type of an object on the wire. */
public enum MibSyntax {
    INTEGER32("Integer32"),
    /** Also Gauge32, which has the same encoding. */
    UNSIGNED32("Unsigned32"),
    COUNTER32("Counter32"),
    COUNTER64("Counter64"),
    TIME_TICKS("TimeTicks"),
    IP_ADDRESS("IpAddress"),
    OCTET_STRING("OctetString"),
    BITS("Bits"),
    OBJECT_IDENTIFIER("ObjectIdentifier");

    private final String smiName;

    MibSyntax(final String smiName) {
        this.smiName = smiName;
    }

    static MibSyntax parse(final String text) {
        return Arrays.stream(values()).filter(syntax -> syntax.smiName.equals(text)).findFirst()
            .orElseThrow(() -> new IllegalArgumentException("Unknown syntax " + text));
    }

    @Override
    public String toString() {
        return smiName;
    }
}
