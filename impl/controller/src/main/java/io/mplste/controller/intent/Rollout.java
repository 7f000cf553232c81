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
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.store.UnconfirmedCommitException;
import io.mplste.controller.support.LogText;
import io.mplste.mib.plan.AllOrNothing;
import io.mplste.mib.plan.Plan;
import io.mplste.mib.plan.Problem;
import io.mplste.mib.plan.Push;
import io.mplste.mib.plan.SentSet;
import io.mplste.mib.plan.SetRequest;
import io.mplste.snmp.SnmpException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes one apply request to its routers, and stores it: all of it or none. It has the turn of every device. */
final class Rollout {
    private static final Logger LOG = LoggerFactory.getLogger(Rollout.class);
    private static final int MAX_LEFTOVERS_SHOWN = 200;

    private record Part(Edit edit, ManagedDevice device, Push push, Plan plan, ApplyJournal journal) {
    }

    private final Services services;
    private final @Nullable String comment;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    Rollout(final Services services, final @Nullable String comment) {
        this.services = services;
        this.comment = comment;
    }

    /** Reads a router and plans its part, or refuses the request. It sends no SET. */
    void plan(final Edit edit, final ManagedDevice device, final Routed routed) {
        final var place = "Device '" + edit.name() + "'";
        final var journal = new ApplyJournal(services.store(), edit.name());
        final var push = services.pusher().prepare(device, edit.goal(routed), edit.from().ledger(), journal)
            .orElseThrow(() -> new RpcFailure(ErrorTag.RESOURCE_DENIED, place + " has no session"));
        final Plan plan;
        try {
            plan = push.plan();
        } catch (SnmpException e) {
            throw new RpcFailure(ErrorTag.RESOURCE_DENIED, place + " cannot be read: " + e.getMessage(), e);
        }
        final var problems = plan.problems();
        if (!problems.isEmpty()) {
            final var first = problems.get(problems.firstKey());
            throw new RpcFailure(
                first.cause() == Problem.Cause.INVALID ? ErrorTag.INVALID_VALUE : ErrorTag.RESOURCE_DENIED,
                place + ", " + problems.firstKey() + ": " + first.reason()
                    + (problems.size() > 1 ? "; and " + (problems.size() - 1) + " more" : ""));
        }
        parts.put(edit.name(), new Part(edit, device, push, plan, journal));
    }

    List<SetRequest> planned(final String device) {
        return parts.get(device).plan.sets(services.pusher().habits(device));
    }

    List<SentSet> sent(final String device) {
        return parts.get(device).push.sent();
    }

    /** Returns once all is read back and stored. Otherwise it throws why, and undoes what is surely not stored. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    void run() {
        final Map<String, Push> pushes = Maps.transformValues(parts, Part::push);
        try {
            final Optional<AllOrNothing.Failure> failure;
            try {
                failure = write(pushes);
            } catch (UnconfirmedCommitException e) {
                throw unconfirmed(e);
            } catch (RpcFailure e) {
                throw rolledBack(e, AllOrNothing.undo(pushes));
            } catch (IOException | RuntimeException e) {
                LOG.warn("An apply broke off", e);
                throw rolledBack(new RpcFailure(ErrorTag.OPERATION_FAILED, String.valueOf(e.getMessage()), e),
                    AllOrNothing.undo(pushes));
            }
            if (failure.isPresent()) {
                final var failed = failure.orElseThrow();
                throw rolledBack(new RpcFailure(ErrorTag.OPERATION_FAILED,
                    "Device '" + failed.device() + "', " + failed.outcome().cause().orElseThrow()), failed.notUndone());
            }
            parts.values().stream().filter(part -> part.edit.changesIntent() || !part.push.sent().isEmpty())
                .forEach(part -> services.audit().append(describe(part)));
        } finally {
            parts.values().stream().map(part -> Pusher.showEffect(part.device, part.push)).toList()
                .forEach(CompletableFuture::join);
        }
    }

    private Optional<AllOrNothing.Failure> write(final Map<String, Push> pushes) throws IOException {
        for (var part : parts.values()) {
            try {
                part.journal.begin(part.plan, part.push.ledger());
            } catch (UnconfirmedCommitException e) {
                // Only the journal is in doubt, and not the intent
                throw new IOException("The datastore does not answer", e);
            }
        }
        final var failure = AllOrNothing.apply(pushes);
        if (failure.isEmpty()) {
            services.store().save(parts.values().stream()
                .map(part -> new IntentStore.Update(part.edit.from(), part.edit.intent(), part.push.ledger()))
                .toList());
        }
        return failure;
    }

    /** As after a crash, the journals make the reconciler keep or undo the change, by what turns out to be stored. */
    private RpcFailure unconfirmed(final UnconfirmedCommitException failure) {
        final var reason = failure.getMessage() + ". Every device holds the change, and goes back if it was not stored:"
            + " read the intent to see which";
        parts.values().forEach(part ->
            services.audit().append(describe(part).setOutcome(Record.Outcome.Failed).setReason(reason)));
        return new RpcFailure(ErrorTag.OPERATION_FAILED, reason, failure);
    }

    private RpcFailure rolledBack(final RpcFailure failure, final Map<String, List<String>> notUndone) {
        final var cause = failure.getMessage();
        parts.forEach((name, part) -> {
            final var left = notUndone.getOrDefault(name, List.of());
            if (left.isEmpty()) {
                settle(part);
            }
            if (!part.push.sent().isEmpty()) {
                services.audit().append(describe(part)
                    .setOutcome(left.isEmpty() ? Record.Outcome.RolledBack : Record.Outcome.RollbackFailed)
                    .setReason(left.isEmpty() ? cause : cause + ". Not undone: " + String.join("; ", left)));
            }
        });
        if (notUndone.isEmpty()) {
            return new RpcFailure(failure.tag(), cause + ". Every device is as it was, and nothing was stored",
                failure);
        }
        final var left = notUndone.entrySet().stream().flatMap(entry -> entry.getValue().stream()
            .map(line -> "device '" + entry.getKey() + "', " + line)).toList();
        left.forEach(line -> LOG.warn("Not undone: {}", LogText.of(line)));
        return new RpcFailure(ErrorTag.ROLLBACK_FAILED, cause + ". Nothing was stored. The controller keeps trying to"
            + " undo the following: " + String.join("; ", Iterables.limit(left, MAX_LEFTOVERS_SHOWN))
            + (left.size() > MAX_LEFTOVERS_SHOWN ? "; the log has all " + left.size() : ""), failure);
    }

    private static void settle(final Part part) {
        try {
            part.journal.end(part.push.ledger());
        } catch (IOException e) {
            LOG.warn("The ownership of device {} is left to its next poll", LogText.of(part.edit.name()), e);
        }
    }

    private org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.RecordBuilder describe(final Part part) {
        return AuditTrail.describe(part.edit.name(), Record.Origin.Apply, part.push.sent()).setComment(comment);
    }
}
