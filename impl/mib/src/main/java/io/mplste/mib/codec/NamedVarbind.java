/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import io.mplste.mib.schema.MibInstance;
import io.mplste.mib.schema.MibSyntax;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * One varbind of a SET, with what an operator needs to read it.
 *
 * @param value the value for display, such as {@code createAndGo(4)}
 */
public record NamedVarbind(MibInstance instance, VariableBinding binding, String value) {
    /** The object and index, such as {@code tePathName.7.1}. */
    public String name() {
        return instance.toString();
    }

    public OID oid() {
        return binding.getOid();
    }

    public MibSyntax syntax() {
        return instance.object().syntax();
    }

    @Override
    public String toString() {
        return name() + " = " + value;
    }
}
