/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.body;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import com.google.common.collect.Iterables;
import io.mplste.platform.restconf.body.BodyElement.Form;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.LeafValueParser;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeWithValue;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.PathArgument;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.EmptyTypeDefinition;
import org.opendaylight.yangtools.yang.model.api.type.StringTypeDefinition;

/**
 * Decodes the elements of a body by the schema. Unlike yangtools' parsers, it names the node that is at fault.
 * Read-only nodes are left out, so that what was read can be written back.
 */
public final class BodyDecoder {
    private BodyDecoder() {
    }

    /** The body of a request that holds its target itself, as that of a PUT does. */
    public static NormalizedNode decodeTarget(final SchemaResource target, final List<BodyElement> body)
            throws RestconfException {
        if (body.isEmpty() || !body.stream().allMatch(element -> target.isNamed(element.module(), element.name()))) {
            throw RestconfException.badRequest(ErrorTag.MALFORMED_MESSAGE,
                "The body must hold '" + target.module() + ":" + target.name() + "' and nothing else").at(target);
        }
        if (!target.isEntry()) {
            return decode(target, body);
        }
        final var entries = DataTreeEditor.children(decode(target.parent(), body));
        if (entries.size() != 1 || !Iterables.getOnlyElement(entries).name().equals(target.step())) {
            throw invalidValue("The body must hold the " + target + ", which the path names, and no other").at(target);
        }
        return Iterables.getOnlyElement(entries);
    }

    /** Decodes a resource from all the elements that name it. Only a list or leaf-list may have several. */
    public static NormalizedNode decode(final SchemaResource resource, final List<BodyElement> elements)
            throws RestconfException {
        if (resource.isCollection()) {
            return decodeEntries(resource, elements);
        } else if (elements.size() > 1) {
            throw duplicate(resource);
        }
        final var element = elements.get(0);
        return resource.schema() instanceof LeafSchemaNode
            ? ImmutableNodes.leafNode(resource.schema().getQName(), valueOf(resource, element))
            : decodeObject(resource, element);
    }

    public static SchemaResource resourceOf(final SchemaResource parent, final BodyElement element)
            throws RestconfException {
        final var module = element.module();
        return parent.find(module, element.name()).orElseThrow(() -> RestconfException.badRequest(
            ErrorTag.UNKNOWN_ELEMENT, "The schema has no node "
                + RestconfException.quote((module == null ? "" : module + ":") + element.name())
                + (parent.isRoot() ? "" : " in the " + parent)).at(parent));
    }

    private static NormalizedNode decodeObject(final SchemaResource resource, final BodyElement element)
            throws RestconfException {
        if (!element.isObject() || !(resource.schema() instanceof DataNodeContainer)) {
            throw invalidValue("The " + resource + " must be an object").at(resource);
        }
        final var resources = new HashMap<QName, SchemaResource>();
        final var elements = new LinkedHashMap<QName, List<BodyElement>>();
        for (var child : element.children()) {
            final var childResource = resourceOf(resource, child);
            if (childResource.isReadOnly()) {
                checkNames(childResource, child);
            } else if (child.form() != Form.EMPTY_ARRAY || !childResource.isCollection()) {
                resources.putIfAbsent(childResource.schema().getQName(), childResource);
                elements.computeIfAbsent(childResource.schema().getQName(), name -> new ArrayList<>()).add(child);
            }
        }
        final var children = new LinkedHashMap<PathArgument, NormalizedNode>();
        for (var named : elements.entrySet()) {
            var childResource = resources.get(named.getKey());
            var child = decode(childResource, named.getValue());
            while (childResource.parent() != resource) {
                childResource = childResource.parent();
                child = DataTreeEditor.build(childResource, List.of(child));
            }
            children.put(child.name(), DataTreeEditor.merge(childResource, children.get(child.name()), child));
        }
        return DataTreeEditor.build(resource, children.values());
    }

    /** A misspelt node is an error even where it would be left out. */
    private static void checkNames(final SchemaResource resource, final BodyElement element) throws RestconfException {
        for (var child : element.children()) {
            checkNames(resourceOf(resource, child), child);
        }
    }

    private static NormalizedNode decodeEntries(final SchemaResource list, final List<BodyElement> elements)
            throws RestconfException {
        final var entries = new ArrayList<NormalizedNode>();
        final var seen = new HashSet<PathArgument>();
        for (var element : elements) {
            if (element.form() == Form.EMPTY_ARRAY) {
                continue;
            }
            final var entry = list.child(stepOf(list, element));
            if (!entry.isEntry() || seen.add(entry.step())) {
                entries.add(entry.step() instanceof NodeWithValue<?> value ? ImmutableNodes.leafSetEntry(value)
                    : decodeObject(entry, element));
            } else if (!allowsDuplicates(list)) {
                throw duplicate(entry);
            }
        }
        return DataTreeEditor.build(list, entries);
    }

    /** Whether it is an unordered leaf-list in an RPC's input, where YANG allows repeated values. */
    private static boolean allowsDuplicates(final SchemaResource list) {
        return list.schema() instanceof LeafListSchemaNode && !list.isUserOrdered()
            && list.isInput() && list.ancestry().stream().noneMatch(SchemaResource::isEntry);
    }

    private static PathArgument stepOf(final SchemaResource list, final BodyElement element) throws RestconfException {
        final var name = list.schema().getQName();
        if (!(list.schema() instanceof ListSchemaNode schema)) {
            return new NodeWithValue<>(name, valueOf(list, element));
        }
        final var values = new LinkedHashMap<QName, Object>();
        for (var key : list.keys()) {
            final var leaf = list.below(schema.getDataChildByName(key));
            final var given = element.childrenNamed(leaf.name());
            if (given.isEmpty()) {
                throw RestconfException.badRequest(ErrorTag.MISSING_ELEMENT,
                    "An entry of '" + list.name() + "' has no " + leaf.name() + ", which is its key").at(leaf);
            }
            values.put(key, valueOf(leaf, given.get(0)));
        }
        return values.isEmpty() ? list.step() : NodeIdentifierWithPredicates.of(name, values);
    }

    private static Object valueOf(final SchemaResource leaf, final BodyElement element) throws RestconfException {
        final var type = ((TypedDataSchemaNode) leaf.schema()).getType();
        if (!element.isValue() && !(element.form() == Form.NULL && type instanceof EmptyTypeDefinition)) {
            throw invalidValue("The " + leaf + " needs a plain value").at(leaf);
        }
        // XML may be indented, but in a string the spaces count
        return LeafValueParser.parse(leaf, element.form() == Form.XML_TEXT && !(type instanceof StringTypeDefinition)
            ? element.text().trim() : element.text());
    }

    private static RestconfException duplicate(final SchemaResource resource) {
        final var parent = resource.dataParent();
        return RestconfException.badRequest(ErrorTag.BAD_ELEMENT,
            "The " + (parent.isEntry() ? parent : "request") + " has the " + resource + " twice").at(resource);
    }
}
