/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import io.mplste.spi.DeviceSnapshot.TedState;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** A router that holds items of intent as they are, and the faults that a test can give it. */
public final class FakeRouter {
    private final String name;
    private final Consumer<String> log;
    private final Map<IntentItemId, DataObject> items = new ConcurrentHashMap<>();
    private final Set<IntentItemId> refused = ConcurrentHashMap.newKeySet();
    private final List<Consumer<StateKind>> subscribers = new CopyOnWriteArrayList<>();
    private final List<ReadScope> reads = new ArrayList<>();
    private final AtomicReference<Runnable> beforeNextWrite = new AtomicReference<>();
    private final AtomicInteger restarts = new AtomicInteger();
    private volatile boolean reachable = true;
    private volatile boolean refusesRollback;
    private volatile TedState tedState = TedState.UNSUPPORTED;

    FakeRouter(final String name, final Consumer<String> log) {
        this.name = name;
        this.log = log;
    }

    public List<DataObject> items() {
        return List.copyOf(new TreeMap<>(items).values());
    }

    /** Adds or replaces an item behind the controller's back. */
    public void put(final DataObject item) {
        items.put(IntentItems.idOf(item), item);
    }

    /** Removes an item behind the controller's back. */
    public void remove(final DataObject item) {
        items.remove(IntentItems.idOf(item));
    }

    public void setReachable(final boolean answers) {
        reachable = answers;
    }

    /** Refuses every write to the item of this kind and name. */
    public void refuse(final DataObject item) {
        refused.add(IntentItems.idOf(item));
    }

    public void refuseRollback() {
        refusesRollback = true;
    }

    /** Takes all writes again. */
    public void heal() {
        refused.clear();
        refusesRollback = false;
    }

    /** Restarts with the items that it had. */
    public void restart() {
        restarts.incrementAndGet();
    }

    /** Sets what comes of the next reads of its TED. */
    public void setTedState(final TedState state) {
        tedState = state;
    }

    public void sendNotification(final StateKind kind) {
        subscribers.forEach(subscriber -> subscriber.accept(kind));
    }

    /** Runs an action on the writer's thread, just before the controller is asked for its veto. */
    public void beforeNextWrite(final Runnable action) {
        beforeNextWrite.set(action);
    }

    /** The scopes of the reads since the last call, answered or not. A change's own reads are not among them. */
    public synchronized List<ReadScope> takeReads() {
        final var taken = List.copyOf(reads);
        reads.clear();
        return taken;
    }

    public boolean isConnected() {
        return !subscribers.isEmpty();
    }

    String name() {
        return name;
    }

    int restarts() {
        return restarts.get();
    }

    TedState tedState() {
        return tedState;
    }

    Registration subscribe(final Consumer<StateKind> subscriber) {
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    synchronized void recordRead(final ReadScope scope) {
        reads.add(scope);
    }

    Map<IntentItemId, DataObject> read() throws DeviceUnavailableException {
        if (!reachable) {
            throw new DeviceUnavailableException(Reachability.State.Unreachable, "No answer", null);
        }
        return Map.copyOf(items);
    }

    void runWriteHook() {
        Optional.ofNullable(beforeNextWrite.getAndSet(null)).ifPresent(Runnable::run);
    }

    /** Sets an item, or removes it if there is no value. Tells whether the router took the write. */
    boolean write(final IntentItemId id, final DataObject value, final boolean undo) throws DeviceUnavailableException {
        read();
        log((undo ? "undo " : value == null ? "remove " : "write ") + id.name());
        if (undo ? refusesRollback : refused.contains(id)) {
            return false;
        }
        items.compute(id, (key, old) -> value);
        return true;
    }

    void log(final String event) {
        log.accept(name + " " + event);
    }
}
