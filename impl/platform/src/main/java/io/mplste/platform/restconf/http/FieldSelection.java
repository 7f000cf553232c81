/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.http;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.text.ParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.restconf.api.query.FieldsParam;
import org.opendaylight.restconf.api.query.FieldsParam.NodeSelector;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;

/** What the {@code fields} parameter selects below one node (RFC 8040, section 4.8.3). */
public final class FieldSelection {
    private final Map<QName, FieldSelection> children = new HashMap<>();
    private boolean whole;

    private FieldSelection() {
    }

    public static FieldSelection all() {
        final var selection = new FieldSelection();
        selection.whole = true;
        return selection;
    }

    public static FieldSelection parse(final SchemaResource target, final String fields) throws RestconfException {
        final var selection = new FieldSelection();
        try {
            selection.add(target, FieldsParam.parse(fields).nodeSelectors());
        } catch (ParseException e) {
            throw RestconfException.badRequest(ErrorTag.INVALID_VALUE,
                "The parameter 'fields' is malformed at offset " + e.getErrorOffset() + ": " + e.getMessage(), e);
        }
        return selection;
    }

    /** Whether all below this node is selected. */
    boolean isWhole() {
        return whole;
    }

    @Nullable FieldSelection of(final QName child) {
        return whole ? this : children.get(child);
    }

    private void add(final SchemaResource base, final List<NodeSelector> selectors) throws RestconfException {
        whole |= selectors.isEmpty();
        for (var selector : selectors) {
            var resource = base;
            var selection = this;
            for (var step : selector.path()) {
                final var name = step.identifier().getLocalName();
                final var found = resource.find(step.module(), name);
                if (found.isEmpty()) {
                    throw invalidValue(
                        "The parameter 'fields' names '" + name + "', which the " + resource + " does not have");
                }
                resource = found.orElseThrow();
                selection =
                    selection.children.computeIfAbsent(resource.schema().getQName(), key -> new FieldSelection());
            }
            selection.add(resource, selector.subSelectors());
        }
    }
}
