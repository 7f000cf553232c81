/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.ImmutableSet;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.spi.TeAdvertisement;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yangtools.yang.binding.BitsTypeObject;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** What the two TED MIBs have in common. */
final class TedRowMapper {
    private TedRowMapper() {
    }

    /** How far an advertisement is flooded. IS-IS floods by level, which the MIBs do not tell, and not by area. */
    static String scope(final Link.Protocol protocol, final String area) {
        return switch (protocol) {
            case Isis, Local -> protocol.getName();
            case Ospfv3 -> protocol.getName() + '-' + area;
            case Ospfv2, Other, Unknown -> area;
        };
    }

    /** Names a link in a warning. */
    static String name(final TeAdvertisement.Id id) {
        return "The link " + id.linkStateId() + " of " + id.router();
    }

    /** The bits of both MIBs stand in the order of the model's values. */
    static @Nullable Set<ProtectionType> protection(final @Nullable BitsTypeObject bits) {
        if (bits == null) {
            return null;
        }
        final var set = bits.values();
        return Stream.of(ProtectionType.values()).filter(type -> set[type.ordinal()]).collect(Collectors.toSet());
    }

    /** One value from each child row that has it. */
    static <T, V> Set<V> values(final List<T> rows, final Function<T, @Nullable V> value) {
        return rows.stream().map(value).filter(Objects::nonNull).collect(ImmutableSet.toImmutableSet());
    }

    static DescriptorBuilder descriptor(final @Nullable EnumTypeObject switching,
            final @Nullable EnumTypeObject encoding, final @Nullable Integer mtu) {
        return new DescriptorBuilder()
            .setSwitchingCapability(CellConverter.byNumber(switching, SwitchingCapability::forValue))
            .setEncoding(CellConverter.byNumber(encoding, EncodingType::forValue))
            .setMtu(mtu == null || mtu < 0 ? null : Uint32.valueOf(mtu));
    }
}
