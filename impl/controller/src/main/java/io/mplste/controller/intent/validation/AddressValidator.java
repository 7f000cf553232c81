/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;

/** Validates the IP addresses of an intent item. */
final class AddressValidator {
    private AddressValidator() {
    }

    /** The addresses that are not null must be of one family and have no zone, which routers cannot be given. */
    static void checkFamily(final ValidationErrors errors, final @Nullable IpAddress... addresses) {
        final var given = Arrays.stream(addresses).filter(Objects::nonNull).toList();
        errors.addIf(given.stream().map(address -> address.getIpv4Address() == null).distinct().count() > 1,
            "it mixes the address families IPv4 and IPv6");
        given.stream().map(IpAddress::stringValue).filter(text -> text.contains("%"))
            .forEach(text -> errors.add("the address " + text + " has a zone"));
    }
}
