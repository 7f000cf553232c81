/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** How the dashboard's files are served. This needs no browser. */
@ExtendWith(SharedController.class)
class PageFilesIT {
    private static final Pattern REFERENCE = Pattern.compile("(?:\\bfrom ?| src=| href=)[\"']([\\w./:-]+\\.\\w+)[\"']");

    private final HttpClient http = HttpClient.newHttpClient();
    private final RestconfClient restconf;

    PageFilesIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    private HttpResponse<String> send(final HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** An import is relative to its script, and an attribute to the page. */
    private static String resolve(final URI file, final MatchResult reference) {
        return (reference.group().startsWith("from") ? file : file.resolve("/mplste/")).resolve(reference.group(1))
            .getPath();
    }

    @BeforeEach
    void awaitPage() {
        await().atMost(Duration.ofMinutes(1)).until(() -> send(restconf.request("/mplste/")).statusCode() == 200);
    }

    @Test
    void needsTheLogin() {
        for (var path : List.of("/mplste/", "/mplste/main.js")) {
            assertThat(restconf.statusWithoutLogin(path)).as(path).isEqualTo(401);
        }
    }

    @Test
    void allowsOnlyItsOwnFiles() throws Exception {
        assertThat(send(restconf.request("/mplste/")).headers().firstValue("Content-Security-Policy").orElseThrow())
            .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
            .doesNotContain("unsafe", "*");
    }

    @Test
    void servesAllThatThePageLoads() throws Exception {
        final var paths = new ArrayList<>(List.of("/mplste/"));
        for (int next = 0; next < paths.size(); next++) {
            final var reply = send(restconf.request(paths.get(next)));
            assertThat(reply.statusCode()).as(paths.get(next)).isEqualTo(200);
            REFERENCE.matcher(reply.body()).results().map(match -> resolve(reply.uri(), match))
                .distinct().filter(path -> !paths.contains(path)).forEach(paths::add);
        }
        assertThat(paths).contains("/mplste/lib/cytoscape/dist/cytoscape.esm.min.mjs", "/mplste/style/base.css",
            "/mplste/lib/lit-html/directive-helpers.js");
    }

    @Test
    void doesNotSendAnUnchangedFileAgain() throws Exception {
        final var tag = send(restconf.request("/mplste/main.js")).headers().firstValue("ETag").orElseThrow();
        assertThat(send(restconf.request("/mplste/main.js").header("If-None-Match", tag)).statusCode()).isEqualTo(304);
        assertThat(send(restconf.request("/mplste/url.js").header("If-None-Match", tag)).statusCode()).isEqualTo(200);
    }

    @Test
    void addsTheSlash() throws Exception {
        assertThat(send(restconf.request("/mplste")).headers().firstValue("Location").orElseThrow())
            .endsWith("/mplste/");
    }

    @Test
    void servesNothingElse() throws Exception {
        for (var path : List.of("missing.js", "pages/", "io/mplste/dashboard/DashboardWebContext.class")) {
            assertThat(send(restconf.request("/mplste/" + path)).statusCode()).as(path).isEqualTo(404);
        }
    }
}
