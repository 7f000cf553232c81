/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import com.google.common.collect.Lists;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import io.mplste.spi.OwnershipStore;
import io.mplste.spi.PlannedChange;
import io.mplste.spi.SyncTarget;
import io.mplste.spi.TransactionResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.SetBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A change to a {@link FakeRouter}, with one write for each item. */
final class FakeChange implements DeviceChange {
    private final FakeRouter router;
    private final Supplier<Optional<String>> veto;
    private final SyncTarget target;
    private final FakeOwnership original;
    private final OwnershipStore store;
    private final List<IntentItemId> sent = new ArrayList<>();
    private final List<IntentItemId> written = new ArrayList<>();
    private Map<IntentItemId, DataObject> before = Map.of();
    private Optional<FakePlan> plan = Optional.empty();
    private FakeOwnership ownership;

    FakeChange(final FakeRouter router, final Supplier<Optional<String>> veto, final SyncTarget target,
            final FakeOwnership original, final OwnershipStore store) {
        this.router = router;
        this.veto = veto;
        this.target = target;
        this.original = original;
        this.store = store;
        ownership = original;
    }

    @Override
    public PlannedChange plan() throws DeviceUnavailableException {
        if (plan.isEmpty()) {
            before = router.read();
            plan = Optional.of(FakePlan.of(before, target, original));
        }
        return plan.orElseThrow().summary();
    }

    @Override
    public List<Set> plannedWrites() {
        return describe(plan.orElseThrow().steps(), Integer.MAX_VALUE);
    }

    @Override
    public TransactionResult converge() {
        return run(false);
    }

    @Override
    public TransactionResult apply() {
        return run(true);
    }

    @Override
    public List<String> rollback() {
        final var left = new ArrayList<String>();
        try {
            for (var id : Lists.reverse(written)) {
                if (!send(id, before.get(id), true)) {
                    left.add(id + ": The router refused");
                }
            }
            if (left.isEmpty()) {
                save(original);
            }
        } catch (DeviceUnavailableException | IOException e) {
            left.add(e.getMessage());
        }
        return left;
    }

    @Override
    public List<Set> sentWrites(final int limit) {
        return describe(sent, limit);
    }

    @Override
    public int writeCount() {
        return sent.size();
    }

    @Override
    public java.util.Set<ItemKind> writtenKinds() {
        return sent.stream().map(IntentItemId::kind).collect(Collectors.toSet());
    }

    @Override
    public DeviceOwnership ownership() {
        return ownership;
    }

    private TransactionResult run(final boolean stopAtProblem) {
        final var reports = new TreeMap<IntentItemId, ItemSyncReport>();
        final var problems = new TreeMap<IntentItemId, ItemProblem>();
        try {
            reports.putAll(plan().items());
            problems.putAll(plan().problems());
            final var intended = IntentItems.of(target.intent());
            if (problems.isEmpty() || !stopAtProblem) {
                save(plan.orElseThrow().ownership());
            }
            for (var id : plan.orElseThrow().steps()) {
                if (stopAtProblem && !problems.isEmpty()) {
                    break;
                }
                final var value = intended.get(id);
                final var unwritten = ownership;
                save(ownership.withRow(id));
                if (send(id, value, false)) {
                    written.add(id);
                    reports.compute(id, (key, old) -> value == null ? null : ItemSyncReport.IN_SYNC);
                    save(ownership.withInSync(id, value));
                } else {
                    problems.put(id, new ItemProblem(ItemProblem.Cause.REFUSED, "The router refused"));
                    reports.put(id, ItemSyncReport.of(problems.get(id)));
                    save(unwritten);
                }
            }
        } catch (DeviceUnavailableException | IOException e) {
            return new TransactionResult(reports, problems, Optional.of(e.getMessage()));
        }
        return new TransactionResult(reports, problems, Optional.empty());
    }

    private boolean send(final IntentItemId id, final DataObject value, final boolean undo)
            throws DeviceUnavailableException, IOException {
        router.runWriteHook();
        final var vetoed = veto.get();
        if (vetoed.isPresent()) {
            throw new IOException(vetoed.orElseThrow());
        }
        sent.add(id);
        return router.write(id, value, undo);
    }

    private void save(final FakeOwnership next) throws IOException {
        if (!next.equals(ownership)) {
            store.save(next);
            ownership = next;
            router.log("save");
        }
    }

    private static List<Set> describe(final List<IntentItemId> writes, final int limit) {
        return IntStream.range(0, writes.size()).limit(limit).mapToObj(index ->
            new SetBuilder().setSequence(Uint32.valueOf(index + 1)).setObject(writes.get(index).name()).build())
            .toList();
    }
}
