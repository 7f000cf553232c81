/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.restconf.server.api.DatabindContext;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.UnresolvedQName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeWithValue;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.PathArgument;
import org.opendaylight.yangtools.yang.model.api.ChoiceSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraintAware;
import org.opendaylight.yangtools.yang.model.api.InputSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.RpcDefinition;
import org.opendaylight.yangtools.yang.model.api.SchemaContext;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;

/**
 * A node's location in the datastore or in an RPC, with its schema. As in MD-SAL's paths, a whole list and a choice are
 * resources too.
 */
public final class SchemaResource {
    private static final String OWN_PREFIX = "mplste-";

    private final DatabindContext databind;
    private final @Nullable SchemaResource parent;
    private final DataSchemaNode schema;
    private final PathArgument step;

    private SchemaResource(final DatabindContext databind, final @Nullable SchemaResource parent,
            final DataSchemaNode schema, final PathArgument step) {
        this.databind = databind;
        this.parent = parent;
        this.schema = schema;
        this.step = step;
    }

    public static SchemaResource root(final DatabindContext databind) {
        final var model = databind.modelContext();
        return new SchemaResource(databind, null, model, new NodeIdentifier(SchemaContext.NAME));
    }

    /** Whether a module's name, or a path that starts with one, is this project's. */
    public static boolean isOwn(final String module) {
        return module.startsWith(OWN_PREFIX);
    }

    public DatabindContext databind() {
        return databind;
    }

    public DataSchemaNode schema() {
        return schema;
    }

    public PathArgument step() {
        return step;
    }

    public String name() {
        return schema.getQName().getLocalName();
    }

    public String module() {
        return databind.modelContext().getModuleStatement(schema.getQName().getModule()).argument().getLocalName();
    }

    public boolean isRoot() {
        return parent == null;
    }

    public SchemaResource parent() {
        return requireNonNull(parent);
    }

    /** The nearest ancestor that appears in a body. */
    public SchemaResource dataParent() {
        final var above = parent();
        return above.isTransparent() ? above.dataParent() : above;
    }

    /** One entry of a keyed list or a leaf-list. */
    public boolean isEntry() {
        return !(step instanceof NodeIdentifier);
    }

    /** A list or leaf-list as a whole. */
    public boolean isCollection() {
        return schema instanceof ElementCountConstraintAware && !isEntry() && parent().schema != schema;
    }

    /** Whether it has no element of its own in a body, so that only its children appear. */
    public boolean isTransparent() {
        return isCollection() || schema instanceof ChoiceSchemaNode;
    }

    /** Whether it exists only while it has children, as a list, a choice or a non-presence container does. */
    public boolean isStructural() {
        return isTransparent() || schema instanceof ContainerSchemaNode container && !container.isPresenceContainer();
    }

    public boolean isUserOrdered() {
        return schema instanceof ListSchemaNode list && list.isUserOrdered()
            || schema instanceof LeafListSchemaNode leafList && leafList.isUserOrdered();
    }

    public boolean isReadOnly() {
        return !schema.effectiveConfig().orElse(true);
    }

    public boolean isInput() {
        return !isRoot() && (schema instanceof InputSchemaNode || parent().isInput());
    }

    public List<QName> keys() {
        return schema instanceof ListSchemaNode list ? list.getKeyDefinition() : List.of();
    }

    /** The resources from the top down to this one, without the root. */
    public List<SchemaResource> ancestry() {
        final var ancestry = new ArrayDeque<SchemaResource>();
        for (var resource = this; !resource.isRoot(); resource = resource.parent()) {
            ancestry.push(resource);
        }
        return List.copyOf(ancestry);
    }

    public YangInstanceIdentifier path() {
        return isRoot() ? YangInstanceIdentifier.of() : parent().path().node(step);
    }

    public SchemaResource rpc(final RpcDefinition rpc) {
        return below(rpc.toContainerLike());
    }

    public SchemaResource below(final DataSchemaNode child) {
        return new SchemaResource(databind, this, child, new NodeIdentifier(child.getQName()));
    }

    /** The resource of a child node, which must be valid by the schema. */
    public SchemaResource child(final PathArgument childStep) {
        if (isCollection()) {
            return new SchemaResource(databind, this, schema, childStep);
        }
        final var name = childStep.getNodeType();
        return below(schema instanceof ChoiceSchemaNode choice ? choice.findDataSchemaChild(name).orElseThrow()
            : ((DataNodeContainer) schema).getDataChildByName(name));
    }

    /** The child that a client names. Without a module, one of this node's own module comes first. */
    public Optional<SchemaResource> find(final @Nullable String module, final String name) {
        final var local = UnresolvedQName.tryLocalName(name);
        if (local == null) {
            return Optional.empty();
        }
        if (module == null) {
            final var direct = schema instanceof DataNodeContainer container
                ? container.dataChildByName(local.bindTo(schema.getQName().getModule())) : null;
            if (direct != null && !(direct instanceof ChoiceSchemaNode)) {
                return Optional.of(below(direct));
            }
        }
        return dataChildren().filter(child -> child.isNamed(module, name)).findFirst();
    }

    /** The module may also be given by its prefix, which OpenDaylight accepts too. */
    public boolean isNamed(final @Nullable String module, final String name) {
        return name().equals(name) && (module == null || module().equals(module) || databind.modelContext()
            .findModule(schema.getQName().getModule()).orElseThrow().getPrefix().equals(module));
    }

    /** The resources of all children that the schema allows, looking through choices. */
    public Stream<SchemaResource> dataChildren() {
        final Stream<? extends DataSchemaNode> children;
        if (schema instanceof ChoiceSchemaNode choice) {
            children = choice.getCases().stream().flatMap(branch -> branch.getChildNodes().stream());
        } else {
            children = schema instanceof DataNodeContainer container ? container.getChildNodes().stream() : Stream.of();
        }
        return children.map(this::below)
            .flatMap(child -> child.schema instanceof ChoiceSchemaNode ? child.dataChildren() : Stream.of(child));
    }

    /** This location in the form that yangtools' codecs take. */
    public SchemaInferenceStack toStack() {
        final var stack = SchemaInferenceStack.of(databind.modelContext());
        for (var resource : ancestry()) {
            if (resource.parent().schema != resource.schema && !(resource.schema instanceof ChoiceSchemaNode)) {
                if (resource.parent().isRoot()) {
                    stack.enterSchemaTree(resource.schema.getQName());
                } else {
                    stack.enterDataTree(resource.schema.getQName());
                }
            }
        }
        return stack;
    }

    /** Its name for a message, such as {@code device 'r1'}. */
    @Override
    public String toString() {
        if (step instanceof NodeIdentifierWithPredicates entry) {
            return name() + " " + RestconfException.quote(Joiner.on(',').join(entry.values()));
        }
        return step instanceof NodeWithValue<?> entry ? name() + " " + RestconfException.quote(entry.getValue())
            : "node '" + name() + "'";
    }
}
