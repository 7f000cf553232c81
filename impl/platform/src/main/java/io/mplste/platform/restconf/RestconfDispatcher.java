/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.mplste.platform.restconf.body.BodyElement;
import io.mplste.platform.restconf.edit.DatastoreAccess;
import io.mplste.platform.restconf.edit.YangPatch;
import io.mplste.platform.restconf.http.ReplyDocument;
import io.mplste.platform.restconf.http.RestconfExchange;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import io.mplste.platform.servlet.AaaAuthenticator;
import io.mplste.platform.servlet.BufferedRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.servlet.FilterChain;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.aaa.web.WebContextSecurer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.restconf.server.spi.DatabindProvider;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Revision;
import org.opendaylight.yangtools.yang.model.api.RpcDefinition;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Answers the RESTCONF requests for mplste's modules, and passes all others on to OpenDaylight unchanged. */
@Component(service = RestconfDispatcher.class)
public final class RestconfDispatcher {
    private static final Pattern RESOURCE = Pattern.compile("/*([^/]*)/*(.*)", Pattern.DOTALL);
    private static final Pattern OWN_TOPOLOGY = Pattern.compile("network-topology:network-topology/topology=mplste-.*");
    private static final Set<String> OTHER_RESOURCES = Set.of("data", "operations", "modules", "yang-library-version");
    private static final List<String> READS = List.of("GET", "HEAD");
    private static final List<String> WRITES_AT_ROOT = List.of("POST", "PUT", "PATCH");
    private static final List<String> ALL_METHODS = List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE");

    /** What is done once the request is authenticated. */
    @FunctionalInterface
    private interface Action {
        void run() throws RestconfException, IOException;
    }

    private final DatabindProvider schemas;
    private final AaaAuthenticator authenticator;
    private final DataReadHandler reads;
    private final DataWriteHandler writes;
    private final OperationHandler operations;

    @Activate
    public RestconfDispatcher(@Reference final DatabindProvider schemas, @Reference final WebContextSecurer securer,
            @Reference final DOMDataBroker broker, @Reference final DOMRpcService rpcs) {
        this.schemas = schemas;
        authenticator = new AaaAuthenticator(securer);
        final var datastore = new DatastoreAccess(broker);
        reads = new DataReadHandler(datastore);
        writes = new DataWriteHandler(datastore);
        operations = new OperationHandler(rpcs);
    }

    /** Whether the URL names mplste's data or RPCs, which must not be passed to OpenDaylight's server. */
    public static boolean namesOwnModule(final HttpServletRequest request) {
        return SchemaResource.isOwn(split(request.getPathInfo()).get(1));
    }

    /** Lets the request set {@code commit} in the input of an RPC, with which it changes the network. */
    public static void allowCommit(final HttpServletRequest request) {
        request.setAttribute(OperationHandler.MAY_COMMIT, true);
    }

    /** Answers a request or passes it on. The caller has bounded its size, and checked the role of a write. */
    public void dispatch(final HttpServletRequest request, final HttpServletResponse response,
            final FilterChain chain) throws IOException, ServletException {
        final var exchange = new RestconfExchange(request, response);
        final var root = SchemaResource.root(schemas.currentDatabind());
        final var parts = split(request.getPathInfo());
        final var resource = parts.get(0);
        final var below = parts.get(1);
        final boolean own = SchemaResource.isOwn(below);

        if (!request.getServletPath().isEmpty()) {
            // Another servlet, such as that of the streams
            chain.doFilter(request, response);
        } else if ("data".equals(resource) && (own || exchange.isRead() && OWN_TOPOLOGY.matcher(below).matches())) {
            authenticated(exchange, () -> serveData(exchange, root));
        } else if ("data".equals(resource) && below.isEmpty() && WRITES_AT_ROOT.contains(exchange.method())) {
            writeAtRoot(exchange, root, chain);
        } else if ("operations".equals(resource) && own) {
            serveOperation(exchange, root, below, chain);
        } else if ("modules".equals(resource) && own) {
            serveModule(exchange, root, below, chain);
        } else if (OTHER_RESOURCES.contains(resource)) {
            chain.doFilter(request, response);
        } else {
            authenticated(exchange, () -> serveApiRoot(exchange, root, resource));
        }
    }

    private void authenticated(final RestconfExchange exchange, final Action action)
            throws IOException, ServletException {
        authenticator.authenticate(exchange.request(), exchange.response(), (request, response) -> {
            try {
                action.run();
            } catch (RestconfException e) {
                exchange.send(e);
            }
        });
    }

    private void refuse(final RestconfExchange exchange, final RestconfException error)
            throws IOException, ServletException {
        authenticated(exchange, () -> exchange.send(error));
    }

    private void serveData(final RestconfExchange exchange, final SchemaResource root)
            throws RestconfException, IOException {
        // Keys are split before they are decoded, so the path is taken as it was sent
        final var request = exchange.request();
        final var sent = split(request.getRequestURI().substring(request.getContextPath().length())).get(1);
        final var target = ResourcePathCodec.resolve(root, sent, HttpServletResponse.SC_NOT_FOUND);
        if (!exchange.checkMethod(target.isReadOnly() && "OPTIONS".equals(exchange.method()) ? READS : ALL_METHODS)) {
            return;
        }
        if (exchange.isRead()) {
            reads.handle(exchange, target);
        } else {
            writes.handle(exchange, target,
                "DELETE".equals(exchange.method()) ? List.of() : exchange.parse(exchange.readBody(), root));
        }
    }

    /** Handles a write to the datastore root, where only the body tells which module it is for. */
    private void writeAtRoot(final RestconfExchange exchange, final SchemaResource root, final FilterChain chain)
            throws IOException, ServletException {
        final var bytes = exchange.readBody();
        try {
            final var body = exchange.parse(bytes, root);
            if (holdsOwnData(exchange, root, body)) {
                authenticated(exchange, () -> {
                    // A PUT would replace every application's data
                    exchange.checkMethod(List.of("GET", "HEAD", "POST", "PATCH"));
                    writes.handle(exchange, root, body);
                });
                return;
            }
        } catch (RestconfException e) {
            if (new String(bytes, StandardCharsets.ISO_8859_1).contains("mplste")) {
                refuse(exchange, e);
                return;
            }
        }
        chain.doFilter(new BufferedRequest(exchange.request(), bytes), exchange.response());
    }

    private static boolean holdsOwnData(final RestconfExchange exchange, final SchemaResource root,
            final List<BodyElement> body) {
        if (exchange.isYangPatch()) {
            return YangPatch.targetsIn(body).map(CharMatcher.is('/')::trimLeadingFrom).anyMatch(SchemaResource::isOwn);
        }
        return DataWriteHandler.treesIn(body).stream().anyMatch(tree -> SchemaResource.isOwn(requireNonNullElse(
            tree.module(), root.find(null, tree.name()).map(SchemaResource::module).orElse(""))));
    }

    private void serveOperation(final RestconfExchange exchange, final SchemaResource root, final String name,
            final FilterChain chain) throws IOException, ServletException {
        final RpcDefinition rpc;
        try {
            rpc = OperationHandler.find(root, name);
        } catch (RestconfException e) {
            refuse(exchange, e);
            return;
        }
        if (exchange.isRead()) {
            chain.doFilter(exchange.request(), exchange.response());
        } else {
            authenticated(exchange, () -> {
                if (exchange.checkMethod(List.of("POST"))) {
                    operations.handle(exchange, root, rpc);
                }
            });
        }
    }

    /** OpenDaylight serves a module's text, but answers 500 unless the name and the revision are right. */
    private void serveModule(final RestconfExchange exchange, final SchemaResource root, final String name,
            final FilterChain chain) throws IOException, ServletException {
        final var queries = root.databind().modelContext().findModules(name).stream()
            .map(module -> "revision=" + module.getRevision().map(Revision::toString).orElse("")).toList();
        if (queries.contains(Strings.nullToEmpty(exchange.request().getQueryString()))) {
            chain.doFilter(exchange.request(), exchange.response());
        } else {
            refuse(exchange, new RestconfException(HttpServletResponse.SC_NOT_FOUND, ErrorTag.INVALID_VALUE,
                queries.isEmpty() ? "There is no module " + RestconfException.quote(name)
                    : "The text of this module is at ?" + queries.get(0)));
        }
    }

    /** RFC 8040, section 3.3. */
    private static void serveApiRoot(final RestconfExchange exchange, final SchemaResource root, final String resource)
            throws RestconfException, IOException {
        if (!resource.isEmpty()) {
            throw new RestconfException(HttpServletResponse.SC_NOT_FOUND, ErrorTag.INVALID_VALUE,
                "There is no resource " + RestconfException.quote(resource));
        }
        if (exchange.checkMethod(READS)) {
            exchange.parameters();
            exchange.checkAcceptable();
            final var content = new LinkedHashMap<String, Object>();
            content.put("data", Map.of());
            content.put("operations", Map.of());
            root.databind().modelContext().findModules("ietf-yang-library").stream().findFirst()
                .flatMap(module -> module.getRevision())
                .ifPresent(revision -> content.put("yang-library-version", revision));
            new ReplyDocument("ietf-restconf:restconf", ReplyDocument.RESTCONF_NAMESPACE, content)
                .send(exchange, HttpServletResponse.SC_OK);
        }
    }

    /** The first segment of a path, and the rest. */
    private static List<String> split(final @Nullable String path) {
        final var matcher = RESOURCE.matcher(Strings.nullToEmpty(path));
        return matcher.matches() ? List.of(matcher.group(1), matcher.group(2)) : List.of("", "");
    }
}
