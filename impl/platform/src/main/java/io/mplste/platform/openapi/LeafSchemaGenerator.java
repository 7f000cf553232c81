/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.model.api.TypeAware;
import org.opendaylight.yangtools.yang.model.api.TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.BinaryTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.BitsTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.BooleanTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.DecimalTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EmptyTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.Int64TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.LeafrefTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.RangeRestrictedTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.StringTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.Uint64TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.UnionTypeDefinition;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Describes the JSON values of a YANG type (RFC 7951, section 6) as an OpenAPI 3.0 schema. */
final class LeafSchemaGenerator {
    private static final Logger LOG = LoggerFactory.getLogger(LeafSchemaGenerator.class);
    private static final int MAX_LEAFREF_STEPS = 16;
    /** Syntax of YANG's regular expressions that OpenAPI's lack, or read differently. */
    private static final Pattern XSD_ONLY = Pattern.compile("\\\\[pPiIcCwW]|-\\[|\\$|(?<!\\[)\\^");
    private static final Pattern DECIMAL_INTEGER = Pattern.compile("0|-?[1-9][0-9]*");

    private LeafSchemaGenerator() {
    }

    static JsonObject of(final SchemaTreeNode leaf, final TypeDefinition<?> type) {
        final var schema = describe(type, leaf.stack(), 0);
        type.getDefaultValue().flatMap(value -> defaultIn(schema, value.toString()))
            .ifPresent(value -> schema.add("default", value));
        return schema;
    }

    static JsonObject ofType(final String type) {
        final var schema = new JsonObject();
        schema.addProperty("type", type);
        return schema;
    }

    static JsonObject arrayOf(final JsonObject items) {
        final var schema = ofType("array");
        schema.add("items", items);
        return schema;
    }

    private static JsonObject describe(final TypeDefinition<?> type, final SchemaInferenceStack stack,
            final int steps) {
        if (type instanceof LeafrefTypeDefinition leafref) {
            return target(leafref, stack.copy(), steps);
        } else if (type instanceof UnionTypeDefinition union) {
            return anyOf(union.getTypes().stream().map(member -> describe(member, stack, steps)));
        } else if (type instanceof BooleanTypeDefinition) {
            return ofType("boolean");
        } else if (type instanceof EmptyTypeDefinition) {
            return empty();
        } else if (type instanceof Uint64TypeDefinition) {
            return matching("[0-9]+");
        } else if (type instanceof Int64TypeDefinition) {
            return matching("-?[0-9]+");
        } else if (type instanceof DecimalTypeDefinition) {
            return matching("-?[0-9]+(\\.[0-9]+)?");
        } else if (type instanceof RangeRestrictedTypeDefinition<?, ?> number) {
            return integer(number);
        } else if (type instanceof BitsTypeDefinition bits) {
            final var bit = bits.getBits().stream().map(each -> each.getName().replace(".", "\\."))
                .collect(Collectors.joining("|", "(", ")"));
            return matching("(" + bit + "( " + bit + ")*)?");
        } else if (type instanceof StringTypeDefinition string) {
            return string(string);
        }
        final var schema = ofType("string");
        if (type instanceof EnumTypeDefinition enumeration) {
            final var names = new JsonArray();
            enumeration.getValues().forEach(value -> names.add(value.getName()));
            schema.add("enum", names);
        } else if (type instanceof BinaryTypeDefinition) {
            schema.addProperty("format", "byte");
        }
        return schema;
    }

    private static JsonObject target(final LeafrefTypeDefinition leafref, final SchemaInferenceStack stack,
            final int steps) {
        try {
            if (steps < MAX_LEAFREF_STEPS
                    && stack.resolvePathExpression(leafref.getPathStatement()) instanceof TypeAware target) {
                return describe(target.getType(), stack, steps + 1);
            }
        } catch (IllegalArgumentException e) {
            LOG.debug("The leafref {} leads nowhere", leafref.getQName(), e);
        }
        // yangtools loads such a module, so it must not spoil the document
        return new JsonObject();
    }

    private static JsonObject anyOf(final Stream<JsonObject> members) {
        final var distinct = new JsonArray();
        members.flatMap(member -> member.has("anyOf") ? member.getAsJsonArray("anyOf").asList().stream()
            : Stream.of(member)).distinct().forEach(distinct::add);
        if (distinct.contains(ofType("string"))) {
            distinct.asList().removeIf(member -> !member.equals(ofType("string"))
                && new JsonPrimitive("string").equals(member.getAsJsonObject().get("type")));
        }
        if (distinct.size() == 1) {
            return distinct.get(0).getAsJsonObject();
        }
        final var schema = new JsonObject();
        schema.add("anyOf", distinct);
        return schema;
    }

    /** The value is {@code [null]}. */
    private static JsonObject empty() {
        final var onlyNull = new JsonArray();
        onlyNull.add(JsonNull.INSTANCE);
        final var item = ofType("string");
        item.addProperty("nullable", true);
        item.add("enum", onlyNull);
        final var schema = arrayOf(item);
        schema.addProperty("minItems", 1);
        schema.addProperty("maxItems", 1);
        return schema;
    }

    private static JsonObject integer(final RangeRestrictedTypeDefinition<?, ?> type) {
        final var range = type.getRangeConstraint().orElseThrow().getAllowedRanges().span();
        final long maximum = range.upperEndpoint().longValue();
        final var schema = ofType("integer");
        schema.addProperty("format", maximum > Integer.MAX_VALUE ? "int64" : "int32");
        schema.addProperty("minimum", range.lowerEndpoint().longValue());
        schema.addProperty("maximum", maximum);
        return schema;
    }

    private static JsonObject string(final StringTypeDefinition type) {
        // A schema takes only one pattern, and that of the most derived type is the most specific
        final var schema = Stream.iterate(type, each -> each != null, StringTypeDefinition::getBaseType)
            .flatMap(each -> each.getPatternConstraints().stream())
            .filter(pattern -> pattern.getModifier().isEmpty())
            .map(pattern -> pattern.getRegularExpressionString())
            .filter(XSD_ONLY.asPredicate().negate())
            .findFirst().map(LeafSchemaGenerator::matching).orElseGet(() -> ofType("string"));
        type.getLengthConstraint().map(length -> length.getAllowedRanges().span()).ifPresent(length -> {
            if (length.lowerEndpoint() > 0) {
                schema.addProperty("minLength", length.lowerEndpoint());
            }
            if (length.upperEndpoint() < Integer.MAX_VALUE) {
                schema.addProperty("maxLength", length.upperEndpoint());
            }
        });
        return schema;
    }

    private static JsonObject matching(final String pattern) {
        final var schema = ofType("string");
        schema.addProperty("pattern", "^(" + pattern + ")$");
        return schema;
    }

    /** The default as a JSON value. It is left out where the two spellings may differ, as for unions or hexadecimal. */
    private static Optional<JsonElement> defaultIn(final JsonObject schema, final String text) {
        return Optional.ofNullable(switch (schema.has("type") ? schema.get("type").getAsString() : "") {
            case "boolean" -> new JsonPrimitive(Boolean.valueOf(text));
            case "integer" -> DECIMAL_INTEGER.matcher(text).matches() ? new JsonPrimitive(Long.valueOf(text)) : null;
            case "string" -> !schema.has("pattern") || text.matches(schema.get("pattern").getAsString())
                ? new JsonPrimitive(text) : null;
            default -> null;
        });
    }
}
