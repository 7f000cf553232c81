/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.controller.datastore.AfterCommit;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.PostCanCommitStep;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCommitCohort;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** Validates every transaction that changes intent, so that nothing invalid is stored, whoever writes it. */
public final class IntentCommitCohort implements DOMDataTreeCommitCohort {
    /** The maximum number of items in the intent of all devices together. */
    static final int MAX_TOTAL_ITEMS = 200_000;

    private static final YangInstanceIdentifier INTENT = YangInstanceIdentifier.of(Intent.QNAME);
    private static final YangInstanceIdentifier DEVICES = INTENT.node(Device.QNAME);
    private static final Duration LISTENER_TIMEOUT = Duration.ofSeconds(2);
    /** Time for a poll that has just ended on another member to arrive here. */
    private static final Duration REPLICATION_LAG = Duration.ofMillis(500);

    /** Is called as intent is committed, before the writer gets its reply. */
    @FunctionalInterface
    public interface CommitListener {
        /** The writer's reply waits briefly for the future. The intent is empty if it was deleted. */
        CompletableFuture<Void> onCommit(String device, Optional<Device> intent);
    }

    private final BindingNormalizedNodeSerializer serializer;
    private final DeviceFactsProvider facts;
    private final CommitListener listener;
    private final ExecutorService worker = NamedExecutors.serial("mplste-validation");

    public IntentCommitCohort(final BindingNormalizedNodeSerializer serializer, final DeviceFactsProvider facts,
            final CommitListener listener) {
        this.serializer = serializer;
        this.facts = facts;
        this.listener = listener;
    }

    /** Validates commits until the registration is closed. */
    public Registration register(final DOMDataBroker broker) {
        final var registration = broker.findExtension(DOMDataBroker.CommitCohortExtension.class).orElseThrow()
            .registerCommitCohort(DOMDataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, INTENT), this);
        return () -> {
            registration.close();
            worker.shutdownNow();
        };
    }

    @Override
    public FluentFuture<PostCanCommitStep> canCommit(final Object transaction, final EffectiveModelContext context,
            final Collection<DOMDataTreeCandidate> candidates) {
        return FluentFuture.from(Futures.submit(() -> validate(candidates), worker))
            .catchingAsync(DataValidationFailedException.class, refusal -> factsMayLag(candidates)
                ? Futures.submit(() -> validate(candidates),
                    CompletableFuture.delayedExecutor(REPLICATION_LAG.toMillis(), TimeUnit.MILLISECONDS, worker))
                : Futures.immediateFailedFuture(refusal), worker);
    }

    private boolean factsMayLag(final Collection<DOMDataTreeCandidate> candidates) {
        return candidates.stream()
            .map(candidate -> candidate.getRootNode().modifiedChild(new NodeIdentifier(Device.QNAME)))
            .filter(Objects::nonNull).flatMap(devices -> devices.childNodes().stream())
            .map(DataTreeCandidateNode::dataAfter).filter(Objects::nonNull)
            .anyMatch(entry -> facts.mayLag(decode(entry).getName()));
    }

    private PostCanCommitStep validate(final Collection<DOMDataTreeCandidate> candidates)
            throws DataValidationFailedException {
        final var validator = new IntentValidator();
        final var edits = new HashMap<String, Optional<Device>>();
        for (var candidate : candidates) {
            final var devices = candidate.getRootNode().modifiedChild(new NodeIdentifier(Device.QNAME));
            if (devices != null) {
                // A device that is too large by itself is the likelier cause, and the validator names it
                if (devices.childNodes().stream().map(DataTreeCandidateNode::dataAfter).noneMatch(entry ->
                        entry instanceof MapEntryNode device && itemsOf(device) > IntentValidator.MAX_ITEMS)) {
                    checkTotal(devices);
                }
                devices.childNodes().forEach(change -> check(change, validator, edits));
            }
        }
        final var refusal = validator.refusal();
        if (refusal.isPresent()) {
            throw refusal(validator.refusedPath(), refusal.orElseThrow());
        }
        return new AfterCommit(() -> notifyListener(edits), LISTENER_TIMEOUT);
    }

    private void check(final DataTreeCandidateNode change, final IntentValidator validator,
            final Map<String, Optional<Device>> edits) {
        if (change.dataBefore() == change.dataAfter()) {
            return;
        }
        final var before = Optional.ofNullable(change.dataBefore()).map(this::decode);
        final var after = Optional.ofNullable(change.dataAfter()).map(this::decode);
        final var name = after.or(() -> before).orElseThrow().getName();
        edits.put(name, after);
        after.ifPresent(intent -> validator.check(name,
            before.orElseGet(() -> new DeviceBuilder().setName(name).build()), intent, facts.of(name)));
    }

    private static void checkTotal(final DataTreeCandidateNode devices) throws DataValidationFailedException {
        final long total = itemsIn(devices.dataAfter());
        if (total > MAX_TOTAL_ITEMS && total > itemsIn(devices.dataBefore())) {
            throw refusal(INTENT, "The intent of all devices would have " + total + " items, and the limit is "
                + MAX_TOTAL_ITEMS);
        }
    }

    /** A device counts as an item, since it may have no others. */
    private static long itemsIn(final @Nullable NormalizedNode devices) {
        return devices instanceof MapNode list
            ? list.size() + list.body().stream().mapToLong(IntentCommitCohort::itemsOf).sum() : 0;
    }

    private static long itemsOf(final MapEntryNode device) {
        return device.body().stream().mapToLong(child -> child instanceof MapNode items ? items.size() : 0).sum();
    }

    private CompletableFuture<?> notifyListener(final Map<String, Optional<Device>> edits) {
        return completedFuture(edits).thenComposeAsync(all -> CompletableFuture.allOf(all.entrySet().stream()
            .map(edit -> listener.onCommit(edit.getKey(), edit.getValue())).toArray(CompletableFuture<?>[]::new)),
            worker);
    }

    private Device decode(final NormalizedNode entry) {
        return (Device) requireNonNull(serializer.fromNormalizedNode(DEVICES.node(entry.name()), entry)).getValue();
    }

    private static DataValidationFailedException refusal(final YangInstanceIdentifier path, final String message) {
        return new DataValidationFailedException(YangInstanceIdentifier.class, path, message);
    }
}
