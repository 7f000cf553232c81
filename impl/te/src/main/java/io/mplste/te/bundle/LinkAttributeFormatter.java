/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bundle;

import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;

/** Shows the attributes of links in messages. */
public final class LinkAttributeFormatter {
    private LinkAttributeFormatter() {
    }

    /** A value as RESTCONF shows it. */
    public static String text(final Object value) {
        if (value instanceof EnumTypeObject named) {
            return named.getName();
        }
        return value instanceof Ipv4Address address ? address.getValue() : value.toString();
    }
}
