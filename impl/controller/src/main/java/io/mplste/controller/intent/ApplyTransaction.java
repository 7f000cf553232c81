/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.api.ServiceException;
import io.mplste.common.text.LogSanitizer;
import io.mplste.controller.datastore.UnconfirmedCommitException;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.PlannedChange;
import io.mplste.te.effect.PlannedEdit;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.RecordBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.Set;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes one apply request to its routers, and stores it: all of it or none. The caller holds every device. */
final class ApplyTransaction {
    static final int MAX_LEFTOVERS_SHOWN = 200;
    private static final Logger LOG = LoggerFactory.getLogger(ApplyTransaction.class);

    private record Part(IntentEdit edit, ManagedDevice device, DeviceChange change, PlannedChange plan,
            ApplyJournal journal, RoutedIntent routed) {
    }

    private final IntentStore store;
    private final AuditTrail audit;
    private final @Nullable String comment;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    ApplyTransaction(final IntentStore store, final AuditTrail audit, final @Nullable String comment) {
        this.store = store;
        this.audit = audit;
        this.comment = comment;
    }

    /** Reads a router and plans its part, or refuses the request. It writes nothing. */
    void plan(final IntentEdit edit, final ManagedDevice device, final RoutedIntent routed) {
        final var place = "Device '" + edit.name() + "'";
        final var journal = new ApplyJournal(store, edit.name());
        final var change = device.connection().prepare(edit.target(routed), edit.from().ownership(), journal)
            .orElseThrow(() -> new ServiceException(ErrorTag.RESOURCE_DENIED, place + " has no session"));
        final PlannedChange plan;
        try {
            plan = change.plan();
        } catch (DeviceUnavailableException e) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, place + " cannot be read: " + e.getMessage(), e);
        }
        final var problems = plan.problems();
        if (!problems.isEmpty()) {
            final var first = problems.get(problems.firstKey());
            throw new ServiceException(
                first.cause() == ItemProblem.Cause.INVALID ? ErrorTag.INVALID_VALUE : ErrorTag.RESOURCE_DENIED,
                place + ", " + problems.firstKey() + ": " + first.reason()
                    + (problems.size() > 1 ? "; and " + (problems.size() - 1) + " more" : ""));
        }
        parts.put(edit.name(), new Part(edit, device, change, plan, journal, routed));
    }

    List<Set> plannedWrites(final String device) {
        return parts.get(device).change.plannedWrites();
    }

    List<PlannedEdit> plannedEdits() {
        return parts.values().stream().map(part -> new PlannedEdit(part.edit.from().ownership().applied(),
            part.routed.intent(), part.plan.itemsToWrite().stream().filter(item -> item.kind() == ItemKind.Tunnel)
                .map(IntentItemId::name).collect(Collectors.toSet()), part.change.plannedForwarding())).toList();
    }

    List<Set> sentWrites(final String device) {
        return parts.get(device).change.sentWrites(Integer.MAX_VALUE);
    }

    /** Returns once all is read back and stored. Otherwise it throws why, and rolls back what is surely unstored. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    void run() {
        final Map<String, DeviceChange> changes = Maps.transformValues(parts, Part::change);
        try {
            final Optional<MultiDeviceTransaction.Failure> failure;
            try {
                failure = write(changes);
            } catch (UnconfirmedCommitException e) {
                throw unconfirmed(e);
            } catch (ServiceException e) {
                throw rolledBack(e, MultiDeviceTransaction.rollback(changes));
            } catch (IOException | RuntimeException e) {
                LOG.warn("An apply broke off", e);
                throw rolledBack(new ServiceException(ErrorTag.OPERATION_FAILED, String.valueOf(e.getMessage()), e),
                    MultiDeviceTransaction.rollback(changes));
            }
            if (failure.isPresent()) {
                final var failed = failure.orElseThrow();
                throw rolledBack(new ServiceException(ErrorTag.OPERATION_FAILED,
                    "Device '" + failed.device() + "', " + failed.result().cause().orElseThrow()),
                    failed.notRolledBack());
            }
            parts.values().stream().filter(part -> part.edit.changesIntent() || part.change.writeCount() > 0)
                .forEach(part -> audit.append(describe(part)));
        } finally {
            parts.values().stream().map(part -> ProvisioningReads.refreshAfter(part.device, part.change)).toList()
                .forEach(CompletableFuture::join);
        }
    }

    private Optional<MultiDeviceTransaction.Failure> write(final Map<String, DeviceChange> changes)
            throws IOException {
        for (var part : parts.values()) {
            try {
                part.journal.begin(part.plan, part.change.ownership());
            } catch (UnconfirmedCommitException e) {
                // Only the journal is in doubt, and not the intent
                throw new IOException("The datastore does not answer", e);
            }
        }
        final var failure = MultiDeviceTransaction.apply(changes);
        if (failure.isEmpty()) {
            store.save(parts.values().stream()
                .map(part -> new IntentStore.Update(part.edit.from(), part.edit.intent(), part.change.ownership()))
                .toList());
        }
        return failure;
    }

    /** As after a crash, the journals make the reconciler keep or roll back the change, by what proves stored. */
    private ServiceException unconfirmed(final UnconfirmedCommitException failure) {
        final var reason = failure.getMessage() + ". Every device holds the change, and goes back if it was not stored:"
            + " read the intent to see which";
        parts.values().forEach(part ->
            audit.append(describe(part).setOutcome(Record.Outcome.Failed).setReason(reason)));
        return new ServiceException(ErrorTag.OPERATION_FAILED, reason, failure);
    }

    private ServiceException rolledBack(final ServiceException failure,
            final Map<String, List<String>> notRolledBack) {
        final var cause = failure.getMessage();
        parts.forEach((name, part) -> {
            final var left = notRolledBack.getOrDefault(name, List.of());
            if (left.isEmpty()) {
                endJournal(part);
            }
            if (part.change.writeCount() > 0) {
                audit.append(describe(part)
                    .setOutcome(left.isEmpty() ? Record.Outcome.RolledBack : Record.Outcome.RollbackFailed)
                    .setReason(left.isEmpty() ? cause : cause + ". Not undone: " + String.join("; ", left)));
            }
        });
        if (notRolledBack.isEmpty()) {
            return new ServiceException(failure.tag(), cause + ". Every device is as it was, and nothing was stored",
                failure);
        }
        final var left = MultiDeviceTransaction.describe(notRolledBack);
        left.forEach(line -> LOG.warn("Not undone: {}", LogSanitizer.sanitize(line)));
        return new ServiceException(ErrorTag.ROLLBACK_FAILED, cause + ". Nothing was stored. The controller keeps"
            + " trying to undo the following: " + String.join("; ", Iterables.limit(left, MAX_LEFTOVERS_SHOWN))
            + (left.size() > MAX_LEFTOVERS_SHOWN ? "; the log has all " + left.size() : ""), failure);
    }

    private static void endJournal(final Part part) {
        try {
            part.journal.end(part.change.ownership());
        } catch (IOException e) {
            LOG.warn("The ownership of device {} is left to its next poll", LogSanitizer.sanitize(part.edit.name()), e);
        }
    }

    private RecordBuilder describe(final Part part) {
        return AuditTrail.describe(part.edit.name(), Record.Origin.Apply, part.change).setComment(comment);
    }
}
