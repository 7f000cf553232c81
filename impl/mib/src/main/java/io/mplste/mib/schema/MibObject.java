/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import com.google.common.collect.ImmutableBiMap;
import java.util.Optional;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.BitsTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.snmp4j.smi.OID;

/** A column or a scalar, or an index that a table takes from another one. Objects compare by identity. */
public final class MibObject {
    private final NodeIdentifier id;
    private final int position;
    private final int[] arcs;
    private final MibSyntax syntax;
    private final SmiAccess access;
    private final ValueKind kind;
    private final ImmutableBiMap<Integer, String> labels;
    private final ValueRanges size;
    private final ValueRanges usualSize;
    private final ValueRanges range;
    private final Optional<String> addressType;
    private final boolean unsigned;
    private final boolean routerId;
    private final boolean onDemand;
    private final boolean rowStatus;
    private final boolean version;
    private final boolean payload;
    private final boolean secret;
    private final OID only;

    MibObject(final LeafSchemaNode leaf, final int position) {
        final var smi = SmiStatements.of(leaf.asEffectiveStatement());
        final var type = leaf.getType();
        this.position = position;
        id = NodeIdentifier.create(leaf.getQName());
        arcs = smi.find("oid").map(OID::new).orElseGet(OID::new).getValue();
        syntax = MibSyntax.parse(smi.require("syntax"));
        access = smi.find("access").map(SmiAccess::parse).orElse(SmiAccess.NOT_ACCESSIBLE);
        kind = kindOf(type, syntax);
        labels = labelsOf(type);
        size = smi.find("size").map(ValueRanges::parse).orElse(ValueRanges.ANY);
        usualSize = smi.find("usual-size").map(ValueRanges::parse).orElse(size);
        range = smi.find("range").map(ValueRanges::parse).orElse(ValueRanges.ANY);
        addressType = smi.find("address-type");
        unsigned = smi.has("unsigned");
        routerId = smi.has("router-id");
        onDemand = smi.has("on-demand");
        version = smi.has("version");
        payload = smi.has("payload");
        secret = smi.has("secret");
        only = smi.find("only").map(OID::new).orElseGet(OID::new);
        rowStatus = "RowStatus".equals(type.getQName().getLocalName());
    }

    /** The MIB's own name, such as {@code teTunnelName}. */
    public String name() {
        return id.getNodeType().getLocalName();
    }

    public NodeIdentifier id() {
        return id;
    }

    /** Where it stands in {@link MibTable#objects()}. */
    public int position() {
        return position;
    }

    /** The OID below that of its table; empty for an index taken from another table. */
    public OID relativeOid() {
        return new OID(arcs);
    }

    public MibSyntax syntax() {
        return syntax;
    }

    public SmiAccess access() {
        return access;
    }

    public ValueKind kind() {
        return kind;
    }

    /** The names of an enumeration's values, or of the bits by position. */
    public ImmutableBiMap<Integer, String> labels() {
        return labels;
    }

    /** The lengths that a string may have, in octets. */
    public ValueRanges size() {
        return size;
    }

    /** The lengths that a string index has in practice. */
    public ValueRanges usualSize() {
        return usualSize;
    }

    /** The values that may be written to an integer. */
    public ValueRanges range() {
        return range;
    }

    /** The name of the column that tells the family of this address. */
    public Optional<String> addressType() {
        return addressType;
    }

    /** Whether it is an Integer32 whose negative values stand for those of 2^31 and more. */
    public boolean isUnsigned() {
        return unsigned;
    }

    /** Whether it is an integer index that holds an IPv4 address. */
    public boolean isRouterId() {
        return routerId;
    }

    /** Whether reading it uses up a free index, so that polls must leave it alone. */
    public boolean isOnDemand() {
        return onDemand;
    }

    public boolean isRowStatus() {
        return rowStatus;
    }

    /** Whether it changes whenever the payload of its row does. */
    public boolean isVersion() {
        return version;
    }

    /** Whether it can hold a password, so that its raw value must not be shown. */
    public boolean isSecret() {
        return secret;
    }

    boolean isPayload() {
        return payload;
    }

    OID only() {
        return new OID(only);
    }

    @Override
    public String toString() {
        return name();
    }

    private static ValueKind kindOf(final TypeDefinition<?> type, final MibSyntax syntax) {
        TypeDefinition<?> builtIn = type;
        while (builtIn.getBaseType() != null) {
            builtIn = builtIn.getBaseType();
        }
        if (type instanceof EnumTypeDefinition) {
            return ValueKind.ENUMERATION;
        }
        if (type instanceof BitsTypeDefinition) {
            return ValueKind.BITS;
        }
        return switch (builtIn.getQName().getLocalName()) {
            case "int32" -> ValueKind.INT32;
            case "uint32" -> ValueKind.UINT32;
            case "uint64" -> ValueKind.UINT64;
            case "boolean" -> ValueKind.BOOLEAN;
            case "binary" -> ValueKind.BINARY;
            case "string" -> switch (syntax) {
                case IP_ADDRESS -> ValueKind.IP_ADDRESS;
                case OBJECT_IDENTIFIER -> ValueKind.OBJECT_IDENTIFIER;
                default -> ValueKind.TEXT;
            };
            default -> throw new IllegalArgumentException("SNMP cannot carry the type " + type.getQName());
        };
    }

    private static ImmutableBiMap<Integer, String> labelsOf(final TypeDefinition<?> type) {
        final var found = ImmutableBiMap.<Integer, String>builder();
        if (type instanceof EnumTypeDefinition enumeration) {
            enumeration.getValues().forEach(value -> found.put(value.getValue(), value.getName()));
        } else if (type instanceof BitsTypeDefinition bits) {
            bits.getBits().forEach(bit -> found.put(bit.getPosition().intValue(), bit.getName()));
        }
        return found.build();
    }
}
