/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import org.snmp4j.smi.OID;

/**
 * One cell of a table, or a scalar, as an OID names it.
 *
 * @param index what follows the object in the OID
 */
public record MibInstance(MibTable table, MibObject object, OID index) {
    /** The name that net-snmp would show, such as {@code tePathName.7.1}. */
    @Override
    public String toString() {
        return index.size() == 0 ? object.name() : object.name() + "." + index.toDottedString();
    }
}
