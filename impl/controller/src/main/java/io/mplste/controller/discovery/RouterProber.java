/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.collect.Iterables;
import com.google.common.net.InetAddresses;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.DeviceCredentials;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.Southbound;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoveryOutcome;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;

/** Tries a router's addresses with each set of credentials, until the router answers. It blocks. */
final class RouterProber {
    /** The failures, from the one that says least about a router to the one that says most. */
    private static final List<DiscoveryOutcome> FAILURES = List.of(DiscoveryOutcome.NoAnswer, DiscoveryOutcome.Failed,
        DiscoveryOutcome.AuthenticationFailed, DiscoveryOutcome.OtherRouter);

    /** How trying a router ended. */
    sealed interface Result {
        /** The addresses that were tried, in order. */
        List<InetAddress> tried();
    }

    /** The router answered at the last address that was tried. */
    record Answer(List<InetAddress> tried, String credentials, DeviceState told) implements Result {
        InetAddress address() {
            return Iterables.getLast(tried);
        }
    }

    /** The most telling of the failures. */
    record Failure(List<InetAddress> tried, DiscoveryOutcome outcome, String reason) implements Result {
    }

    private final Southbound southbound;
    private final DiscoveryRequest request;
    private final Map<String, DeviceCredentials> credentials;
    private final ProbePacer pacer;
    private final Executor decoding;

    /** The credentials are by name, in the order in which they are tried. */
    RouterProber(final Southbound southbound, final DiscoveryRequest request,
            final Map<String, DeviceCredentials> credentials, final ProbePacer pacer, final Executor decoding) {
        this.southbound = southbound;
        this.request = request;
        this.credentials = credentials;
        this.pacer = pacer;
        this.decoding = decoding;
    }

    Result probe(final TedRouter router, final List<InetAddress> addresses) throws InterruptedException {
        final var failures = new ArrayList<Failure>();
        for (int i = 0; i < addresses.size(); i++) {
            final var host = InetAddresses.toAddrString(addresses.get(i));
            for (var name : credentials.keySet()) {
                try {
                    final var told = identify(host, name);
                    if (router.mayBe(told)) {
                        return new Answer(addresses.subList(0, i + 1), name, told);
                    }
                    // Other credentials may still lead to it, as through another SNMPv3 context
                    failures.add(new Failure(addresses, DiscoveryOutcome.OtherRouter,
                        host + " answers as " + String.join(" and ", TedRouter.idsOf(told))));
                } catch (ExecutionException e) {
                    final var cause = CompletableFutures.cause(e);
                    failures.add(new Failure(addresses, outcomeOf(cause),
                        host + " with '" + name + "': " + cause.getMessage()));
                }
            }
        }
        return Collections.max(failures, Comparator.comparing(failure -> FAILURES.indexOf(failure.outcome())));
    }

    int probes() {
        return pacer.started();
    }

    private DeviceState identify(final String host, final String name) throws InterruptedException, ExecutionException {
        pacer.awaitTurn();
        final var answer = southbound.identify(
            new ConnectionConfig(request.probe(host, name), credentials.get(name), Optional.empty()), decoding);
        try {
            return answer.get();
        } finally {
            answer.cancel(false);
        }
    }

    private static DiscoveryOutcome outcomeOf(final Throwable failure) {
        if (failure instanceof DeviceUnavailableException unavailable) {
            return switch (unavailable.state()) {
                case Unreachable -> DiscoveryOutcome.NoAnswer;
                case AuthenticationFailed -> DiscoveryOutcome.AuthenticationFailed;
                default -> DiscoveryOutcome.Failed;
            };
        }
        return DiscoveryOutcome.Failed;
    }
}
