/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.api.ServiceException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;

/** The addresses here are only compared. */
class AllowedPrefixesTest {
    @ParameterizedTest
    @CsvSource({
        "127.1.2.0/23, 127.1.2.0, true", "127.1.2.0/23, 127.1.3.255, true", "127.1.2.0/23, 127.1.4.0, false",
        "127.1.2.0/23, 127.1.1.255, false", "127.0.0.1/32, 127.0.0.1, true", "127.0.0.1/32, 127.0.0.0, false",
        "127.0.0.0/8, 255.0.0.1, false", "0.0.0.0/0, 192.0.2.1, true", "0.0.0.0/0, ::1, false",
        "::1/128, 0:0:0:0:0:0:0:1, true", "::1/128, ::2, false", "2001:db8::/33, 2001:db8:7fff::1, true",
        "2001:db8::/33, 2001:db8:8000::1, false", "::/0, 127.0.0.1, false", "::/0, ::ffff:127.0.0.1, false",
        "127.0.0.0/8, ::ffff:7f00:1, true", "127.0.0.0/8, ::127.0.0.1, false"})
    void prefixContainsOnlyItsOwnAddresses(final String prefix, final String address, final boolean inside) {
        assertThat(of(prefix).contains(AllowedPrefixes.unicast(address).orElseThrow())).isEqualTo(inside);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "0.1.2.3", "255.255.255.255", "224.0.0.5", "169.254.0.1", "::", "ff02::5",
        "fe80::1", "::1%lo", "::ffff:224.0.0.5", "::ffff:169.254.0.1", "::ffff:0.0.0.0", "localhost",
        "1920.0000.2001", "127.1", "2130706433", "0177.0.0.1", ""})
    void onlyTheLiteralOfOneHostIsAnAddress(final String text) {
        assertThat(AllowedPrefixes.unicast(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"127.1.1.0/2, bits set beyond", "::1/64, bits set beyond", "::ffff:127.0.0.0/104, IPv4-mapped"})
    void doubtfulPrefixIsRefused(final String prefix, final String cause) {
        assertThatThrownBy(() -> of(prefix)).isInstanceOf(ServiceException.class)
            .hasMessageContainingAll(prefix, cause);
    }

    private static AllowedPrefixes of(final String prefix) {
        return new AllowedPrefixes(List.of(IetfInetUtil.ipPrefixFor(prefix)));
    }
}
