/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.mplste.platform.openapi.NodeSchemaGenerator.Extent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.OperationDefinition;

/**
 * Repairs a document of OpenDaylight's generator. That generator describes a container or list of a grouping only at
 * its first use, and so refers to schemas that it never writes. Its schemas also differ from the data: they lack state,
 * all cases but one, all members of a union but one, and the module in a member's name, and they call 64-bit numbers
 * integers and bits an enumeration. So for mplste's modules the paths are kept, and all schemas are replaced.
 */
final class OpenApiRepair {
    private final NodeSchemaGenerator schemas;

    private OpenApiRepair(final NodeSchemaGenerator schemas) {
        this.schemas = schemas;
    }

    static void repair(final JsonObject document, final EffectiveModelContext models) {
        final var components = document.getAsJsonObject("components").getAsJsonObject("schemas");
        models.getModules().forEach(module -> SchemaTreeNode.roots(models, module.getName()).findFirst()
            .filter(SchemaTreeNode::isOfMplste)
            .ifPresent(root -> components.keySet().removeIf(name -> name.startsWith(module.getName() + "_"))));
        final var others = new ForeignSchemaRepair(components);
        final var own = new OpenApiRepair(new NodeSchemaGenerator(components));
        document.getAsJsonObject("paths").asMap().forEach((path, value) -> {
            final var item = value.getAsJsonObject();
            if (!path.contains(":")) {
                // A single module's document has the module's name as its title, and a POST to the datastore root
                final var roots =
                    SchemaTreeNode.roots(models, document.getAsJsonObject("info").get("title").getAsString()).toList();
                if (roots.stream().anyMatch(SchemaTreeNode::isOfMplste)) {
                    own.describeCreation(item, roots.stream());
                }
            }
            SchemaTreeNode.at(models, path).ifPresent(node -> {
                if (!node.isOfMplste()) {
                    others.completePath(item, node);
                } else if (node.schema() instanceof OperationDefinition) {
                    own.describeOperation(item, node.children().toList());
                } else {
                    own.describeData(item, node);
                }
            });
        });
    }

    /** The object at a path of member names. */
    static Optional<JsonObject> find(final JsonObject start, final String... names) {
        var found = Optional.of(start);
        for (var step : names) {
            found = found.map(object -> object.get(step)).filter(JsonElement::isJsonObject)
                .map(JsonElement::getAsJsonObject);
        }
        return found;
    }

    private void describeOperation(final JsonObject item, final List<SchemaTreeNode> inputAndOutput) {
        final var output = inputAndOutput.get(1);
        describe(find(item, "post", "requestBody"), "input", inputAndOutput.get(0), Extent.WHOLE);
        describe(find(item, "post", "responses", "200"), output.qualifiedName(), output, Extent.WHOLE);
    }

    private void describeData(final JsonObject item, final SchemaTreeNode node) {
        describe(find(item, "get", "responses", "200"), node.qualifiedName(), node, Extent.PARTIAL);
        describe(find(item, "put", "requestBody"), node.qualifiedName(), node, Extent.WHOLE);
        describe(find(item, "patch", "requestBody"), node.qualifiedName(), node, Extent.PARTIAL);
        describeCreation(item, node.children());
    }

    /** A POST creates one child. Like the generator, this shows the first that can be created. */
    private void describeCreation(final JsonObject item, final Stream<SchemaTreeNode> children) {
        children.filter(child -> child.isConfiguration() && child.schema() instanceof DataNodeContainer).findFirst()
            .ifPresentOrElse(
                child -> describe(find(item, "post", "requestBody"), child.qualifiedName(), child, Extent.WHOLE),
                () -> item.remove("post"));
    }

    private void describe(final Optional<JsonObject> body, final String member, final SchemaTreeNode node,
            final Extent extent) {
        body.flatMap(found -> find(found, "content")).ifPresent(content -> content.asMap().forEach((type, media) ->
            media.getAsJsonObject().add("schema",
                type.endsWith("xml") ? schemas.reference(node, extent) : schemas.message(member, node, extent))));
    }
}
