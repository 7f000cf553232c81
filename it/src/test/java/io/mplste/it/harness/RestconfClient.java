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
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A RESTCONF client. Paths are relative to {@code /rests/}; all methods but {@link #send} demand success. */
public final class RestconfClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    /** An HTTP reply. */
    public record Reply(int status, String text, HttpHeaders headers) {
        public Reply(final int status, final String text) {
            this(status, text, HttpHeaders.of(Map.of(), (name, value) -> true));
        }

        /** Empty when the reply has no such header. */
        public String header(final String name) {
            return headers.firstValue(name).orElse("");
        }

        public JsonNode json() {
            try {
                return JSON.readTree(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI server;
    private final String authorization;

    public RestconfClient(final URI server, final String user, final String password) {
        this.server = server;
        authorization = "Basic "
            + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8));
    }

    /** A logged-in request for an absolute path, for what the other methods do not cover. */
    public HttpRequest.Builder request(final String path) {
        return HttpRequest.newBuilder(server.resolve(path)).timeout(TIMEOUT).header("Authorization", authorization);
    }

    /** Sends and asks for JSON, unless the headers, which are pairs of name and value, say otherwise. */
    public Reply send(final String method, final String path, final String body, final String... headers) {
        final var request = request("/rests/" + path)
            .header("Content-Type", "application/json")
            .header("Accept", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(request.build());
    }

    public Reply send(final HttpRequest request) {
        try {
            final var response = http.send(request, HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The answer to a read of an absolute path that brings no login. */
    public int statusWithoutLogin(final String path) {
        return send(HttpRequest.newBuilder(server.resolve(path)).timeout(TIMEOUT).build()).status();
    }

    /** The container or list entry at a path below {@code data/}, unwrapped; a missing node when there is none. */
    public JsonNode get(final String path) {
        final var reply = send("GET", "data/" + path, "");
        if (isMissing(reply)) {
            return MissingNode.getInstance();
        }
        final var node = unwrap(succeeded(reply));
        return node.isArray() && node.size() == 1 ? node.get(0) : node;
    }

    public void put(final String path, final String body) {
        succeeded(send("PUT", "data/" + path, body));
    }

    /** Deletes what is at the path, if anything is. */
    public void delete(final String path) {
        final var reply = send("DELETE", "data/" + path, "");
        if (!isMissing(reply)) {
            succeeded(reply);
        }
    }

    /** Calls an RPC with the content of its input, and returns the content of its output. */
    public JsonNode call(final String rpc, final String input) {
        return unwrap(succeeded(send("POST", "operations/" + rpc, "{\"input\":" + input + "}")));
    }

    public void setCommunity(final String name, final String community) {
        call("mplste-devices:set-credentials", "{\"name\":\"" + name + "\",\"community\":\"" + community + "\"}");
    }

    /** Adds a device on loopback. Each setting is a JSON member, such as {@code "retries":0}. */
    public void addDevice(final String name, final int port, final String credentials, final String... settings) {
        final var members = new StringJoiner(",", "{\"device\":[{", "}]}")
            .add("\"name\":" + JSON.valueToTree(name))
            .add("\"host\":\"127.0.0.1\",\"port\":" + port + ",\"credentials\":\"" + credentials + "\"");
        Arrays.stream(settings).forEach(members::add);
        put("mplste-devices:devices/device=" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"),
            members.toString());
    }

    public JsonNode poll(final String device) {
        return call("mplste-devices:poll", "{\"device\":" + JSON.valueToTree(device) + "}");
    }

    /** The first entry of a list whose leaf has this value; a missing node when there is none. */
    public static JsonNode entry(final JsonNode list, final String leaf, final Object value) {
        return entries(list).filter(entry -> entry.path(leaf).asText().equals(value.toString())).findFirst()
            .orElse(MissingNode.getInstance());
    }

    public static Stream<JsonNode> entries(final JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }

    private static boolean isMissing(final Reply reply) {
        return reply.status() == 404 && reply.text().contains("data-missing");
    }

    private static JsonNode unwrap(final Reply reply) {
        return entries(reply.json()).findFirst().orElse(MissingNode.getInstance());
    }

    private static Reply succeeded(final Reply reply) {
        assertThat(reply.status()).as("the status of a reply that reads: %s", reply.text()).isBetween(200, 299);
        return reply;
    }
}
