/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import com.google.common.primitives.Ints;
import io.mplste.platform.restconf.edit.DatastoreAccess;
import io.mplste.platform.restconf.http.DataReplyWriter;
import io.mplste.platform.restconf.http.DataReplyWriter.Defaults;
import io.mplste.platform.restconf.http.EntityTagGenerator;
import io.mplste.platform.restconf.http.FieldSelection;
import io.mplste.platform.restconf.http.RestconfExchange;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;

/** GET and HEAD of data (RFC 8040, sections 4.2, 4.3 and 4.8). */
final class DataReadHandler {
    private static final int MAX_DEPTH = 65_535;

    private final DatastoreAccess datastore;

    DataReadHandler(final DatastoreAccess datastore) {
        this.datastore = datastore;
    }

    void handle(final RestconfExchange exchange, final SchemaResource target) throws RestconfException, IOException {
        final var parameters = exchange.parameters("content", "depth", "fields", "with-defaults");
        final var content = RestconfExchange.oneOf(parameters, "content", "all", "config", "nonconfig");
        final var writer = writerFor(target, parameters);
        exchange.checkAcceptable();

        final var config = "nonconfig".equals(content) || target.isReadOnly() ? null
            : datastore.read(LogicalDatastoreType.CONFIGURATION, target);
        final var state = "config".equals(content) ? null : datastore.read(LogicalDatastoreType.OPERATIONAL, target);
        final var node = config == null ? state : DataTreeEditor.merge(target, state, config);
        if (node == null) {
            throw RestconfException.absent(target);
        } else if (target.isCollection() && exchange.replyEncoding() == BodyEncoding.XML
                && DataTreeEditor.children(node).size() > 1) {
            throw invalidValue("An XML document cannot hold several entries of " + target.name()).at(target);
        }

        final var tags = config == null ? Map.<BodyEncoding, String>of() : EntityTagGenerator.of(config);
        final var tag = Optional.ofNullable(tags.get(exchange.replyEncoding()));
        final var preconditions = exchange.preconditions();
        preconditions.checkUnchanged(true, tags.values());
        final var response = exchange.response();
        response.setHeader("Cache-Control", "no-cache");
        tag.ifPresent(value -> response.setHeader("ETag", value));
        // The tag does not cover state, so only a reply without state can be "not modified"
        if (preconditions.isNotModified(tag.filter(value -> "config".equals(content)).stream().toList())) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            writer.write(target, node, exchange);
        }
    }

    private static DataReplyWriter writerFor(final SchemaResource target, final Map<String, String> parameters)
            throws RestconfException {
        final var depthText = parameters.getOrDefault("depth", "unbounded");
        final var depth = "unbounded".equals(depthText) ? Integer.valueOf(MAX_DEPTH) : Ints.tryParse(depthText);
        if (depth == null || depth < 1 || depth > MAX_DEPTH) {
            throw invalidValue("The parameter 'depth' must be unbounded, or a number from 1 to " + MAX_DEPTH);
        }
        final var fields = parameters.get("fields");
        final var defaults = RestconfExchange.oneOf(parameters, "with-defaults", "explicit", "trim", "report-all");
        return new DataReplyWriter(fields == null ? FieldSelection.all() : FieldSelection.parse(target, fields), depth,
            Defaults.valueOf(defaults.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
}
