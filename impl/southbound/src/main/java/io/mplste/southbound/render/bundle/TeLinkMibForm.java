/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.bundle;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.te.bandwidth.FloatBandwidth;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.LINKBUNDLINGMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.link.std.mib.rev261220.mibs.device.TELINKSTDMIB;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint64;

/** The two forms of the TE link MIB, which give their tables the same names. */
public enum TeLinkMibForm {
    /** TE-LINK-STD-MIB (RFC 4220). */
    RFC(TELINKSTDMIB.class),
    /** The draft LINK-BUNDLING-MIB. */
    DRAFT(LINKBUNDLINGMIB.class);

    static final String LINKS = "teLinkTable";
    static final String OSPF = "teLinkOspfTeTable";
    static final String SRLGS = "teLinkSrlgTable";
    static final String DESCRIPTORS = "teLinkDescriptorTable";
    static final String COMPONENTS = "componentLinkTable";
    static final String COMPONENT_DESCRIPTORS = "componentLinkDescriptorTable";

    private final Class<? extends DataObject> module;

    TeLinkMibForm(final Class<? extends DataObject> module) {
        this.module = module;
    }

    boolean isServed(final MibSnapshot snapshot) {
        return snapshot.serves(module);
    }

    MibTable table(final MibSchema schema, final String name) {
        return schema.module(schema.table(module)).findTable(name).orElseThrow();
    }

    MibTable table(final DeviceTables device, final String name) {
        return table(device.schema(), name);
    }

    /** The name that a column has in this form. */
    String pick(final String draft, final String rfc) {
        return this == DRAFT ? draft : rfc;
    }

    /** Refuses a leaf that this form has no place for, if intent gives it. */
    void rejectIfSet(final String leaf, final @Nullable Object value) throws RenderException {
        if (value != null) {
            throw new RenderException(pick("LINK-BUNDLING-MIB", "TE-LINK-STD-MIB") + " has no " + leaf);
        }
    }

    /** The cell for a bandwidth: the nearest kbit/s, or the nearest float. */
    @Nullable Object bandwidth(final @Nullable Uint64 bits) {
        if (bits == null) {
            return null;
        }
        return this == RFC ? FloatBandwidth.BITS_PER_SECOND.encode(bits)
            : Math.round(bits.doubleValue() / CellConverter.KILO);
    }

    /** The label of a column that has the same number as a value of the model. */
    static @Nullable String label(final MibTable table, final String column, final @Nullable EnumTypeObject value)
            throws RenderException {
        if (value == null) {
            return null;
        }
        final var label = table.object(column).labels().get(value.getIntValue());
        if (label == null) {
            throw new RenderException(column + " has no value for '" + value.getName() + "'");
        }
        return label;
    }

    /** Whether the agent made a row by itself, as it does for what a link inherits from those below it. */
    static boolean isAgentCreated(final MibRow row) {
        return row.table().objects().stream().filter(object -> object.name().endsWith("StorageType")).map(row::value)
            .anyMatch(storage -> "readOnly".equals(storage) || "permanent".equals(storage) || "other".equals(storage));
    }
}
