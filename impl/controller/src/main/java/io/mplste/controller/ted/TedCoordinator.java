/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.mplste.controller.ted.TedReport.Outcome;
import io.mplste.te.ted.TedSourceTracker;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;

/**
 * Runs on the cluster's leader: receives all reports, selects the routers that the TED is read from, and merges their
 * TEDs. It is confined to the TED thread.
 */
final class TedCoordinator {
    /** How long a new leader keeps its predecessor's TED while it waits for the first device's TED. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final TedSourceTracker sources = new TedSourceTracker();
    private final TedPublisher publisher;
    private final Function<TedSourceCommand, CompletableFuture<?>> commands;
    private final Executor thread;
    private final Stopwatch age = Stopwatch.createStarted();
    private Optional<Ted> inherited;
    private Set<String> assignedSources = Set.of();

    TedCoordinator(final TedPublisher publisher, final Function<TedSourceCommand, CompletableFuture<?>> commands,
            final Executor thread) {
        this.publisher = publisher;
        this.commands = commands;
        this.thread = thread;
        inherited = Optional.of(publisher.current()).filter(ted -> !ted.nonnullLink().isEmpty());
        if (inherited.isPresent()) {
            CompletableFuture.delayedExecutor(GRACE.toSeconds(), TimeUnit.SECONDS, thread)
                .execute(publisher::invalidate);
        }
    }

    Ted merge() {
        final var merged = sources.merge();
        inherited = inherited.filter(ted -> merged.nonnullLink().isEmpty() && age.elapsed().compareTo(GRACE) < 0);
        return inherited.orElse(merged);
    }

    /** Processes a report. The future tells whether the device is a source, once the resulting TED can be read. */
    CompletableFuture<Boolean> receive(final TedReport report) {
        final var name = report.device();
        var disputed = Set.<String>of();
        if (report.outcome() == Outcome.REMOVED) {
            sources.removed(name);
            assignedSources = ImmutableSet.copyOf(Sets.difference(assignedSources, Set.of(name)));
        } else {
            sources.polled(name, report.identity(), report.outcome() != Outcome.UNAVAILABLE);
        }
        if (report.outcome() == Outcome.READ) {
            disputed = sources.read(name, report.ted());
        } else if (report.outcome() == Outcome.FAILED || report.outcome() == Outcome.STILL_FAILED
                && assignedSources.contains(name)) {
            sources.failed(name);
        }
        selectSources();
        return CompletableFuture.allOf(disputed.stream().filter(assignedSources::contains)
                .map(other -> commands.apply(new TedSourceCommand(other, TedSourceCommand.Kind.READ_AGAIN))
                    // It was removed meanwhile, and its TED with it
                    .exceptionally(failure -> null))
                .toArray(CompletableFuture<?>[]::new))
            .thenComposeAsync(confirmed -> publisher.published(), thread)
            .thenApplyAsync(published -> assignedSources.contains(name), thread);
    }

    private void selectSources() {
        if (sources.reselect()) {
            publisher.invalidate();
        }
        final var selected = sources.sources();
        Sets.symmetricDifference(assignedSources, selected).forEach(name -> commands.apply(
            new TedSourceCommand(name,
                selected.contains(name) ? TedSourceCommand.Kind.BE_SOURCE : TedSourceCommand.Kind.BE_NO_SOURCE)));
        assignedSources = selected;
    }
}
