/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.te.address.IpAddresses;
import java.math.BigInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.DestinationPortBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.DestinationRangeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.SourcePortBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.packet.match.SourceRangeBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/**
 * Fills in the fields that one rule compares. Leaving out a field that cannot be read makes the rule look wider than it
 * is, so each such field gives a warning.
 */
record FtnMatchReader(FtnRuleBuilder rule, Class<? extends DataObject> module, DialectWarnings warnings) {
    FtnMatchReader source(final boolean compared, final byte @Nullable [] min, final byte @Nullable [] max) {
        return addresses("source", compared, min, max, rule::setSource,
            (first, last) -> rule.setSourceRange(new SourceRangeBuilder().setMin(first).setMax(last).build()));
    }

    FtnMatchReader destination(final boolean compared, final byte @Nullable [] min, final byte @Nullable [] max) {
        return addresses("destination", compared, min, max, rule::setDestination, (first, last) ->
            rule.setDestinationRange(new DestinationRangeBuilder().setMin(first).setMax(last).build()));
    }

    FtnMatchReader sourcePort(final boolean compared, final @Nullable Uint32 min, final @Nullable Uint32 max) {
        return ports("source port", compared, min, max,
            (first, last) -> rule.setSourcePort(new SourcePortBuilder().setMin(first).setMax(last).build()));
    }

    FtnMatchReader destinationPort(final boolean compared, final @Nullable Uint32 min, final @Nullable Uint32 max) {
        return ports("destination port", compared, min, max,
            (first, last) -> rule.setDestinationPort(new DestinationPortBuilder().setMin(first).setMax(last).build()));
    }

    FtnMatchReader protocol(final boolean compared, final @Nullable Uint32 value) {
        return number("protocol", compared, value, Byte.SIZE, rule::setProtocol);
    }

    FtnMatchReader exp(final boolean compared, final @Nullable Uint32 value) {
        return number("EXP", compared, value, CellConverter.EXP_BITS, rule::setExp);
    }

    FtnMatchReader dscp(final boolean compared, final @Nullable Uint32 value) {
        return number("DSCP", compared, value, CellConverter.DSCP_BITS, rule::setDscp);
    }

    FtnMatchReader unreadable(final String field) {
        // A row that is still being filled in matches nothing anyway
        if (rule.getActive()) {
            warnings.add(module, field, () -> "FTN rule " + rule.getIndex() + " may match less than is shown: its "
                + field + " is missing or out of range");
        }
        return this;
    }

    private FtnMatchReader addresses(final String field, final boolean compared, final byte @Nullable [] min,
            final byte @Nullable [] max, final Consumer<IpPrefix> prefix,
            final BiConsumer<IpAddress, IpAddress> range) {
        if (!compared) {
            return this;
        }
        if (min == null || max == null || min.length != max.length || IpAddresses.of(min) == null) {
            return unreadable(field);
        }
        final var first = new BigInteger(1, min);
        final var hostBits = first.xor(new BigInteger(1, max));
        if (hostBits.bitCount() == hostBits.bitLength() && first.and(hostBits).signum() == 0) {
            prefix.accept(IetfInetUtil.ipPrefixFor(min, min.length * Byte.SIZE - hostBits.bitLength()));
        } else {
            range.accept(IpAddresses.of(min), IpAddresses.of(max));
        }
        return this;
    }

    private FtnMatchReader ports(final String field, final boolean compared, final @Nullable Uint32 min,
            final @Nullable Uint32 max, final BiConsumer<Uint16, Uint16> range) {
        if (!compared) {
            return this;
        }
        if (min == null || max == null || (min.toJava() | max.toJava()) >>> Short.SIZE != 0) {
            return unreadable(field);
        }
        range.accept(min.toUint16(), max.toUint16());
        return this;
    }

    private FtnMatchReader number(final String field, final boolean compared, final @Nullable Uint32 value,
            final int bits, final Consumer<Uint8> setter) {
        if (!compared) {
            return this;
        }
        final var fitting = CellConverter.bitField(value, bits);
        if (fitting == null) {
            return unreadable(field);
        }
        setter.accept(fitting);
        return this;
    }
}
