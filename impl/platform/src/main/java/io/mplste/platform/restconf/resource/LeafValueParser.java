/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import com.google.common.collect.RangeSet;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.TypeDefinition;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.BooleanTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.DecimalTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition.EnumPair;
import org.opendaylight.yangtools.yang.model.api.type.RangeRestrictedTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.StringTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.UnionTypeDefinition;

/** Parses the values of leaves. A refusal says what the type takes and never repeats the value, which may be secret. */
public final class LeafValueParser {
    private static final int MAX_PATTERN_SHOWN = 80;

    private LeafValueParser() {
    }

    public static Object parse(final SchemaResource leaf, final String text) throws RestconfException {
        final var schema = (TypedDataSchemaNode) leaf.schema();
        try {
            return decode(leaf, text);
        } catch (IllegalArgumentException | ArithmeticException | StackOverflowError e) {
            // Some patterns recurse for each part of a value
            throw RestconfException.badRequest(ErrorTag.INVALID_VALUE,
                "The value of '" + leaf.name() + "' must be " + describe(schema.getType()), e).at(leaf);
        }
    }

    /** The default of a leaf, if it has one. */
    public static Optional<Object> defaultOf(final SchemaResource leaf) {
        return leaf.schema() instanceof LeafSchemaNode schema
            ? schema.getType().getDefaultValue().map(text -> decode(leaf, text.toString())) : Optional.empty();
    }

    private static Object decode(final SchemaResource leaf, final String text) {
        return leaf.databind().jsonCodecs()
            .codecFor((TypedDataSchemaNode) leaf.schema(), leafref -> leaf.toStack().resolveLeafref(leafref))
            .parseValue(text);
    }

    private static String describe(final TypeDefinition<?> type) {
        if (type instanceof EnumTypeDefinition enumeration) {
            return enumeration.getValues().stream().map(EnumPair::getName)
                .collect(Collectors.joining(", ", "one of ", ""));
        } else if (type instanceof BooleanTypeDefinition) {
            return "true or false";
        } else if (type instanceof RangeRestrictedTypeDefinition<?, ?> number) {
            return (type instanceof DecimalTypeDefinition ? "a number" : "a whole number") + number.getRangeConstraint()
                .map(range -> " in the range " + describe(range.getAllowedRanges())).orElse("");
        } else if (type instanceof StringTypeDefinition string) {
            return describe(string);
        } else if (type instanceof UnionTypeDefinition union) {
            return union.getTypes().stream().map(LeafValueParser::describe).distinct()
                .collect(Collectors.joining(", or "));
        }
        return "a valid " + type.getQName().getLocalName();
    }

    private static String describe(final StringTypeDefinition type) {
        final var text = new StringBuilder("text");
        type.getLengthConstraint().ifPresent(length ->
            text.append(" of ").append(describe(length.getAllowedRanges())).append(" characters"));
        for (var level = type; level != null; level = level.getBaseType()) {
            for (var constraint : level.getPatternConstraints()) {
                final var pattern = constraint.getRegularExpressionString();
                if (pattern.length() > MAX_PATTERN_SHOWN || constraint.getModifier().isPresent()) {
                    return "a valid " + type.getQName().getLocalName();
                }
                text.append(" that matches ").append(pattern);
            }
        }
        return text.toString();
    }

    private static String describe(final RangeSet<?> ranges) {
        return ranges.asRanges().stream().map(range -> range.lowerEndpoint() + ".." + range.upperEndpoint())
            .collect(Collectors.joining(" or "));
    }
}
