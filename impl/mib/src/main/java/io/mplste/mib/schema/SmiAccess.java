/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import com.google.common.base.CaseFormat;

/** The most that a MIB allows a manager to do with an object. An agent may allow less. */
public enum SmiAccess {
    NOT_ACCESSIBLE,
    ACCESSIBLE_FOR_NOTIFY,
    READ_ONLY,
    READ_WRITE,
    READ_CREATE;

    static SmiAccess parse(final String text) {
        return valueOf(CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_UNDERSCORE, text));
    }

    boolean isReadable() {
        return this == READ_ONLY || isWritable();
    }

    public boolean isWritable() {
        return this == READ_WRITE || this == READ_CREATE;
    }
}
