/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraint;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraintAware;
import org.opendaylight.yangtools.yang.model.api.MandatoryAware;

/**
 * Checks mandatory nodes and the sizes of lists. MD-SAL does not check them in an RPC's input, and in the datastore it
 * does not say where the fault is.
 */
public final class SchemaConstraintValidator {
    private SchemaConstraintValidator() {
    }

    /** Checks the parts of a node that have changed. */
    public static void check(final SchemaResource resource, final @Nullable NormalizedNode before,
            final NormalizedNode node) throws RestconfException {
        if (node == before || !(node instanceof NormalizedNodeContainer<?> container)) {
            return;
        }
        if (resource.isCollection() && container.size() > maximumOf(resource)) {
            throw tooLong(resource);
        } else if (!resource.isRoot() && !resource.isStructural()) {
            checkMandatory(resource, node);
        }
        for (var child : container.body()) {
            if (child instanceof NormalizedNodeContainer) {
                check(resource.child(child.name()), DataTreeEditor.child(before, child.name()), child);
            }
        }
    }

    public static RestconfException tooLong(final SchemaResource list) {
        return invalidValue(
            "There would be more than the limit of " + maximumOf(list) + " entries of " + list.name()).at(list);
    }

    private static int maximumOf(final SchemaResource list) {
        return limitOf(list, ElementCountConstraint::getMaxElements).orElse(Integer.MAX_VALUE);
    }

    private static void checkMandatory(final SchemaResource resource, final @Nullable NormalizedNode node)
            throws RestconfException {
        for (var schema : ((DataNodeContainer) resource.schema()).getChildNodes()) {
            final var childResource = resource.below(schema);
            if (childResource.isReadOnly()) {
                continue;
            }
            final var child = DataTreeEditor.child(node, childResource.step());
            final int minimum = limitOf(childResource, ElementCountConstraint::getMinElements).orElse(0);
            if (DataTreeEditor.children(child).size() < minimum) {
                throw RestconfException.badRequest(ErrorTag.MISSING_ELEMENT, "The " + resource + " needs at least "
                    + minimum + " entries of " + childResource.name()).at(childResource);
            } else if (schema instanceof MandatoryAware aware && aware.isMandatory() && child == null) {
                throw RestconfException.badRequest(ErrorTag.MISSING_ELEMENT, "The "
                    + (resource.isEntry() ? resource : resource.name()) + " has no " + childResource.name()
                    + ", which is mandatory").at(childResource);
            } else if (schema instanceof ContainerSchemaNode && childResource.isStructural()) {
                checkMandatory(childResource, child);
            }
        }
    }

    private static Optional<Integer> limitOf(final SchemaResource resource,
            final Function<ElementCountConstraint, @Nullable Integer> bound) {
        return resource.schema() instanceof ElementCountConstraintAware list
            ? list.getElementCountConstraint().map(bound) : Optional.empty();
    }
}
