/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.BadReplyException;
import io.mplste.snmp.NoAnswerException;
import io.mplste.snmp.SessionUnavailableException;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.UnknownContextException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** The requests of one read. Small queries share a request, which is split on an error so that a query fails alone. */
record MibRequestBatcher(SnmpSession session, Executor executor) {
    /** The bindings that answer one query, or why there are none. */
    record Response(List<VariableBinding> bindings, Optional<String> error) {
        boolean has(final int syntax) {
            return bindings.stream().anyMatch(binding -> binding.getSyntax() == syntax);
        }

        boolean hasValue() {
            return bindings.stream().anyMatch(binding -> !binding.isException());
        }
    }

    /** The first request of a read, which fails if the device is out of reach or shows nothing at all. */
    <K> CompletableFuture<Map<K, Response>> firstGet(final Map<K, List<OID>> queries) {
        return send(queries, session::get, error -> concernsDevice(error) || MibViewProbe.isAccessDenied(error))
            .thenCompose(responses -> responses.values().stream().anyMatch(Response::hasValue)
                ? CompletableFuture.completedFuture(responses)
                : MibViewProbe.require(session).thenApply(visible -> responses))
            // Some agents refuse single objects with the error that is meant for whole requests
            .exceptionallyCompose(failure -> SnmpException.find(failure).filter(MibViewProbe::isAccessDenied).isEmpty()
                ? CompletableFuture.failedFuture(failure) : MibViewProbe.require(session)
                    .thenCompose(visible -> send(queries, session::get, MibRequestBatcher::concernsDevice)));
    }

    <K> CompletableFuture<Map<K, Response>> get(final Map<K, List<OID>> queries) {
        return send(queries, session::get, SessionUnavailableException.class::isInstance);
    }

    <K> CompletableFuture<Map<K, Response>> getNext(final Map<K, List<OID>> queries) {
        return send(queries, session::getNext, SessionUnavailableException.class::isInstance);
    }

    /** The message of a failure that concerns one table. Any other is thrown, and so ends the read. */
    static String tableError(final Throwable failure) {
        return errorUnless(failure, SessionUnavailableException.class::isInstance).getMessage();
    }

    private <K> CompletableFuture<Map<K, Response>> send(final Map<K, List<OID>> queries,
            final Function<List<OID>, CompletableFuture<List<VariableBinding>>> operation,
            final Predicate<SnmpException> fatal) {
        if (queries.isEmpty()) {
            return CompletableFuture.completedFuture(Map.of());
        }
        return operation.apply(ImmutableList.copyOf(Iterables.concat(queries.values())))
            .thenApply(bindings -> split(queries, bindings))
            .exceptionallyComposeAsync(failure -> {
                final var error = errorUnless(failure, fatal);
                // Asking a silent agent again, query by query, would cost a timeout each
                if (queries.size() == 1 || error instanceof NoAnswerException) {
                    return CompletableFuture.completedFuture(
                        Maps.toMap(queries.keySet(), key -> new Response(List.of(), Optional.of(error.getMessage()))));
                }
                var all = CompletableFuture.completedFuture(new HashMap<K, Response>());
                for (var half : Iterables.partition(queries.entrySet(), (queries.size() + 1) / 2)) {
                    all = all.thenCombine(send(ImmutableMap.copyOf(half), operation, fatal), (responses, more) -> {
                        responses.putAll(more);
                        return responses;
                    });
                }
                return all.thenApply(Map::copyOf);
            }, executor);
    }

    private static <K> Map<K, Response> split(final Map<K, List<OID>> queries, final List<VariableBinding> bindings) {
        final var responses = new HashMap<K, Response>();
        int from = 0;
        for (var query : queries.entrySet()) {
            final int to = from + query.getValue().size();
            responses.put(query.getKey(), new Response(bindings.subList(from, to), Optional.empty()));
            from = to;
        }
        return responses;
    }

    private static SnmpException errorUnless(final Throwable failure, final Predicate<SnmpException> fatal) {
        return SnmpException.find(failure).filter(fatal.negate()).orElseThrow(
            () -> failure instanceof CompletionException wrapped ? wrapped : new CompletionException(failure));
    }

    static boolean concernsDevice(final SnmpException error) {
        return error instanceof UnknownContextException
            || !(error instanceof AgentErrorException || error instanceof BadReplyException);
    }
}
