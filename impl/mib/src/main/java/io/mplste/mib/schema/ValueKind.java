/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import java.util.Set;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** How a value is held in YANG data, and so which Java type a cell has. */
public enum ValueKind {
    /** An {@link Integer}. */
    INT32,
    /** A {@link Uint32}. */
    UINT32,
    /** A {@link Uint64}. */
    UINT64,
    /** A {@link Boolean}, from a TruthValue. */
    BOOLEAN,
    /** The name of the value, as a {@link String}. */
    ENUMERATION,
    /** The names of the bits that are set, as a {@link Set} of strings. */
    BITS,
    /** A {@link String}. */
    TEXT,
    /** An array of bytes. */
    BINARY,
    /** A {@link String} in dotted form. */
    IP_ADDRESS,
    /** A {@link String} in dotted form. */
    OBJECT_IDENTIFIER
}
