/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import com.google.common.base.CharMatcher;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.restconf.api.ApiPath;
import org.opendaylight.restconf.api.ApiPath.ListInstance;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeWithValue;
import org.opendaylight.yangtools.yang.model.api.ChoiceSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.InputSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;

/** Reads and writes the paths in URLs (RFC 8040, section 3.5.3), and writes those in errors. */
public final class ResourcePathCodec {
    private ResourcePathCodec() {
    }

    /** Finds what a path below a resource names. A node that the schema lacks is refused with the given status. */
    public static SchemaResource resolve(final SchemaResource base, final String path, final int statusIfUnknown)
            throws RestconfException {
        var current = base;
        for (var step : parse(path).steps()) {
            final var module = step.module();
            final var name = step.identifier().getLocalName();
            if (module == null ? current.isRoot()
                    : current.databind().modelContext().findModuleStatements(module).isEmpty()) {
                throw RestconfException.badRequest(ErrorTag.UNKNOWN_ELEMENT, module == null
                    ? "The path must start with a module's name" : "There is no module '" + module + "'");
            }
            final var found = current.isCollection() ? Optional.<SchemaResource>empty() : current.find(module, name);
            if (found.isEmpty()) {
                throw new RestconfException(statusIfUnknown, ErrorTag.INVALID_VALUE,
                    "The schema has no node " + RestconfException.quote(name) + " here").at(current);
            }
            current = withKeys(found.orElseThrow(), step instanceof ListInstance entry ? entry.keyValues() : List.of());
        }
        return current;
    }

    private static ApiPath parse(final String path) throws RestconfException {
        try {
            return ApiPath.parseUrl(CharMatcher.is('/').trimFrom(path));
        } catch (ParseException | IllegalArgumentException e) {
            throw RestconfException.badRequest(ErrorTag.MALFORMED_MESSAGE,
                "The path " + RestconfException.quote(path) + " is malformed: " + e.getMessage(), e);
        }
    }

    /** The entry of a list or leaf-list that has these keys, or this value. */
    private static SchemaResource withKeys(final SchemaResource list, final List<String> texts)
            throws RestconfException {
        final var name = list.schema().getQName();
        if (list.schema() instanceof LeafListSchemaNode && texts.size() == 1) {
            return list.child(new NodeWithValue<>(name, LeafValueParser.parse(list, texts.get(0))));
        }
        final var keys = list.keys();
        if (keys.size() != texts.size()) {
            throw RestconfException.badRequest(
                keys.size() > texts.size() ? ErrorTag.MISSING_ATTRIBUTE : ErrorTag.UNKNOWN_ATTRIBUTE,
                "The path gives " + texts.size() + " keys for the " + list + ", which has " + keys.size()).at(list);
        }
        if (keys.isEmpty()) {
            return list;
        }
        final var values = new LinkedHashMap<QName, Object>();
        for (int i = 0; i < keys.size(); i++) {
            final var key = list.below(((DataNodeContainer) list.schema()).getDataChildByName(keys.get(i)));
            values.put(keys.get(i), LeafValueParser.parse(key, texts.get(i)));
        }
        return list.child(NodeIdentifierWithPredicates.of(name, values));
    }

    /** The path below {@code data/}, with a leading slash. */
    public static String toUrl(final SchemaResource resource) {
        final var url = new StringBuilder();
        var module = "";
        for (var current : visibleSteps(resource)) {
            url.append('/').append(current.module().equals(module) ? "" : current.module() + ":")
                .append(current.name());
            module = current.module();
            var separator = '=';
            for (var key : keysOf(current).values()) {
                url.append(separator).append(URLEncoder.encode(key, StandardCharsets.UTF_8).replace("+", "%20"));
                separator = ',';
            }
        }
        return url.toString();
    }

    /** An instance-identifier. JSON names a module where it changes; XML, with the same prefixes, on every node. */
    public static String toInstanceIdentifier(final SchemaResource resource, final BodyEncoding encoding) {
        final var text = new StringBuilder();
        var module = "";
        for (var current : visibleSteps(resource)) {
            final var prefix = current.module() + ":";
            text.append('/').append(encoding == BodyEncoding.JSON && current.module().equals(module) ? "" : prefix)
                .append(current.name());
            module = current.module();
            keysOf(current).forEach((key, value) -> {
                final char quote = value.contains("'") ? '"' : '\'';
                text.append('[').append(encoding == BodyEncoding.JSON || ".".equals(key) ? "" : prefix).append(key)
                    .append('=').append(quote).append(value).append(quote).append(']');
            });
        }
        return text.toString();
    }

    /** The steps that a client sees. The path of an RPC's input starts with "input" (RFC 8040, section 3.6.3). */
    private static List<SchemaResource> visibleSteps(final SchemaResource resource) {
        final var steps = new ArrayList<SchemaResource>();
        for (var current : resource.ancestry()) {
            if (current.schema() instanceof InputSchemaNode) {
                steps.clear();
            } else if (current.parent().schema() == current.schema()) {
                steps.remove(steps.size() - 1);
            }
            if (!(current.schema() instanceof ChoiceSchemaNode)) {
                steps.add(current);
            }
        }
        return steps;
    }

    private static Map<String, String> keysOf(final SchemaResource current) {
        final var keys = new LinkedHashMap<String, String>();
        if (current.step() instanceof NodeIdentifierWithPredicates entry) {
            current.keys().forEach(key -> keys.put(key.getLocalName(), String.valueOf(entry.getValue(key))));
        } else if (current.step() instanceof NodeWithValue<?> entry) {
            keys.put(".", entry.getValue().toString());
        }
        return keys;
    }
}
