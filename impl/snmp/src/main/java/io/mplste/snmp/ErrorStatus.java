/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import com.google.common.base.CaseFormat;

/** The error-status values of RFC 3416, in the order of their codes. */
public enum ErrorStatus {
    NO_ERROR,
    TOO_BIG,
    NO_SUCH_NAME,
    BAD_VALUE,
    READ_ONLY,
    GEN_ERR,
    NO_ACCESS,
    WRONG_TYPE,
    WRONG_LENGTH,
    WRONG_ENCODING,
    WRONG_VALUE,
    NO_CREATION,
    INCONSISTENT_VALUE,
    RESOURCE_UNAVAILABLE,
    COMMIT_FAILED,
    UNDO_FAILED,
    AUTHORIZATION_ERROR,
    NOT_WRITABLE,
    INCONSISTENT_NAME;

    /** The protocol's own spelling, such as {@code inconsistentValue}. */
    @Override
    public String toString() {
        return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
    }
}
