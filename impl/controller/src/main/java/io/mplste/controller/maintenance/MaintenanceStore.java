/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.maintenance;

import static java.util.Objects.requireNonNull;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.mplste.api.ServiceException;
import io.mplste.common.datastore.ConflictMarkers;
import io.mplste.common.datastore.TreeDiff;
import io.mplste.common.text.YangTimestamps;
import io.mplste.controller.datastore.BlockingTransactions;
import io.mplste.controller.schedule.StoredDetours;
import io.mplste.te.maintenance.Detour;
import io.mplste.te.maintenance.MaintenanceWindow;
import io.mplste.te.maintenance.TunnelPathName;
import io.mplste.te.tunnel.TunnelName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.UnfinishedImport;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.Detours;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowKey;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodes;

/** Reads and writes the windows and their detours in the configuration datastore. Its methods block. */
final class MaintenanceStore {
    private static final InstanceIdentifier<Maintenance> WINDOWS = InstanceIdentifier.create(Maintenance.class);
    private static final InstanceIdentifier<Detours> DETOURS = InstanceIdentifier.create(Detours.class);
    private static final YangInstanceIdentifier DETOURS_PATH = YangInstanceIdentifier.of(Detours.QNAME);
    /** Keeps a transaction far below what the datastore's journal takes. */
    private static final int ENTRIES_PER_COMMIT = 500;

    /** Both trees at one moment, with the node that the detours were read from. */
    record Contents(Optional<Maintenance> configured, List<MaintenanceWindow> windows, StoredDetours detours,
            Optional<NormalizedNode> node) {
    }

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;

    MaintenanceStore(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer) {
        this.broker = broker;
        this.serializer = serializer;
    }

    Contents read() {
        try (var transaction = broker.newReadOnlyTransaction()) {
            final var configured = read(transaction, WINDOWS);
            final var node = BlockingTransactions.read(transaction, DETOURS_PATH);
            final var detours = StoredDetours.of(node.map(found -> decode(DETOURS, found)).orElse(null));
            return new Contents(configured, detours.complete(configured.orElse(null)), detours, node);
        }
    }

    private <T extends DataObject> Optional<T> read(final DOMDataTreeReadOperations transaction,
            final InstanceIdentifier<T> path) {
        return BlockingTransactions.read(transaction, serializer.toYangInstanceIdentifier(path))
            .map(node -> decode(path, node));
    }

    /**
     * Stores what differs, a tunnel at a time. That is safe because no move relies on the room that another leaves.
     *
     * @throws IOException also if an earlier leader has changed the same entries, or an import is under way
     */
    void save(final Contents from, final StoredDetours after) throws IOException {
        final var writes = new ArrayList<TreeDiff.Write>();
        diff(byTunnel(from.detours.paths()), byTunnel(after.paths()), StoredDetours::toBinding, StoredDetours::pathOf,
            writes);
        diff(from.detours.windows(), after.windows(), StoredDetours::toBinding, StoredDetours::pathOf, writes);
        for (var batch : Lists.partition(writes, ENTRIES_PER_COMMIT)) {
            BlockingTransactions.commit(broker, transaction -> {
                final var stored = BlockingTransactions.read(transaction, DETOURS_PATH);
                if (BlockingTransactions.read(transaction, YangInstanceIdentifier.of(UnfinishedImport.QNAME))
                        .isPresent()
                        || batch.stream().anyMatch(write -> !entry(stored, write).equals(entry(from.node, write)))) {
                    throw new UncheckedIOException(new IOException("Another leader or an import is writing detours"));
                }
                ConflictMarkers.mark(transaction, CONFIGURATION, "detours");
                for (var write : batch) {
                    final var data = write.data();
                    if (data == null) {
                        transaction.delete(CONFIGURATION, write.path());
                    } else {
                        transaction.put(CONFIGURATION, write.path(), data);
                    }
                }
            });
        }
    }

    /** Sets the end of a window that is in force to the present. One that has ended stays as it is. */
    void end(final String name) throws IOException {
        final var key = new WindowKey(name);
        BlockingTransactions.commit(broker, transaction -> {
            final var stored = read(transaction, WINDOWS).map(tree -> tree.nonnullWindow().get(key)).orElseThrow(() ->
                new ServiceException(ErrorTag.INVALID_VALUE, "No maintenance window is named '" + name + "'"));
            final var window = MaintenanceWindow.of(stored, Map.of());
            final var now = Instant.now();
            if (now.isBefore(window.start())) {
                throw new ServiceException(ErrorTag.INVALID_VALUE, "The window '" + name + "' has not started: its "
                    + "start is " + stored.getStart().getValue() + ". Delete it to call it off");
            } else if (window.isInForce(now)) {
                final var node = serializer.toNormalizedDataObject(WINDOWS.child(Window.class, key),
                    new WindowBuilder(stored)
                        .setEnd(YangTimestamps.of(Comparators.max(now, window.start().plusMillis(1)))).build());
                transaction.put(CONFIGURATION, node.path(), node.node());
            }
        });
    }

    private <K, V, T extends DataObject> void diff(final Map<K, V> before, final Map<K, V> after,
            final BiFunction<K, V, T> toBinding, final Function<K, InstanceIdentifier<T>> path,
            final List<TreeDiff.Write> writes) {
        Sets.difference(before.keySet(), after.keySet()).forEach(key ->
            writes.add(new TreeDiff.Write(serializer.toYangInstanceIdentifier(path.apply(key)), null)));
        after.forEach((key, value) -> {
            if (!value.equals(before.get(key))) {
                final var node = serializer.toNormalizedDataObject(path.apply(key), toBinding.apply(key, value));
                writes.add(new TreeDiff.Write(node.path(), node.node()));
            }
        });
    }

    private static Map<TunnelName, Map<String, Detour>> byTunnel(final Map<TunnelPathName, Detour> paths) {
        return paths.entrySet().stream().collect(Collectors.groupingBy(entry -> entry.getKey().tunnel(),
            Collectors.toMap(entry -> entry.getKey().path(), Map.Entry::getValue)));
    }

    private static Optional<NormalizedNode> entry(final Optional<NormalizedNode> tree, final TreeDiff.Write write) {
        return tree.flatMap(node -> NormalizedNodes.findNode(DETOURS_PATH, node, write.path()));
    }

    private <T extends DataObject> T decode(final InstanceIdentifier<T> path, final NormalizedNode node) {
        return path.getTargetType().cast(
            requireNonNull(serializer.fromNormalizedNode(serializer.toYangInstanceIdentifier(path), node)).getValue());
    }
}
