/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.stream.IntStream;
import org.snmp4j.smi.OID;

/** One object of a table's INDEX clause. */
public record SmiIndexPart(SmiSyntax syntax, SmiRanges ranges) {
    public boolean isString() {
        return syntax == SmiSyntax.OCTETS || syntax == SmiSyntax.ADDRESS;
    }

    public boolean hasLengthPrefix() {
        return syntax == SmiSyntax.OCTETS && !ranges.isSingle();
    }

    /** How many arcs this part takes when it starts at a position of an index. */
    long arcs(final OID index, final int start) {
        if (hasLengthPrefix()) {
            return 1 + index.getUnsigned(start);
        }
        return switch (syntax) {
            case OCTETS -> ranges.lowest();
            case ADDRESS -> 4;
            default -> 1;
        };
    }

    boolean allows(final OID arcs) {
        if (!isString()) {
            return ranges.contains(arcs.getUnsigned(0));
        }
        return IntStream.of(arcs.getValue()).allMatch(arc -> arc >>> 8 == 0)
            && (!hasLengthPrefix() || ranges.contains(arcs.get(0)));
    }
}
