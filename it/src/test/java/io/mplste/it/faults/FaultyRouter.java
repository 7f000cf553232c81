/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.faults;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The lab's router pe1 as a device of the controller, which polls it only when a test says so. */
final class FaultyRouter implements AutoCloseable {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final RestconfClient restconf;
    private final Lab lab;
    private final String name = "faulty-" + COUNT.incrementAndGet();

    /** Starts the lab, with some settings of pe1 replaced. */
    FaultyRouter(final RestconfClient restconf, final String settings) throws IOException {
        this.restconf = restconf;
        lab = Lab.start(Topology.builtIn("pair").with("pe1", settings));
    }

    Lab lab() {
        return lab;
    }

    LabRouter agent() {
        return lab.router("pe1");
    }

    String name() {
        return name;
    }

    /** Adds the device with the lab's community, or replaces its settings, and polls it. */
    FaultyRouter add(final String... settings) {
        restconf.setCommunity("faulty", "private");
        return addWith("faulty", settings);
    }

    FaultyRouter addWith(final String credentials, final String... settings) {
        restconf.addDevice(name, agent().port(), credentials,
            Stream.concat(Stream.of(settings), Stream.of("\"poll-interval\":86400")).toArray(String[]::new));
        return poll();
    }

    FaultyRouter poll() {
        restconf.poll(name);
        return this;
    }

    FaultyRouter pollWith(final String... faults) {
        Stream.of(faults).forEach(agent()::inject);
        return poll();
    }

    JsonNode status() {
        return restconf.get("mplste-devices:devices/device=" + name + "/status");
    }

    String state() {
        return status().path("state").asText();
    }

    JsonNode mib(final String module) {
        return RestconfClient.entry(status().path("mib"), "name", module);
    }

    List<String> failedMibs() {
        return RestconfClient.entries(status().path("mib")).filter(mib -> "failed".equals(mib.path("state").asText()))
            .map(mib -> mib.path("name").asText()).toList();
    }

    JsonNode network() {
        return restconf.get("mplste-network:network/device=" + name);
    }

    JsonNode entry(final String list, final String entryName) {
        return RestconfClient.entry(network().path(list), "name", entryName);
    }

    List<String> names(final String list) {
        return RestconfClient.entries(network().path(list)).map(entry -> entry.path("name").asText()).toList();
    }

    /** The rows of a MIB table, as the controller has them. */
    JsonNode rows(final String entry) {
        return restconf.get("mplste-mibs:mibs/device=" + name).findPath(entry);
    }

    /** How many events say that this device has restarted. */
    long restarts() {
        return RestconfClient.entries(restconf.get("mplste-events:events").path("event"))
            .filter(event -> name.equals(event.path("device").asText())
                && "device".equals(event.path("subject").asText())
                && "modified".equals(event.path("change").asText()))
            .count();
    }

    @Override
    public void close() throws IOException {
        restconf.delete("mplste-devices:devices/device=" + name);
        lab.close();
    }
}
