/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lab routers under a controller. JSON is given with single quotes, and items as the members of a device. */
final class IntentFixture implements AutoCloseable {
    static final Duration TIMEOUT = Duration.ofMinutes(2);
    static final String INTENT = "mplste-intent:intent";

    private final RestconfClient restconf;
    private final Lab lab;

    IntentFixture(final RestconfClient restconf, final Topology topology) throws IOException {
        this(restconf, Lab.start(topology));
        restconf.setCommunity("lab", "private");
    }

    /** With the credentials that the controller has. */
    IntentFixture(final RestconfClient restconf, final Lab lab) {
        this.restconf = restconf;
        this.lab = lab;
    }

    static IntentFixture pair(final RestconfClient restconf, final Form form) throws IOException {
        return new IntentFixture(restconf, Topology.builtIn("pair").withForm(form));
    }

    /** Three edge routers in a triangle, one for each way of writing: the drafts, the RFCs, and RFC 3812 tunnels. */
    static Topology triangle() {
        return Topology.parse("""
            routers:
              - {name: pe1, tunnels: [{name: theirs, to: pe2}], pseudowires: [{name: cust-a, id: 100, peer: pe2}]}
              - {name: pe2, form: rfc, tunnels: [{name: theirs, to: pe3}],
                 pseudowires: [{name: cust-a, id: 100, peer: pe3}]}
              - {name: pe3, form: rfc, te-mib: false, tunnels: [{name: theirs, to: pe1}],
                 pseudowires: [{name: cust-a, id: 100, peer: pe1}]}
            links:
              - {ends: [pe1, pe2]}
              - {ends: [pe2, pe3]}
              - {ends: [pe3, pe1]}
            """);
    }

    static String json(final String quoted) {
        return quoted.replace('\'', '"');
    }

    static String device(final String name, final String items) {
        return "{'name':'" + name + "'" + (items.isBlank() ? "" : "," + items) + "}";
    }

    static String path(final String device) {
        return INTENT + "/device=" + device;
    }

    /** FTN rules into a tunnel, each with a port of its own, tried on ge0 in this order. */
    static String rules(final String tunnel, final String... names) {
        return Arrays.stream(names).map(name -> "{'name':'" + name + "','tunnel':'" + tunnel
                + "','destination-port':{'min':" + port(name) + ",'max':" + port(name) + "}}")
            .collect(Collectors.joining(",", "'ftn-rule':[", "],"))
            + "'ftn-map':[{'interface':'ge0','rule':['" + String.join("','", names) + "']}]";
    }

    static int port(final String rule) {
        return Math.floorMod(rule.hashCode(), 60_000) + 1;
    }

    /** The index of the row whose column has this value. */
    static String indexOf(final LabRouter router, final String column, final String value) {
        final var cells = Maps.filterValues(router.walk(column), value::equals).keySet();
        assertThat(cells).as("the rows with %s = %s", column, value).hasSize(1);
        return cells.iterator().next().substring(column.length() + 1);
    }

    static String message(final RestconfClient.Reply reply) {
        return reply.json().findPath("error-message").asText();
    }

    Lab lab() {
        return lab;
    }

    /** Adds a router, or changes its settings, and polls it. Only polls that a test asks for follow. */
    LabRouter add(final String name, final String... settings) {
        final var router = lab.router(name);
        restconf.addDevice(name, router.port(), "lab", Stream.concat(Stream.of("'poll-interval':86400"),
            Arrays.stream(settings)).map(IntentFixture::json).toArray(String[]::new));
        restconf.poll(name);
        return router;
    }

    RestconfClient.Reply tryPut(final String device, final String items) {
        return restconf.send("PUT", "data/" + path(device), json("{'device':[" + device(device, items) + "]}"));
    }

    void put(final String device, final String items) {
        restconf.put(path(device), json("{'device':[" + device(device, items) + "]}"));
    }

    void putAndAwait(final String device, final String items) {
        put(device, items);
        awaitState(device, "in-sync");
    }

    void awaitState(final String device, final String state) {
        await().atMost(TIMEOUT).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(50)).untilAsserted(() -> {
            final var status = status(device);
            assertThat(status.path("state").asText()).as("%s", status).isEqualTo(state);
        });
    }

    RestconfClient.Reply tryCall(final String rpc, final String input) {
        return restconf.send("POST", "operations/mplste-intent:" + rpc, json("{'input':" + input + "}"));
    }

    JsonNode call(final String rpc, final String input) {
        return restconf.call("mplste-intent:" + rpc, json(input));
    }

    RestconfClient.Reply tryApply(final String device, final String items) {
        return tryCall("apply", "{'device':[" + device(device, items) + "]}");
    }

    /** Applies a change to one device, and returns its SETs. */
    JsonNode apply(final String device, final String items) {
        return call("apply", "{'device':[" + device(device, items) + "]}").path("device").path(0).path("set");
    }

    JsonNode stored(final String device) {
        return restconf.get(path(device) + "?content=config");
    }

    JsonNode status(final String device) {
        return restconf.get(path(device) + "/status");
    }

    JsonNode status(final String device, final String item) {
        return restconf.get(path(device) + "/" + item + "/status");
    }

    JsonNode lastAuditRecord() {
        return restconf.get("mplste-intent:audit-log/record="
            + restconf.get("mplste-intent:audit-log/last-id").asText());
    }

    @Override
    public void close() throws IOException {
        restconf.delete("mplste-devices:devices");
        restconf.delete(INTENT);
        await().atMost(TIMEOUT).pollDelay(Duration.ZERO).until(() -> Stream.of("mplste-network:network", INTENT,
            "mplste-ownership:ownership").allMatch(tree -> restconf.get(tree).isEmpty()));
        lab.close();
    }
}
