/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

/** A departure from the protocol that is tolerated only for the devices that name it. */
public enum Quirk {
    /** The agent serves finite tables whose rows are not in OID order. */
    UNSORTED_TABLES("allow-unsorted-tables"),
    /** The agent answers from another address or port than the one it was asked at. */
    OTHER_SOURCE_ADDRESS("allow-other-source-address");

    private final String option;

    Quirk(final String option) {
        this.option = option;
    }

    /** The name of the per-device option, as error messages give it. */
    public String option() {
        return option;
    }
}
