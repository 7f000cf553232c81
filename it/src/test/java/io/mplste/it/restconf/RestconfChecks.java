/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.restconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.RestconfClient.Reply;
import java.time.Duration;
import java.util.List;

/**
 * What must hold in every installation: the distribution, the plugin in a plain OpenDaylight, and each member of a
 * cluster. The checks need no router, and remove what they store.
 */
public final class RestconfChecks {
    static final String DEVICES = "data/mplste-devices:devices";
    static final String INTENT = "data/mplste-intent:intent";
    static final String DEVICE = DEVICES + "/device=checked";
    static final String DEVICE_INTENT = INTENT + "/device=checked";
    /** Its credentials do not exist, so nothing is sent to it. */
    static final String DEVICE_BODY = "{'device':[{'name':'checked','host':'127.0.0.1','credentials':'none'}]}";

    private final RestconfClient restconf;

    public RestconfChecks(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    /** All checks but that of other modules. */
    public void ownModules() {
        absentDataIsNotFound();
        yangPatchAnswersWithItsStatus();
        invalidWriteNamesItsPlace();
        conditionsGuardWrites();
        rootCanBeDiscovered();
    }

    public void absentDataIsNotFound() {
        assertError(send("GET", DEVICE, ""), 404, "data-missing");
        assertThat(send("HEAD", DEVICE, "").status()).isEqualTo(404);
        assertError(send("DELETE", DEVICE, ""), 404, "data-missing");
        assertError(send("PATCH", DEVICE, DEVICE_BODY), 404, "data-missing");
        assertError(send("POST", "operations/mplste-devices:poll", "{'input':{'device':'checked'}}"), 409,
            "data-missing");
    }

    public void yangPatchAnswersWithItsStatus() {
        final var create = "{'edit-id':'add','operation':'create','target':'/device=checked','value':" + DEVICE_BODY
            + "}";
        final var created = yangPatch(DEVICES, create);
        assertThat(created.status()).as(created.text()).isEqualTo(200);
        assertThat(created.json())
            .hasToString(json("{'ietf-yang-patch:yang-patch-status':{'patch-id':'p','ok':[null]}}"));

        final var refused = yangPatch(DEVICES,
            "{'edit-id':'port','operation':'merge','target':'/device=checked/port','value':{'port':7}}," + create);
        assertError(refused, 409, "data-exists");
        assertThat(refused.json().at("/ietf-yang-patch:yang-patch-status/edit-status/edit/0/edit-id").asText())
            .isEqualTo("add");
        assertThat(send("GET", DEVICE + "?content=config", "").text()).doesNotContain("port");
        assertThat(yangPatch(DEVICES, "{'edit-id':'1','operation':'delete','target':'/device=checked'}").status())
            .isEqualTo(200);
    }

    /** The shard's leader refuses this one, and may be another member. */
    public void invalidWriteNamesItsPlace() {
        final var reply = send("PUT", DEVICE_INTENT,
            "{'device':[{'name':'checked','ftn-map':[{'interface':'all','rule':['ghost']}]}]}");

        assertError(reply, 400, "invalid-value");
        assertThat(field(reply, "error-message")).contains("no FTN rule 'ghost'");
        assertThat(field(reply, "error-path"))
            .isEqualTo("/mplste-intent:intent/device[name='checked']/ftn-map[interface='all']");
        assertThat(send("GET", DEVICE_INTENT + "?content=config", "").status()).isEqualTo(404);
    }

    public void conditionsGuardWrites() {
        assertThat(send("PUT", DEVICE, DEVICE_BODY, "If-Match", "*").status()).isEqualTo(412);
        assertThat(send("PUT", DEVICE, DEVICE_BODY, "If-None-Match", "*").status()).isEqualTo(201);
        assertThat(send("PUT", DEVICE, DEVICE_BODY, "If-None-Match", "*").status()).isEqualTo(412);
        final var first = send("GET", DEVICE, "").header("ETag");
        final var change = "{'device':[{'name':'checked','port':7}]}";

        assertError(send("PATCH", DEVICE, change, "If-Match", "\"bogus\""), 412, "operation-failed");
        assertThat(send("PATCH", DEVICE, change, "If-Match", first).status()).isEqualTo(200);
        assertThat(send("DELETE", DEVICE, "", "If-Match", first).status()).isEqualTo(412);
        assertThat(send("DELETE", DEVICE, "", "If-Match", send("HEAD", DEVICE, "").header("ETag")).status())
            .isEqualTo(204);
        assertThat(send("GET", DEVICE + "?content=config", "").status()).isEqualTo(404);
    }

    public void rootCanBeDiscovered() {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            final var xrd = get("/.well-known/host-meta");
            assertThat(xrd.header("Content-Type")).startsWith("application/xrd+xml");
            assertThat(xrd.text()).contains("<Link rel='restconf' href='/rests'/>");
        });
        assertThat(get("/.well-known/host-meta.json").json())
            .hasToString(json("{'links':[{'rel':'restconf','href':'/rests'}]}"));
        for (var root : List.of("/rests", "/rests/")) {
            assertThat(get(root).json()).as(root).hasToString(
                json("{'ietf-restconf:restconf':{'data':{},'operations':{},'yang-library-version':'2019-01-04'}}"));
        }
        for (var path : List.of("/.well-known/host-meta", "/rests", "/rests/", "/rests/" + DEVICES)) {
            assertThat(restconf.statusWithoutLogin(path)).as(path).isEqualTo(401);
        }
    }

    /** These are the answers of OpenDaylight without mplste, faults included. */
    public void otherModulesAnswerAsBefore() {
        final var topology = "data/network-topology:network-topology/topology=other";
        final var body = "{'topology':[{'topology-id':'other'}]}";
        assertError(send("GET", topology, ""), 409, "data-missing");
        assertError(send("DELETE", topology, ""), 409, "data-missing");
        assertThat(send("PUT", topology, body, "If-Match", "\"bogus\"").status()).isEqualTo(201);
        assertThat(send("GET", topology, "").header("ETag")).isEmpty();

        final var patched = yangPatch("data",
            "{'edit-id':'1','operation':'delete','target':'" + topology.substring("data".length()) + "'}");
        assertThat(patched.status()).isEqualTo(500);
        assertThat(send("GET", topology, "").status()).isEqualTo(409);
    }

    /** Sends JSON that is written with single quotes. */
    Reply send(final String method, final String path, final String body, final String... headers) {
        return restconf.send(method, path, json(body), headers);
    }

    Reply yangPatch(final String path, final String edits) {
        return send("PATCH", path, "{'ietf-yang-patch:yang-patch':{'patch-id':'p','edit':[" + edits + "]}}",
            "Content-Type", "application/yang-patch+json", "Accept", "application/yang-data+json");
    }

    static void assertError(final Reply reply, final int status, final String tag) {
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.header("Content-Type")).startsWith("application/yang-data+json");
        assertThat(field(reply, "error-tag")).isEqualTo(tag);
        assertThat(field(reply, "error-message")).isNotBlank();
    }

    static String field(final Reply reply, final String name) {
        return reply.json().findPath(name).asText();
    }

    static String json(final String text) {
        return text.replace('\'', '"');
    }

    private Reply get(final String path) {
        return restconf.send(restconf.request(path).build());
    }
}
