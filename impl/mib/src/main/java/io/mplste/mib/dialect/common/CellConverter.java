/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import com.google.common.base.CaseFormat;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Converts single cells to the common model. A cell that is missing, or that the model cannot hold, gives null. */
public final class CellConverter {
    public static final long KILO = 1_000;
    public static final long MEGA = 1_000_000;
    public static final int EXP_BITS = 3;
    public static final int DSCP_BITS = 6;
    /** The RowPointer that points nowhere. */
    public static final String NO_POINTER = "0.0";

    private static final int PRIORITY_BITS = 3;

    private CellConverter() {
    }

    /** Text, unless it is blank. */
    public static @Nullable String text(final @Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    /** An index or identifier, unless it is 0, which stands for none. */
    public static @Nullable Uint32 nonZero(final @Nullable Uint32 number) {
        return Uint32.ZERO.equals(number) ? null : number;
    }

    /** A number of 32 bits times its unit, such as {@link #KILO} for kbit/s. */
    public static @Nullable Uint64 scaled(final @Nullable Number number, final long unit) {
        return number == null || number.longValue() < 0 ? null : Uint64.valueOf(number.longValue() * unit);
    }

    public static @Nullable Uint8 priority(final @Nullable Uint32 number) {
        return bitField(number, PRIORITY_BITS);
    }

    /** A number that must fit a field of up to 8 bits. */
    public static @Nullable Uint8 bitField(final @Nullable Uint32 number, final int bits) {
        return number == null || number.toJava() >>> bits != 0 ? null : Uint8.valueOf(number);
    }

    /** The operational status of any MIB. It goes by name, as the numbers differ between MIBs. */
    public static @Nullable OperStatus operStatus(final @Nullable EnumTypeObject status) {
        return byName(status, OperStatus::forName);
    }

    public static @Nullable AdminStatus adminStatus(final @Nullable EnumTypeObject status) {
        return byName(status, AdminStatus::forName);
    }

    /** The value of the model whose name is that of the MIB's value, as {@code not-present} for {@code notPresent}. */
    public static <T> @Nullable T byName(final @Nullable EnumTypeObject value,
            final Function<String, @Nullable T> lookup) {
        return value == null ? null : lookup.apply(CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, value.getName()));
    }

    /** The value of the model whose number is that of the MIB's value. */
    public static <T> @Nullable T byNumber(final @Nullable EnumTypeObject value,
            final IntFunction<@Nullable T> lookup) {
        return value == null ? null : lookup.apply(value.getIntValue());
    }
}
