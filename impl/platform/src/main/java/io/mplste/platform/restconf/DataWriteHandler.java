/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import io.mplste.platform.restconf.body.BodyDecoder;
import io.mplste.platform.restconf.body.BodyElement;
import io.mplste.platform.restconf.edit.DataEdit;
import io.mplste.platform.restconf.edit.DataEdit.Operation;
import io.mplste.platform.restconf.edit.DataEdit.Position;
import io.mplste.platform.restconf.edit.DatastoreAccess;
import io.mplste.platform.restconf.edit.WriteRequest;
import io.mplste.platform.restconf.edit.YangPatch;
import io.mplste.platform.restconf.http.RestconfExchange;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** POST, PUT, PATCH and DELETE of data (RFC 8040, sections 4.4 to 4.7). */
final class DataWriteHandler {
    /** The web server fails a reply whose headers have more than 8 KiB. */
    private static final int MAX_LOCATION_LENGTH = 7000;

    private final DatastoreAccess datastore;

    DataWriteHandler(final DatastoreAccess datastore) {
        this.datastore = datastore;
    }

    void handle(final RestconfExchange exchange, final SchemaResource target, final List<BodyElement> body)
            throws RestconfException, IOException {
        final var method = exchange.method();
        // Clients such as Ansible write to the URL that they read, with its content=config
        final var parameters = "PUT".equals(method) || "POST".equals(method)
            ? exchange.parameters("content", "insert", "point") : exchange.parameters("content");
        RestconfExchange.oneOf(parameters, "content", "config");
        DataEdit.checkWritable(target);

        final var response = exchange.response();
        switch (method) {
            case "DELETE" -> {
                write(exchange, target, List.of(DataEdit.plain(Operation.DELETE, target, null)));
                response.setStatus(HttpServletResponse.SC_NO_CONTENT);
            }
            case "PUT" -> {
                final var edit = new DataEdit("", Operation.REPLACE, target, BodyDecoder.decodeTarget(target, body),
                    positionOf(target, parameters));
                response.setStatus(write(exchange, target, List.of(edit)) ? HttpServletResponse.SC_NO_CONTENT
                    : HttpServletResponse.SC_CREATED);
            }
            case "POST" -> {
                final var edits = creations(target, body, parameters);
                final var request = exchange.request();
                final var url = request.getRequestURL();
                final var location = url.substring(0, url.length() - request.getRequestURI().length())
                    + request.getContextPath() + "/data" + ResourcePathCodec.toUrl(edits.get(0).target());
                if (location.length() > MAX_LOCATION_LENGTH) {
                    throw invalidValue("The key is too long for a URL");
                }
                write(exchange, target, edits);
                response.setHeader("Location", location);
                response.setStatus(HttpServletResponse.SC_CREATED);
            }
            default -> patch(exchange, target, body);
        }
    }

    private void patch(final RestconfExchange exchange, final SchemaResource target, final List<BodyElement> body)
            throws RestconfException, IOException {
        if (!exchange.isYangPatch()) {
            write(exchange, target, target.isRoot() ? mergesAtRoot(target, body)
                : List.of(DataEdit.plain(Operation.MERGE, target, BodyDecoder.decodeTarget(target, body))));
            return;
        }
        exchange.checkAcceptable();
        final var patch = YangPatch.of(body);
        try {
            write(exchange, target, patch.edits(target));
        } catch (RestconfException e) {
            patch.failure(e).send(exchange, e.status());
            return;
        }
        patch.success().send(exchange, HttpServletResponse.SC_OK);
    }

    private boolean write(final RestconfExchange exchange, final SchemaResource target, final List<DataEdit> edits)
            throws RestconfException {
        return datastore.write(
            new WriteRequest(target, "PATCH".equals(exchange.method()), exchange.preconditions(), edits));
    }

    /** The trees in the body of a write to the datastore as a whole, which {@code data} wraps. */
    static List<BodyElement> treesIn(final List<BodyElement> body) {
        return body.size() == 1 && "data".equals(body.get(0).name()) ? body.get(0).children() : body;
    }

    private static List<DataEdit> mergesAtRoot(final SchemaResource root, final List<BodyElement> body)
            throws RestconfException {
        final var edits = new ArrayList<DataEdit>();
        for (var element : treesIn(body)) {
            final var tree = BodyDecoder.resourceOf(root, element);
            DataEdit.checkWritable(tree);
            edits.add(DataEdit.plain(Operation.MERGE, tree, BodyDecoder.decode(tree, List.of(element))));
        }
        return edits;
    }

    private static List<DataEdit> creations(final SchemaResource target, final List<BodyElement> body,
            final Map<String, String> parameters) throws RestconfException {
        if (body.isEmpty()) {
            throw RestconfException.badRequest(ErrorTag.MALFORMED_MESSAGE, "The body must hold the node to create");
        }
        final var first = body.get(0);
        if (!target.isRoot() && !target.isCollection() && target.isNamed(first.module(), first.name())
                && target.find(first.module(), first.name()).isEmpty()) {
            // Ansible posts a new node to its own URL, not to its parent's
            return List.of(new DataEdit("", Operation.CREATE, target, BodyDecoder.decodeTarget(target, body),
                positionOf(target, parameters)));
        }
        final var child = target.isCollection() ? target : BodyDecoder.resourceOf(target, first);
        DataEdit.checkWritable(child);
        final var node = BodyDecoder.decodeTarget(child, body);
        final var edits = new ArrayList<DataEdit>();
        for (var created : child.isCollection() ? DataTreeEditor.children(node) : List.of(node)) {
            final var resource = child.isCollection() ? child.child(created.name()) : child;
            edits.add(new DataEdit("", Operation.CREATE, resource, created, positionOf(resource, parameters)));
        }
        if (edits.isEmpty() || edits.size() > 1 && parameters.containsKey("insert")) {
            throw invalidValue("The body must hold one entry").at(child);
        }
        return edits;
    }

    private static @Nullable Position positionOf(final SchemaResource entry, final Map<String, String> parameters)
            throws RestconfException {
        return !parameters.containsKey("insert") && !parameters.containsKey("point") ? null
            : Position.parse(entry, parameters.getOrDefault("insert", "last"), parameters.get("point"),
                SchemaResource.root(entry.databind()));
    }
}
