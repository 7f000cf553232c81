/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.demo;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;

/** The few RESTCONF requests that the demo makes, with OpenDaylight's stock login. */
final class DemoRestconfClient {
    private static final String LOGIN =
        "Basic " + Base64.getEncoder().encodeToString("admin:admin".getBytes(StandardCharsets.US_ASCII));

    private final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String base;

    DemoRestconfClient(final int port) {
        base = "http://127.0.0.1:" + port + "/rests/";
    }

    /** Whether the RPCs that the demo calls are served. Each is asked for something that it refuses. */
    boolean isReady() throws InterruptedException {
        try {
            return send("POST", "operations/mplste-devices:poll", "{\"input\":{\"device\":\"?\"}}").body()
                .contains("No device is named")
                && send("POST", "operations/mplste-intent:check-sync", "{\"input\":{}}").statusCode() < 300;
        } catch (IOException e) {
            return false;
        }
    }

    void call(final String rpc, final String input) throws IOException, InterruptedException {
        sendChecked("POST", "operations/" + rpc, "{\"input\":" + input + "}");
    }

    /** The JSON at a path, or an error's if nothing is there. */
    String get(final String path) throws IOException, InterruptedException {
        return send("GET", "data/" + path, "").body();
    }

    void put(final String path, final String body) throws IOException, InterruptedException {
        sendChecked("PUT", "data/" + path, body);
    }

    private void sendChecked(final String method, final String path, final String body)
            throws IOException, InterruptedException {
        final var reply = send(method, path, body);
        if (reply.statusCode() >= 300) {
            throw new IOException(path + " answered " + reply.statusCode() + ": " + reply.body());
        }
    }

    private HttpResponse<String> send(final String method, final String path, final String body)
            throws IOException, InterruptedException {
        return http.send(HttpRequest.newBuilder(URI.create(base + path)).timeout(Duration.ofMinutes(2))
            .header("Authorization", LOGIN).header("Content-Type", "application/json")
            .header("Accept", "application/json").method(method, HttpRequest.BodyPublishers.ofString(body)).build(),
            HttpResponse.BodyHandlers.ofString());
    }
}
