/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableSortedMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** The TED and the state of every device at one moment. */
public final class NetworkSnapshot {
    private final TeGraph graph;
    private final ImmutableSortedMap<String, Device> devices;

    public NetworkSnapshot(final TeGraph graph, final Collection<Device> devices) {
        this.graph = graph;
        this.devices = devices.stream().collect(
            ImmutableSortedMap.toImmutableSortedMap(Comparator.naturalOrder(), Device::getName, device -> device));
    }

    public TeGraph graph() {
        return graph;
    }

    /** The devices, by name. */
    public ImmutableCollection<Device> devices() {
        return devices.values();
    }

    public Optional<Device> device(final String name) {
        return Optional.ofNullable(devices.get(name));
    }

    /** Finds a device by its name, or by any name of its node; refuses the request if there is none. */
    public Device requireDevice(final String name) {
        return device(name).or(() -> node(name).stream().boxed().findFirst().flatMap(this::deviceAt)).orElseThrow(() ->
            new InvalidRequestException("No device '" + name + "' has been read"));
    }

    public Optional<Device> deviceAt(final int node) {
        return Optional.ofNullable(graph.node(node).getDevice()).flatMap(this::device).or(() ->
            devices().stream().filter(device -> graph.id(node).equals(device.getRouterId())).findFirst());
    }

    public OptionalInt nodeOf(final Device device) {
        final var named = graph.addresses().nodeOfDevice(device.getName());
        return named.isPresent() || device.getRouterId() == null ? named : graph.addresses().node(device.getRouterId());
    }

    /** Finds a node by its ID, its device's name or one of its addresses. */
    public OptionalInt node(final String name) {
        final var found = graph.addresses().node(name);
        return found.isPresent() ? found : device(name).map(this::nodeOf).orElse(found);
    }

    public int requireNode(final String name) {
        return node(name).orElseThrow(() -> new InvalidRequestException("The TED has no node '" + name + "'"));
    }

    /** Whether any part of it comes from a router that no longer answers. */
    public boolean isStale() {
        return graph.isStale() || devices().stream().anyMatch(device -> Leaves.isTrue(device.getStale()));
    }
}
