/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.model.api.ActionNodeContainer;
import org.opendaylight.yangtools.yang.model.api.ChoiceSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.Module;
import org.opendaylight.yangtools.yang.model.api.OperationDefinition;
import org.opendaylight.yangtools.yang.model.api.SchemaNode;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;

/**
 * A YANG node at one position in the schema tree. The position matters, since yangtools shares one object among all
 * uses of a grouping.
 *
 * @param path the path from the root, with choices and cases
 * @param member its name in the JSON object of its parent (RFC 7951, section 4)
 * @param component the name of its schema in an OpenAPI document
 * @param choice the innermost choice between it and its parent
 * @param isConfiguration false for state, and for all that belongs to an operation
 */
record SchemaTreeNode(EffectiveModelContext models, SchemaNode schema, List<QName> path, String member,
        String component, Optional<String> choice, boolean isConfiguration) {
    /** The data nodes and RPCs at the top of a module, those of its latest revision first. */
    static Stream<SchemaTreeNode> roots(final EffectiveModelContext models, final String module) {
        return models.findModules(module).stream()
            .flatMap(found -> Stream.<SchemaNode>concat(found.getChildNodes().stream(), found.getRpcs().stream()))
            .map(node -> new SchemaTreeNode(models, node, List.of(node.getQName()),
                module + ":" + node.getQName().getLocalName(), module + "_" + node.getQName().getLocalName(),
                Optional.empty(), isWritable(node)));
    }

    /** The node of an OpenAPI path, such as {@code /rests/data/mplste-devices:devices/device={name}}. */
    static Optional<SchemaTreeNode> at(final EffectiveModelContext models, final String path) {
        final var steps = Splitter.on('/').splitToStream(path.replaceAll("=[^/]*", ""))
            .dropWhile(step -> !step.contains(":")).toList();
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        final var top = steps.get(0);
        var node = roots(models, top.substring(0, top.indexOf(':'))).filter(root -> root.member.equals(top))
            .findFirst();
        for (var step : steps.subList(1, steps.size())) {
            node = node.flatMap(parent -> parent.children().filter(child -> child.member.equals(step)).findFirst());
        }
        return node;
    }

    /** Its data nodes and actions, with those of all cases of its choices; or an operation's input and output. */
    Stream<SchemaTreeNode> children() {
        return below(schema, path, Optional.empty());
    }

    String localName() {
        return schema.getQName().getLocalName();
    }

    /** Its name at the top of a message. */
    String qualifiedName() {
        return moduleOf(schema) + ":" + localName();
    }

    boolean isOfMplste() {
        return schema.getQName().getNamespace().toString().startsWith("urn:mplste:");
    }

    SchemaInferenceStack stack() {
        return SchemaInferenceStack.of(models, SchemaNodeIdentifier.Absolute.of(path));
    }

    private Stream<SchemaTreeNode> below(final SchemaNode parent, final List<QName> steps,
            final Optional<String> within) {
        return declaredIn(parent).flatMap(child -> {
            final var childSteps = append(steps, child);
            if (child instanceof ChoiceSchemaNode branching) {
                return branching.getCases().stream().flatMap(branch ->
                    below(branch, append(childSteps, branch), Optional.of(child.getQName().getLocalName())));
            }
            final var local = child.getQName().getLocalName();
            final var name = child.getQName().getModule().equals(schema.getQName().getModule()) ? local
                : moduleOf(child) + ":" + local;
            return Stream.of(new SchemaTreeNode(models, child, childSteps, name,
                component + "_" + name.replace(':', '.'), within, isConfiguration && isWritable(child)));
        });
    }

    private String moduleOf(final SchemaNode node) {
        return models.findModule(node.getQName().getModule()).map(Module::getName).orElseThrow();
    }

    private static boolean isWritable(final SchemaNode node) {
        return node instanceof DataSchemaNode data && data.effectiveConfig().orElse(true);
    }

    private static Stream<SchemaNode> declaredIn(final SchemaNode parent) {
        if (parent instanceof OperationDefinition operation) {
            return Stream.of(operation.getInput(), operation.getOutput());
        }
        return Stream.concat(
            parent instanceof DataNodeContainer data ? data.getChildNodes().stream() : Stream.empty(),
            parent instanceof ActionNodeContainer actions ? actions.getActions().stream() : Stream.empty());
    }

    private static List<QName> append(final List<QName> steps, final SchemaNode node) {
        return ImmutableList.<QName>builder().addAll(steps).add(node.getQName()).build();
    }
}
