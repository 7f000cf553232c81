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
import com.google.common.collect.Multimaps;
import io.mplste.api.ServiceException;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.paths.TunnelRouter;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import io.mplste.spi.SyncTarget;
import io.mplste.te.optimize.PathMove;
import io.mplste.te.tunnel.TunnelName;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Makes the moves of one commit, and undoes the steps in reverse if one fails. The caller holds every head end. Each
 * step leaves the network in a state that overbooks nothing, so a crash between steps needs no recovery.
 */
final class RouteMoveTransaction {
    /**
     * Why a step was not made.
     *
     * @param leftovers what of the step itself could not be undone
     */
    private record StepFailure(String cause, List<String> leftovers) {
    }

    private final RouteMover.MoveRequest request;
    private final TunnelRouter router;
    private final IntentStore store;
    private final Map<String, ManagedDevice> devices;
    /** As they were at the start. A later edit is the reconciler's, once the devices are released. */
    private final Map<String, Device> intents = new HashMap<>();
    private final SignallingMonitor signalling;
    private final MoveAuditRecorder audit;

    RouteMoveTransaction(final RouteMover.MoveRequest request, final DeviceInventory inventory,
            final TunnelRouter router, final IntentStore store, final AuditTrail trail) {
        this.request = request;
        this.router = router;
        this.store = store;
        devices = Maps.toMap(request.devices(), name -> inventory.require(name).join());
        signalling = new SignallingMonitor(devices, request.signallingTimeout());
        audit = new MoveAuditRecorder(trail, request.comment());
    }

    /** Waits for the routers. */
    void run() {
        checkStart();
        final var steps = request.steps();
        for (int made = 0; made < steps.size(); made++) {
            final var step = steps.get(made);
            if (made > 0) {
                SignallingMonitor.pause(request.stepInterval());
            }
            final var failure = obstacle(step).or(() -> makeStep(step, false));
            if (failure.isPresent()) {
                throw rollBack(made, failure.orElseThrow());
            }
        }
        audit.record(Record.Outcome.Succeeded, null);
    }

    /** Refuses the commit unless the routers, read afresh, are as the plan found them. */
    private void checkStart() {
        final var scope = ReadScope.of(StateKind.PROVISIONING).and(ReadScope.of(StateKind.TUNNELS));
        devices.values().stream().map(device -> device.refresh(scope)).toList().forEach(CompletableFuture::join);
        devices.forEach((name, device) -> {
            if (device.settings().requireMonitorOnly()) {
                throw refusal("Device '" + name + "' is monitor-only");
            } else if (!device.view().isReachable()) {
                throw refusal("Device '" + name + "': " + device.view().whyUnreachable());
            }
            intents.put(name, store.read(name).intent());
        });
        final var routing = router.route(intents.values());
        final var reports = Maps.toMap(devices.keySet(), name -> devices.get(name).view().snapshot().orElseThrow()
            .plan(RoutedIntent.of(routing, name).target(Map.of()), store.read(name).ownership()).items());
        // A path that makes way for others moves twice
        final var firstMoves = new LinkedHashMap<Map.Entry<TunnelName, String>, PathMove>();
        Iterables.concat(request.steps())
            .forEach(move -> firstMoves.putIfAbsent(Map.entry(move.tunnel(), move.path()), move));
        for (var move : firstMoves.values()) {
            final var name = move.tunnel().device();
            final var report = reports.get(name).get(itemOf(move));
            if (report == null || move.from().isPresent() && !report.isInSync()) {
                throw refusal("Device '" + name + "': tunnel '" + move.tunnel().name() + "' is not in sync with its"
                    + " intent");
            } else if (!move.canStartFrom(devices.get(name).view().network().orElseThrow())) {
                throw refusal("Device '" + name + "': " + move + " has changed since it was last read");
            }
        }
    }

    private Optional<StepFailure> obstacle(final List<PathMove> step) {
        final var graph = request.graph().get();
        return step.stream().flatMap(move -> move.linkMissingFrom(graph).map(link -> "Device '"
                + move.tunnel().device() + "', " + move + ": The link from " + link + " is out of use").stream())
            .findFirst().map(cause -> new StepFailure(cause, List.of()));
    }

    /** Makes all moves of a step, or leaves the routers and the computed routes as they were before it. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    private Optional<StepFailure> makeStep(final List<PathMove> step, final boolean undo) {
        final var byDevice = Multimaps.index(step, move -> move.tunnel().device());
        final var involved = byDevice.keySet().stream().map(intents::get).toList();
        final var before = router.assign(involved, List.of());
        final var after = router.assign(involved, step);
        final var changes = new LinkedHashMap<String, DeviceChange>();
        Optional<StepFailure> failure;
        try {
            byDevice.asMap().forEach((name, moves) -> changes.put(name, prepare(name, RoutedIntent.of(after, name)
                .target(Map.of()).since(before.intent(name))
                .withForced(moves.stream().map(RouteMoveTransaction::itemOf).collect(Collectors.toSet())))));
            failure = MultiDeviceTransaction.apply(changes)
                .map(failed -> new StepFailure("Device '" + failed.device() + "', "
                    + failed.result().cause().orElseThrow(), MultiDeviceTransaction.describe(failed.notRolledBack())))
                .or(() -> signalling.await(step).map(cause -> undone(cause, changes)));
        } catch (RuntimeException e) {
            failure = Optional.of(undone(ServiceCalls.toServiceException(e).getMessage(), changes));
        }
        changes.forEach((name, change) -> audit.add(name, change, undo));
        if (failure.isEmpty()) {
            return failure;
        }
        after.cancel();
        return Optional.of(awaitReturn(failure.orElseThrow(), step.stream().filter(move -> move.from().isPresent()
            && Optional.ofNullable(changes.get(move.tunnel().device())).filter(change -> change.writeCount() > 0)
                .isPresent()).map(PathMove::reversed).toList(), changes));
    }

    private static StepFailure undone(final String cause, final Map<String, DeviceChange> changes) {
        return new StepFailure(cause, MultiDeviceTransaction.describe(MultiDeviceTransaction.rollback(changes)));
    }

    /** The room that an earlier step needs for its own undoing is there only once these paths are back. */
    private StepFailure awaitReturn(final StepFailure failure, final List<PathMove> back,
            final Map<String, DeviceChange> changes) {
        changes.entrySet().stream().map(change ->
            ProvisioningReads.refreshAfter(devices.get(change.getKey()), change.getValue())).toList()
            .forEach(CompletableFuture::join);
        return !failure.leftovers.isEmpty() ? failure
            : new StepFailure(failure.cause, signalling.await(back).stream().toList());
    }

    private DeviceChange prepare(final String name, final SyncTarget target) {
        return devices.get(name).connection()
            .prepare(target, store.read(name).ownership(), ownership -> store.save(name, ownership))
            .orElseThrow(() -> refusal("Device '" + name + "' has no session"));
    }

    /** Stops at the first step that cannot be undone, since undoing those before it could overbook a link. */
    private ServiceException rollBack(final int made, final StepFailure failure) {
        var leftovers = failure.leftovers;
        int kept = made;
        while (kept > 0 && leftovers.isEmpty()) {
            SignallingMonitor.pause(request.stepInterval());
            final var back = request.steps().get(kept - 1).stream().map(PathMove::reversed).toList();
            final var undoFailure = obstacle(back).or(() -> makeStep(back, true));
            leftovers = undoFailure.stream()
                .flatMap(found -> Stream.concat(Stream.of(found.cause), found.leftovers.stream())).toList();
            kept -= undoFailure.isEmpty() ? 1 : 0;
        }
        final var cause = "Step " + (made + 1) + " of " + request.steps().size() + " failed. " + failure.cause;
        if (leftovers.isEmpty()) {
            audit.record(Record.Outcome.RolledBack, cause);
            return new ServiceException(ErrorTag.OPERATION_FAILED, cause + ". Every path is on the route that it had");
        }
        final var message = cause + ". " + (kept == 0 ? "" : "The moves up to step " + kept + " stay. ")
            + "Not undone: " + String.join("; ", Iterables.limit(leftovers, ApplyTransaction.MAX_LEFTOVERS_SHOWN));
        audit.record(Record.Outcome.RollbackFailed, message);
        return new ServiceException(ErrorTag.ROLLBACK_FAILED, message);
    }

    private static IntentItemId itemOf(final PathMove move) {
        return new IntentItemId(ItemKind.Tunnel, move.tunnel().name());
    }

    private static ServiceException refusal(final String reason) {
        return new ServiceException(ErrorTag.RESOURCE_DENIED, reason);
    }
}
