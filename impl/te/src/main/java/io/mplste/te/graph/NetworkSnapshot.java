/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** The TED and the state of every router at one moment. A router that has several device names is in it once. */
public final class NetworkSnapshot {
    private static final int MAX_LISTED = 5;

    private final TeGraph graph;
    /** Under each of a router's names. */
    private final Map<String, Device> byAnyName;
    private final ImmutableSortedMap<String, Device> devices;
    private final ImmutableListMultimap<String, String> otherNames;

    public NetworkSnapshot(final TeGraph graph, final Collection<Device> devices) {
        this.graph = graph;
        byAnyName = DuplicateDeviceDetector.primaries(devices);
        this.devices = ImmutableSortedMap.copyOf(Maps.filterKeys(byAnyName, name -> name.equals(primaryName(name))));
        otherNames = Multimaps.index(Sets.difference(byAnyName.keySet(), this.devices.keySet()).stream().sorted()
            .iterator(), this::primaryName);
    }

    private NetworkSnapshot(final TeGraph graph, final NetworkSnapshot same) {
        this.graph = graph;
        byAnyName = same.byAnyName;
        devices = same.devices;
        otherNames = same.otherNames;
    }

    /** The network with these parts, and no others, drained. */
    public NetworkSnapshot drained(final Drain drain) {
        return drain.equals(graph.drain()) ? this : new NetworkSnapshot(graph.drained(drain), this);
    }

    public TeGraph graph() {
        return graph;
    }

    /** One device for each router, by name. */
    public ImmutableCollection<Device> devices() {
        return devices.values();
    }

    /** The device that represents the router of this name. A duplicate resolves to its primary device. */
    public Optional<Device> device(final String name) {
        return Optional.ofNullable(byAnyName.get(name));
    }

    /** The name under which {@link #devices()} has the router of this name. */
    public String primaryName(final String name) {
        return device(name).map(Device::getName).orElse(name);
    }

    /** The further names under which the router of one of the {@link #devices()} is in the inventory. */
    public List<String> otherNames(final Device device) {
        return otherNames.get(device.getName());
    }

    /** Finds a device by its name, or by any name of its node; refuses the request if there is none. */
    public Device requireDevice(final String name) {
        return device(name).or(() -> node(name).stream().boxed().findFirst().flatMap(this::deviceAt)).orElseThrow(() ->
            new InvalidRequestException(ambiguity(name).orElse("No device '" + name + "' has been read")));
    }

    public Optional<Device> deviceAt(final int node) {
        return Optional.ofNullable(graph.node(node).getDevice()).flatMap(this::device).or(() ->
            devices().stream().filter(device -> graph.id(node).equals(device.getRouterId())).findFirst());
    }

    public OptionalInt nodeOf(final Device device) {
        final var named = Stream.concat(Stream.of(device.getName()), otherNames(device).stream())
            .map(graph.addresses()::nodeOfDevice).flatMapToInt(OptionalInt::stream).findFirst();
        return named.isPresent() || device.getRouterId() == null ? named : graph.addresses().node(device.getRouterId());
    }

    /** Finds a node by its ID or its device's name, or else by an address, system ID or host name that only it has. */
    public OptionalInt node(final String name) {
        var found = graph.addresses().named(name);
        if (found.isEmpty()) {
            found = device(name).map(this::nodeOf).orElse(found);
        }
        return found.isPresent() ? found : graph.addresses().node(name);
    }

    public int requireNode(final String name) {
        return node(name).orElseThrow(() ->
            new InvalidRequestException(ambiguity(name).orElse("The TED has no node '" + name + "'")));
    }

    /** Says so in words if several nodes advertise this name or address. */
    public Optional<String> ambiguity(final String name) {
        final var nodes = graph.addresses().claimants(name);
        return nodes.size() < 2 ? Optional.empty()
            : Optional.of("'" + name + "' is ambiguous, because several nodes advertise it: "
                + nodes.stream().limit(MAX_LISTED).map(graph::label).collect(Collectors.joining(", "))
                + (nodes.size() > MAX_LISTED ? " and others" : ""));
    }

    /** Whether any part of it comes from a router that no longer answers. */
    public boolean isStale() {
        return graph.isStale() || devices().stream().anyMatch(device -> OptionalLeaves.isTrue(device.getStale()));
    }
}
