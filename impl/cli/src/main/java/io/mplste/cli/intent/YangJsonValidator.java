/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.BandwidthFormat;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.DelayFormat;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yangtools.yang.data.impl.codec.TypeDefinitionAwareCodec;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.RangeRestrictedTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.UnionTypeDefinition;

/**
 * Checks JSON against its YANG schema, and expands values such as 10G or 5ms. The YANG parser does not tell where a
 * mistake is, and silently drops a repeated entry of a list.
 */
final class YangJsonValidator {
    private static final String STATUS = "status";

    private YangJsonValidator() {
    }

    static JsonObject container(final DataNodeContainer schema, final JsonElement json, final String path) {
        if (!(json instanceof JsonObject members)) {
            throw invalid(path, "must be an object in { }");
        }
        final var children = Maps.<String, DataSchemaNode>uniqueIndex(List.copyOf(schema.getChildNodes()),
            child -> child.getQName().getLocalName());
        final var checked = new JsonObject();
        for (var name : members.keySet()) {
            final var child = children.get(name);
            if (child != null) {
                final var value = child(child, members.get(name), path + "/" + name);
                if (!isAbsent(child, value)) {
                    checked.add(name, value);
                }
            } else if (!STATUS.equals(name)) {
                // Intent that was fetched with its status can be applied as it is
                throw invalid(path, "has no member '" + name + "'. It can have " + CellFormat.text(children.keySet()));
            }
        }
        return checked;
    }

    /** YANG takes an empty list or non-presence container as absent, but the bindings would tell the two apart. */
    private static boolean isAbsent(final DataSchemaNode schema, final JsonElement value) {
        return value instanceof JsonArray entries && entries.isEmpty() || schema instanceof ContainerSchemaNode parent
            && !parent.isPresenceContainer() && value.getAsJsonObject().size() == 0;
    }

    private static JsonElement child(final DataSchemaNode schema, final JsonElement json, final String path) {
        if (schema instanceof ListSchemaNode || schema instanceof LeafListSchemaNode) {
            return entries(schema, json, path);
        } else if (schema instanceof LeafSchemaNode leaf) {
            return leaf(leaf, json, path);
        }
        return container((DataNodeContainer) schema, json, path);
    }

    private static JsonArray entries(final DataSchemaNode schema, final JsonElement json, final String path) {
        if (!(json instanceof JsonArray entries)) {
            throw invalid(path, "must be a list in [ ]");
        }
        final var keys = new HashSet<String>();
        final var checked = new JsonArray();
        for (var entry : entries) {
            final var key = schema instanceof ListSchemaNode list ? key(list, entry, path)
                : leaf((LeafListSchemaNode) schema, entry, path).getAsString();
            if (!keys.add(key)) {
                throw invalid(path, "has '" + key + "' twice");
            }
            checked.add(schema instanceof ListSchemaNode list ? container(list, entry, path + "=" + key)
                : new JsonPrimitive(key));
        }
        return checked;
    }

    private static String key(final ListSchemaNode list, final JsonElement entry, final String path) {
        final var values = new StringJoiner(",");
        for (var key : list.getKeyDefinition()) {
            if (!(entry instanceof JsonObject members) || !members.has(key.getLocalName())) {
                throw invalid(path, "has an entry without '" + key.getLocalName() + "'");
            }
            values.add(leaf((LeafSchemaNode) list.getDataChildByName(key), members.get(key.getLocalName()),
                path + "/" + key.getLocalName()).getAsString());
        }
        return values.toString();
    }

    private static JsonPrimitive leaf(final TypedDataSchemaNode schema, final JsonElement json, final String path) {
        if (!(json instanceof JsonPrimitive value)) {
            throw invalid(path, "must be a single value");
        }
        final var type = schema.getType();
        final var text = value.getAsString();
        try {
            final var expanded = switch (type.getUnits().orElse("")) {
                case "bit/s" -> BandwidthFormat.parse(text).toString();
                case "microseconds" -> text.endsWith("s") ? DelayFormat.parse(text).toString() : text;
                default -> text;
            };
            if (!fits(type, expanded)) {
                throw ArgumentParser.invalid("The value", text, "is not " + expected(type));
            }
            return new JsonPrimitive(expanded);
        } catch (CommandFailedException e) {
            throw new CommandFailedException(path + ": " + e.getMessage(), e);
        }
    }

    private static boolean fits(final TypeDefinition<?> type, final String text) {
        if (type instanceof UnionTypeDefinition union) {
            return union.getTypes().stream().anyMatch(member -> fits(member, text));
        }
        // YANG reads a leading zero as octal, which nobody means
        if (type instanceof RangeRestrictedTypeDefinition && text.matches("0\\d+")) {
            return false;
        }
        try {
            return TypeDefinitionAwareCodec.from(type).deserialize(text) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String expected(final TypeDefinition<?> type) {
        if (type instanceof EnumTypeDefinition choices) {
            return "one of " + CellFormat.text(choices.getValues().stream().map(choice -> choice.getName()).toList());
        } else if (type instanceof RangeRestrictedTypeDefinition<?, ?> number) {
            final var range = number.getRangeConstraint().orElseThrow().getAllowedRanges().span();
            return "a whole number from " + range.lowerEndpoint() + " to " + range.upperEndpoint();
        }
        var base = type;
        while (base.getBaseType() != null && base.getQName().getModule().equals(ApplyInput.QNAME.getModule())) {
            base = base.getBaseType();
        }
        return "a valid " + base.getQName().getLocalName();
    }

    private static CommandFailedException invalid(final String path, final String problem) {
        return new CommandFailedException((path.isEmpty() ? "The file" : path) + " " + problem + ".");
    }
}
