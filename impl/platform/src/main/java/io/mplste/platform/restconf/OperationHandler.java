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
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.platform.restconf.body.BodyDecoder;
import io.mplste.platform.restconf.http.DataReplyWriter;
import io.mplste.platform.restconf.http.RestconfExchange;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaConstraintValidator;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.IOException;
import java.util.List;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.mdsal.dom.api.DOMRpcImplementationNotAvailableException;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.restconf.nb.rfc8040.ErrorTagMapping;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.model.api.RpcDefinition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls an RPC once its input fits the schema (RFC 8040, section 3.6). No thread waits for the result. */
final class OperationHandler {
    static final String MAY_COMMIT = OperationHandler.class.getName() + ".mayCommit";
    private static final Logger LOG = LoggerFactory.getLogger(OperationHandler.class);

    private final DOMRpcService rpcs;

    OperationHandler(final DOMRpcService rpcs) {
        this.rpcs = rpcs;
    }

    static RpcDefinition find(final SchemaResource root, final String path) throws RestconfException {
        final var name = CharMatcher.is('/').trimFrom(path);
        return root.databind().modelContext().getOperations().stream()
            .filter(rpc -> name.endsWith(rpc.getQName().getLocalName())
                && name.equals(root.rpc(rpc).module() + ":" + rpc.getQName().getLocalName()))
            .findFirst().orElseThrow(() -> new RestconfException(HttpServletResponse.SC_NOT_FOUND,
                ErrorTag.INVALID_VALUE, "There is no RPC " + RestconfException.quote(name)));
    }

    void handle(final RestconfExchange exchange, final SchemaResource root, final RpcDefinition rpc)
            throws RestconfException, IOException {
        exchange.parameters();
        exchange.checkAcceptable();
        // An RPC has no entity tag, so a call that names one must not run
        exchange.preconditions().checkUnchanged(true, List.of());
        final var input = root.rpc(rpc).below(rpc.getInput());
        final var body = exchange.parse(exchange.readBody(), root);
        final var node = (ContainerNode) (body.isEmpty() ? DataTreeEditor.build(input, List.of())
            : BodyDecoder.decodeTarget(input, body));
        SchemaConstraintValidator.check(input, null, node);
        final var commit = node.childByArg(new NodeIdentifier(QName.create(rpc.getQName(), "commit")));
        if (commit != null && Boolean.TRUE.equals(commit.body())
                && exchange.request().getAttribute(MAY_COMMIT) == null) {
            throw new RestconfException(HttpServletResponse.SC_FORBIDDEN, ErrorTag.ACCESS_DENIED,
                "This login is read-only: commit needs the admin role");
        }

        final var call = CompletableFutures.toCompletable(rpcs.invokeRpc(rpc.getQName(), node));
        final var context = exchange.request().startAsync();
        context.setTimeout(0);
        call.whenComplete((result, failure) -> context.start(() -> {
            try {
                if (failure == null) {
                    reply(exchange, input.parent().below(rpc.getOutput()), result);
                } else {
                    exchange.send(errorOf(failure));
                }
            } catch (IOException e) {
                LOG.debug("The caller of {} has gone", rpc.getQName(), e);
            } finally {
                context.complete();
            }
        }));
    }

    private static void reply(final RestconfExchange exchange, final SchemaResource output, final DOMRpcResult result)
            throws IOException {
        final var value = result.value();
        if (!result.errors().isEmpty()) {
            final var error = result.errors().iterator().next();
            final var tag = requireNonNullElse(error.getTag(), ErrorTag.OPERATION_FAILED);
            exchange.send(new RestconfException(ErrorTagMapping.RFC8040.statusOf(tag).code(), tag, error.getMessage())
                .fromApplication());
        } else if (value == null || value.isEmpty()) {
            exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
        } else {
            DataReplyWriter.ofAll().write(output, value, exchange);
        }
    }

    private static RestconfException errorOf(final Throwable failure) {
        if (failure instanceof DOMRpcImplementationNotAvailableException) {
            return new RestconfException(HttpServletResponse.SC_SERVICE_UNAVAILABLE, ErrorTag.OPERATION_FAILED,
                "The controller is starting or stopping");
        }
        LOG.error("An RPC failed", failure);
        return new RestconfException(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, ErrorTag.OPERATION_FAILED,
            failure.toString()).fromApplication();
    }
}
