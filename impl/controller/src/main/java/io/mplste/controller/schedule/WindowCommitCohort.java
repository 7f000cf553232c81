/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.schedule;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import io.mplste.controller.datastore.AfterCommit;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.PostCanCommitStep;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCommitCohort;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.MaintenanceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** Validates every transaction that changes maintenance windows, and tells of it before the writer gets its reply. */
final class WindowCommitCohort implements DOMDataTreeCommitCohort {
    private static final YangInstanceIdentifier MAINTENANCE = YangInstanceIdentifier.of(Maintenance.QNAME);
    /** The configuration takes no other commit meanwhile. */
    private static final Duration LISTENER_TIMEOUT = Duration.ofSeconds(2);

    private final BindingNormalizedNodeSerializer serializer;
    private final Function<Maintenance, CompletableFuture<?>> listener;
    private final Executor worker;

    WindowCommitCohort(final BindingNormalizedNodeSerializer serializer,
            final Function<Maintenance, CompletableFuture<?>> listener, final Executor worker) {
        this.serializer = serializer;
        this.listener = listener;
        this.worker = worker;
    }

    Registration register(final DOMDataBroker broker) {
        return broker.findExtension(DOMDataBroker.CommitCohortExtension.class).orElseThrow()
            .registerCommitCohort(DOMDataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, MAINTENANCE), this);
    }

    @Override
    public FluentFuture<PostCanCommitStep> canCommit(final Object transaction, final EffectiveModelContext context,
            final Collection<DOMDataTreeCandidate> candidates) {
        return FluentFuture.from(Futures.submit(() -> validate(Iterables.getLast(candidates).getRootNode()), worker));
    }

    private PostCanCommitStep validate(final DataTreeCandidateNode change) throws DataValidationFailedException {
        final var before = decode(change.dataBefore()).nonnullWindow();
        final var after = decode(change.dataAfter());
        final int count = after.nonnullWindow().size();
        if (count > WindowValidator.MAX_WINDOWS && count > before.size()) {
            throw refusal(MAINTENANCE, "There would be " + count + " maintenance windows, and the limit is "
                + WindowValidator.MAX_WINDOWS + ". Delete some that have ended");
        }
        for (var window : ImmutableList.sortedCopyOf(Comparator.comparing(Window::getName),
                after.nonnullWindow().values())) {
            final var problem = WindowValidator.problem(window);
            if (problem.isPresent() && !window.equals(before.get(window.key()))) {
                throw refusal(serializer.toYangInstanceIdentifier(
                        InstanceIdentifier.create(Maintenance.class).child(Window.class, window.key())),
                    "window '" + window.getName() + "': " + problem.orElseThrow());
            }
        }
        return new AfterCommit(() -> CompletableFuture.completedFuture(after).thenComposeAsync(listener::apply, worker),
            LISTENER_TIMEOUT);
    }

    private Maintenance decode(final @Nullable NormalizedNode tree) {
        return tree == null ? new MaintenanceBuilder().build()
            : (Maintenance) requireNonNull(serializer.fromNormalizedNode(MAINTENANCE, tree)).getValue();
    }

    private static DataValidationFailedException refusal(final YangInstanceIdentifier path, final String message) {
        return new DataValidationFailedException(YangInstanceIdentifier.class, path, message);
    }
}
