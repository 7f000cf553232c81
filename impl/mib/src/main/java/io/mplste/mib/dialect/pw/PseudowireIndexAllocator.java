/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import com.google.common.hash.Hashing;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Numbers pseudowires whose MIB has no 32-bit index. A hash keeps each number stable when others are removed. */
final class PseudowireIndexAllocator {
    private final Set<Uint32> taken;

    PseudowireIndexAllocator(final Collection<Uint32> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** A free index for the row with this key. */
    Uint32 of(final String key) {
        int index = Hashing.crc32().hashUnencodedChars(key).asInt();
        while (!taken.add(Uint32.fromIntBits(index))) {
            index++;
        }
        return Uint32.fromIntBits(index);
    }
}
