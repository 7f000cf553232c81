/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static java.util.Objects.requireNonNull;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import io.mplste.api.ServiceException;
import io.mplste.common.datastore.ConflictMarkers;
import io.mplste.common.datastore.TreeDiff;
import io.mplste.controller.datastore.BlockingTransactions;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.Southbound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.Ownership;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/** Keeps intent and row ownership in the configuration datastore. Its methods block until the datastore answers. */
final class IntentStore {
    private static final Class<org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device>
        OWNERSHIP_ENTRY = org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device.class;

    /** Devices share this many conflict markers, so that those of deleted devices do not pile up. */
    private static final int MARKERS = 1024;

    /** New intent for a device, with the ownership that goes with it. */
    record Update(StoredIntent from, Device intent, DeviceOwnership ownership) {
    }

    /** A local datastore hands out the same node until it changes, which spares decoding it after every poll. */
    private record Decoded<T>(NormalizedNode node, T value) {
    }

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;
    private final Southbound southbound;
    private final DeviceOwnership noOwnership;
    private final Predicate<String> mayStore;
    /** Keeps a put of the whole list from colliding with this member's other changes: conflicts can stall a shard. */
    private final ReadWriteLock list = new ReentrantReadWriteLock();
    private final Map<String, Decoded<Device>> intents = new ConcurrentHashMap<>();
    private final Map<String, Decoded<DeviceOwnership>> ownerships = new ConcurrentHashMap<>();

    /** The predicate tells whether this member may store what it did to a device. */
    IntentStore(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer,
            final Southbound southbound, final Predicate<String> mayStore) {
        this.southbound = southbound;
        noOwnership = southbound.readOwnership(
            new org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.DeviceBuilder().setName("")
                .build());
        this.mayStore = mayStore;
        this.broker = broker;
        this.serializer = serializer;
    }

    StoredIntent read(final String name) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            final var intent = readIntent(transaction, name);
            final var ownership = readEntry(transaction, Ownership.QNAME, name, ownerships,
                stored -> southbound.readOwnership(OWNERSHIP_ENTRY.cast(stored)));
            return new StoredIntent(BlockingTransactions.read(transaction, entry(Devices.QNAME, name)).isPresent(),
                intent.isPresent(), intent.orElseGet(() -> empty(name)), ownership.orElse(noOwnership));
        }
    }

    /** The devices that have intent, by name. */
    List<String> names() {
        try (var transaction = broker.newReadOnlyTransaction()) {
            final var path = YangInstanceIdentifier.of(Intent.QNAME);
            return BlockingTransactions.read(transaction, path).stream()
                .flatMap(node -> ((Intent) decode(path, node)).nonnullDevice().keySet().stream())
                .map(key -> key.getName()).sorted().toList();
        }
    }

    void save(final String name, final DeviceOwnership ownership) throws IOException {
        BlockingTransactions.commit(broker, transaction -> {
            markOwnership(transaction, name);
            write(transaction, name, ownership);
        });
    }

    /** Stores an update, unless the intent that it was made from has been changed since. */
    void save(final Update update) throws IOException {
        commitEntries(transaction -> {
            markOwnership(transaction, update.from.name());
            write(transaction, update);
        });
    }

    /**
     * Stores all updates or none; none if the intent that one was made from has been changed since. The caller has
     * saved each ownership on its own before, so this sets no marker, and cannot collide with other devices' writes.
     */
    void save(final Collection<Update> updates) throws IOException {
        commitEntries(transaction -> updates.forEach(update -> write(transaction, update)));
        final var emptied = updates.stream().filter(update -> IntentItems.of(update.intent).isEmpty())
            .filter(update -> update.from.hasIntent()).map(update -> update.from.name()).collect(Collectors.toSet());
        if (!emptied.isEmpty()) {
            list.writeLock().lock();
            try {
                EmptyIntentEntries.remove(broker, emptied);
            } finally {
                list.writeLock().unlock();
            }
        }
    }

    /** Gives up the rows of a device, provided that it still has neither settings nor intent. Any member may. */
    void release(final String name) throws IOException {
        BlockingTransactions.commit(broker, transaction -> {
            if (BlockingTransactions.read(transaction, entry(Devices.QNAME, name)).isEmpty()
                    && BlockingTransactions.read(transaction, entry(Intent.QNAME, name)).isEmpty()) {
                markOwnership(transaction, name);
                transaction.delete(CONFIGURATION, entry(Ownership.QNAME, name));
            }
        });
    }

    static Device empty(final String name) {
        return new DeviceBuilder().setName(name).build();
    }

    /** The entry of a device that has these items. */
    static Device entryOf(final String name, final Map<IntentItemId, DataObject> items) {
        return new DeviceBuilder(IntentItems.toIntent(items.values())).setName(name).build();
    }

    private void commitEntries(final Consumer<DOMDataTreeReadWriteTransaction> change) throws IOException {
        list.readLock().lock();
        try {
            BlockingTransactions.commit(broker, change);
        } finally {
            list.readLock().unlock();
        }
    }

    private void write(final DOMDataTreeReadWriteTransaction transaction, final Update update) {
        final var name = update.from.name();
        final var before = IntentItems.of(update.from.intent());
        if (!before.equals(IntentItems.of(readIntent(transaction, name).orElseGet(() -> empty(name))))) {
            throw new ServiceException(ErrorTag.IN_USE, "The intent of device '" + name + "' was changed meanwhile");
        }
        if (!IntentItems.of(update.intent).equals(before)) {
            // Whole, and even without items: only a put collides with the other writes to this device
            final var node = serializer.toNormalizedDataObject(
                InstanceIdentifier.create(Intent.class).child(Device.class, update.intent.key()), update.intent);
            transaction.put(CONFIGURATION, node.path(), node.node());
        }
        write(transaction, name, update.ownership);
    }

    /** Writes only the rows that differ: ownership can be large, and is saved around every round of writes. */
    private void write(final DOMDataTreeReadWriteTransaction transaction, final String name,
            final DeviceOwnership ownership) {
        final var path = entry(Ownership.QNAME, name);
        if (!mayStore.test(name)) {
            throw new UncheckedIOException(new IOException("This member no longer has device '" + name + "'"));
        }
        if (ownership.isEmpty()) {
            transaction.delete(CONFIGURATION, path);
            return;
        }
        final var binding = ownership.toBinding(name);
        final var node = serializer.toNormalizedDataObject(
            InstanceIdentifier.create(Ownership.class).child(OWNERSHIP_ENTRY, binding.key()), binding).node();
        final var writes = BlockingTransactions.read(transaction, path)
            .map(stored -> TreeDiff.between(path, stored, node))
            .orElseGet(() -> List.of(new TreeDiff.Write(path, node)));
        for (var write : writes) {
            final var data = write.data();
            if (data == null) {
                transaction.delete(CONFIGURATION, write.path());
            } else {
                transaction.put(CONFIGURATION, write.path(), data);
            }
        }
    }

    /** Keeps a commit that comes late from undoing what the device's next member has stored. */
    private static void markOwnership(final DOMDataTreeReadWriteTransaction transaction, final String name) {
        ConflictMarkers.mark(transaction, CONFIGURATION, "ownership " + Math.floorMod(name.hashCode(), MARKERS));
    }

    private Optional<Device> readIntent(final DOMDataTreeReadOperations transaction, final String name) {
        return readEntry(transaction, Intent.QNAME, name, intents, Device.class::cast);
    }

    private <T> Optional<T> readEntry(final DOMDataTreeReadOperations transaction, final QName tree,
            final String name, final Map<String, Decoded<T>> cache, final Function<DataObject, T> convert) {
        final var path = entry(tree, name);
        final var known = cache.get(name);
        final var current = BlockingTransactions.read(transaction, path).map(node ->
            known != null && known.node == node ? known : new Decoded<>(node, convert.apply(decode(path, node))));
        cache.compute(name, (key, old) -> current.orElse(null));
        return current.map(Decoded::value);
    }

    private DataObject decode(final YangInstanceIdentifier path, final NormalizedNode node) {
        return requireNonNull(serializer.fromNormalizedNode(path, node)).getValue();
    }

    /** The three trees all hold a list named "device", whose key is "name". */
    private static YangInstanceIdentifier entry(final QName tree, final String name) {
        final var list = QName.create(tree, "device");
        return YangInstanceIdentifier.of(tree, list)
            .node(NodeIdentifierWithPredicates.of(list, QName.create(tree, "name"), name));
    }
}
