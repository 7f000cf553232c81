/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraintAware;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.MandatoryAware;

/**
 * Describes containers and lists in a document's {@code components/schemas}, each when it is first referred to. No
 * schema forbids further members, so that a generated client still works when a module has gained a leaf.
 */
final class NodeSchemaGenerator {
    static final String REFERENCE = "$ref";
    static final String PREFIX = "#/components/schemas/";

    /** Whether a message holds all that is mandatory. */
    enum Extent {
        WHOLE,
        /** A PATCH, or the reply to a read, which can leave the configuration out. */
        PARTIAL
    }

    private final JsonObject components;

    NodeSchemaGenerator(final JsonObject components) {
        this.components = components;
    }

    /** A reference to the schema of a container or of one list entry. */
    JsonObject reference(final SchemaTreeNode node, final Extent extent) {
        final var name = extent == Extent.PARTIAL && hasMandatoryConfiguration(node) ? node.component() + "-partial"
            : node.component();
        define(name, node, name.equals(node.component()) ? Extent.WHOLE : Extent.PARTIAL);
        final var reference = new JsonObject();
        reference.addProperty(REFERENCE, PREFIX + name);
        return reference;
    }

    /** A JSON message: an object whose one member is the node. */
    JsonObject message(final String member, final SchemaTreeNode node, final Extent extent) {
        final var reference = reference(node, extent);
        final var properties = new JsonObject();
        properties.add(member,
            node.schema() instanceof ListSchemaNode ? LeafSchemaGenerator.arrayOf(reference) : reference);
        final var schema = LeafSchemaGenerator.ofType("object");
        schema.add("properties", properties);
        return schema;
    }

    /** Adds the schema of a container or of one list entry, unless the name is taken. */
    void define(final String name, final SchemaTreeNode node, final Extent extent) {
        if (components.has(name)) {
            return;
        }
        final var schema = LeafSchemaGenerator.ofType("object");
        components.add(name, schema);
        schema.addProperty("title", name);
        node.schema().getDescription().ifPresent(text -> schema.addProperty("description", text));
        final var properties = new JsonObject();
        final var required = new JsonArray();
        members(node).forEach(child -> {
            properties.add(child.member(), property(node, child, extent));
            if (node.schema() instanceof ListSchemaNode list
                    && list.getKeyDefinition().contains(child.schema().getQName())
                    || extent == Extent.WHOLE && isMandatory(node, child)) {
                required.add(child.member());
            }
        });
        schema.add("properties", properties);
        if (!required.isEmpty()) {
            schema.add("required", required);
        }
        schema.add("xml", xmlName(node));
    }

    private JsonObject property(final SchemaTreeNode parent, final SchemaTreeNode node, final Extent extent) {
        final var state = parent.isConfiguration() && !node.isConfiguration();
        final JsonObject schema;
        if (node.schema() instanceof LeafSchemaNode leaf) {
            schema = LeafSchemaGenerator.of(node, leaf.getType());
        } else if (node.schema() instanceof LeafListSchemaNode leafList) {
            schema = LeafSchemaGenerator.arrayOf(LeafSchemaGenerator.of(node, leafList.getType()));
        } else if (node.schema() instanceof ListSchemaNode) {
            schema = LeafSchemaGenerator.arrayOf(reference(node, extent));
        } else if (node.schema() instanceof DataNodeContainer) {
            if (!state && node.choice().isEmpty()) {
                return reference(node, extent);
            }
            // OpenAPI 3.0 ignores the siblings of a $ref
            final var allOf = new JsonArray();
            allOf.add(reference(node, extent));
            schema = new JsonObject();
            schema.add("allOf", allOf);
        } else {
            // anydata and anyxml
            schema = new JsonObject();
        }
        if (node.schema() instanceof ElementCountConstraintAware counted) {
            counted.getElementCountConstraint().map(count -> count.getMaxElements())
                .ifPresent(most -> schema.addProperty("maxItems", most));
        }
        Stream.concat(node.schema().getDescription().stream(),
                node.choice().map(choice -> "Part of the choice '" + choice + "'.").stream())
            .reduce((first, second) -> first + "\n" + second)
            .ifPresent(text -> schema.addProperty("description", text));
        if (state) {
            schema.addProperty("readOnly", true);
        }
        if (!node.member().equals(node.localName())) {
            schema.add("xml", xmlName(node));
        }
        return schema;
    }

    private static Stream<SchemaTreeNode> members(final SchemaTreeNode node) {
        return node.children().filter(child -> child.schema() instanceof DataSchemaNode);
    }

    /** Whether every instance of the parent must have the node. State data inside configuration is never required. */
    private static boolean isMandatory(final SchemaTreeNode parent, final SchemaTreeNode node) {
        return node.schema() instanceof MandatoryAware leaf && leaf.isMandatory() && node.choice().isEmpty()
            && ((DataSchemaNode) node.schema()).getWhenCondition().isEmpty()
            && parent.isConfiguration() == node.isConfiguration();
    }

    private static boolean hasMandatoryConfiguration(final SchemaTreeNode node) {
        return node.isConfiguration()
            && members(node).anyMatch(child -> isMandatory(node, child) || hasMandatoryConfiguration(child));
    }

    private static JsonObject xmlName(final SchemaTreeNode node) {
        final var xml = new JsonObject();
        xml.addProperty("name", node.localName());
        xml.addProperty("namespace", node.schema().getQName().getNamespace().toString());
        return xml;
    }
}
