/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.api.InventoryService;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.controller.device.DeviceInventory;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoveryOutcome;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.RouterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of discovery: rounds of probes, until the TED shows nothing new. */
final class DiscoveryRun {
    static final int MAX_ROUNDS = 64;

    private static final Logger LOG = LoggerFactory.getLogger(DiscoveryRun.class);
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(1);

    private final DiscoveryRequest request;
    private final RouterProber prober;
    private final DeviceRegistrar registrar;
    private final InventoryService polls;
    private final DiscoveryResults results;
    private final CompletableFuture<String> stop;

    /** Completing {@code stop} with a reason ends the run. */
    DiscoveryRun(final DiscoveryRequest request, final RouterProber prober, final DeviceRegistrar registrar,
            final InventoryService polls, final CompletableFuture<String> stop) {
        this.request = request;
        this.prober = prober;
        this.registrar = registrar;
        this.polls = polls;
        this.stop = stop;
        results = new DiscoveryResults(request);
    }

    /** Runs on the caller's thread, which also hears of the progress. Nothing is sent once this has returned. */
    DiscoverOutput run(final Supplier<CompletableFuture<Ted>> teds, final DeviceInventory inventory,
            final Consumer<DiscoverOutput> progress) {
        final var workers = NamedExecutors.pool("mplste-discovery-probe", request.concurrency());
        boolean complete = false;
        try {
            for (int round = 1; !stop.isDone() && !complete; round++) {
                final var ted = teds.get();
                if (await(ted, progress)) {
                    final var candidates = results.survey(ted.join(), inventory.everyDevice());
                    if (candidates.isEmpty() || request.isDryRun()) {
                        complete = true;
                    } else if (round > MAX_ROUNDS) {
                        stop.complete("The TED still shows new routers after " + MAX_ROUNDS + " rounds");
                    } else {
                        results.beginRound();
                        await(CompletableFuture.allOf(candidates.stream()
                            .map(candidate -> CompletableFuture.runAsync(() -> tryRouter(candidate), workers))
                            .toArray(CompletableFuture<?>[]::new)), progress);
                    }
                }
            }
        } finally {
            workers.shutdownNow();
            MoreExecutors.shutdownAndAwaitTermination(workers, Duration.ofSeconds(10));
        }
        return report().setComplete(complete).setReason(complete ? null : stop.join()).build();
    }

    private DiscoverOutputBuilder report() {
        return results.report().setProbes(Uint32.valueOf(prober.probes())).setComplete(false);
    }

    /** Tells whether the run goes on. A failure ends it, so that the reply still lists what was added. */
    private boolean await(final CompletableFuture<?> work, final Consumer<DiscoverOutput> progress) {
        final var ended = CompletableFuture.anyOf(stop, work.exceptionally(failure -> {
            stop.complete(ServiceCalls.toServiceException(failure).getMessage());
            return null;
        }));
        do {
            progress.accept(report().build());
            ended.copy().completeOnTimeout(null, PROGRESS_INTERVAL.toMillis(), TimeUnit.MILLISECONDS).join();
        } while (!ended.isDone());
        return !stop.isDone();
    }

    private void tryRouter(final DiscoveryResults.Candidate candidate) {
        if (stop.isDone()) {
            return;
        }
        try {
            final var result = prober.probe(candidate.router(), candidate.addresses());
            if (result instanceof RouterProber.Answer answer) {
                add(candidate.router(), answer);
            } else if (result instanceof RouterProber.Failure failure) {
                results.record(candidate.router(), failure.tried(), failure.outcome(),
                    entry -> entry.setReason(failure.reason()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void add(final TedRouter router, final RouterProber.Answer answer) throws InterruptedException {
        final var host = InetAddresses.toAddrString(answer.address());
        final DeviceRegistrar.Entry stored;
        try {
            stored = registrar.register(router, answer.told(), request.device(host, answer.credentials()));
        } catch (IOException e) {
            results.record(router, answer.tried(), DiscoveryOutcome.Failed, entry -> entry.setReason(e.getMessage()));
            return;
        }
        if (!stored.isNew()) {
            results.record(router, answer.tried(), DiscoveryOutcome.InInventory,
                entry -> entry.setDevice(stored.device()));
            return;
        }
        final UnaryOperator<RouterBuilder> added =
            entry -> entry.setDevice(stored.device()).setHost(host).setCredentials(answer.credentials());
        results.record(router, answer.tried(), DiscoveryOutcome.Added, added);
        LOG.info("Discovery has added {} at {}", stored.device(), host);
        // Only the router's own TED shows whether it leads to more routers
        poll(stored.device()).ifPresent(why -> results.record(router, answer.tried(), DiscoveryOutcome.Added,
            entry -> added.apply(entry).setReason("Its poll failed, so routers behind it may be missing: " + why)));
    }

    /** Returns why the poll failed, if it did. */
    private Optional<String> poll(final String device) throws InterruptedException {
        try {
            return Optional.ofNullable(polls.poll(device).get().getReason());
        } catch (ExecutionException e) {
            return Optional.of(String.valueOf(CompletableFutures.cause(e).getMessage()));
        }
    }
}
