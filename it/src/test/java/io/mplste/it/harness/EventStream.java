/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/** Follows notifications as an orchestrator does: on a RESTCONF stream of server-sent events. */
public final class EventStream implements AutoCloseable {
    private final List<JsonNode> received = new CopyOnWriteArrayList<>();
    private final InputStream body;

    public EventStream(final RestconfClient restconf) throws IOException, InterruptedException {
        this(restconf, restconf.call("mplste-events:open-stream", "{}").path("location").asText());
    }

    private EventStream(final RestconfClient restconf, final String location) throws IOException, InterruptedException {
        final var reply = HttpClient.newHttpClient().send(
            restconf.request(location).header("Accept", "text/event-stream").build(),
            HttpResponse.BodyHandlers.ofInputStream());
        assertThat(reply.statusCode()).isEqualTo(200);
        body = reply.body();
        new Thread(new FutureTask<>(() -> new BufferedReader(new InputStreamReader(body, StandardCharsets.UTF_8))
            .lines().filter(line -> line.startsWith("data:"))
            .forEach(line -> received.add(new RestconfClient.Reply(200, line.substring("data:".length())).json())),
                null))
            .start();
    }

    /** Follows the writes to an operational tree, such as {@code /mplste-ted:ted}. */
    public static EventStream ofChanges(final RestconfClient restconf, final String path)
            throws IOException, InterruptedException {
        return new EventStream(restconf,
            "/rests/streams/json/" + restconf.call("sal-remote:create-data-change-event-subscription",
            "{\"path\":\"" + path + "\",\"sal-remote-augment:datastore\":\"OPERATIONAL\"}")
            .path("stream-name").asText());
    }

    public int count() {
        return received.size();
    }

    /** The notifications of one name so far, as "device name change". */
    public List<String> of(final String notification) {
        return received.stream().map(message -> message.findPath("mplste-events:" + notification))
            .filter(event -> !event.isMissingNode())
            .map(event -> (event.path("device").asText() + " " + event.path("name").asText() + " "
                + event.path("change").asText()).strip()).toList();
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
