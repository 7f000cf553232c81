/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.io.Resources;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.demo.Demo;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the OpenAPI documents against a validator, and their schemas against the messages of the demo network. */
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OpenApiIT {
    private static final String DEVICE = "/rests/data/mplste-devices:devices/device={name}";

    private RestconfClient restconf;
    private Lab lab;
    private OpenApiDocument single;

    @BeforeAll
    void addTheDemoNetwork(final RestconfClient client) throws IOException {
        restconf = client;
        single = OpenApiDocument.read(restconf, "single");
        lab = Lab.start(Topology.demo());
        restconf.setCommunity("lab", "private");
        lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab"));
        lab.routers().forEach(router -> restconf.poll(router.name()));
        restconf.call("mplste-intent:apply", sampleIntent());
    }

    @AfterAll
    void stop() throws IOException {
        lab.close();
    }

    @Test
    void documentOfTheExplorerIsValid() {
        assertThat(single.paths()).contains(DEVICE, "/rests/operations/cluster-admin:get-shard-role");
        assertThat(single.faults()).isEmpty();
    }

    @Test
    void documentOfEachModuleIsValid() {
        final var modules = restconf.get("ietf-yang-library:modules-state").path("module");
        assertThat(modules).hasSizeGreaterThan(50).allSatisfy(module -> {
            // The library joins name and revision
            final var name = module.path("name").asText().replaceFirst("_\\d{4}-.*", "");
            final var revision = module.path("revision").asText();
            assertThat(OpenApiDocument.read(restconf, name + (revision.isEmpty() ? "" : "?revision=" + revision))
                .faults()).as(name).isEmpty();
        });
    }

    @Test
    void restOfTheExplorerIsServedAsBefore() {
        assertThat(restconf.statusWithoutLogin("/openapi/api/v3/single")).isEqualTo(401);
        assertThat(restconf.send(restconf.request("/openapi/api/v3/mounts").build()).text()).isEqualTo("[]");
        assertThat(restconf.send(restconf.request("/openapi/api/v3/ui").build()).status()).isEqualTo(303);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        mplste-devices:devices                              |
        mplste-devices:devices/device={name}                | ?content=nonconfig
        mplste-devices:devices/device={name}/status         |
        mplste-intent:intent                                |
        mplste-intent:intent/device={name}                  | ?content=config
        mplste-intent:audit-log                             |
        mplste-ownership:ownership                          |
        mplste-network:network                              |
        mplste-mibs:mibs                                    |
        mplste-mibs:mibs/device={name}/mplste-if-mib:IF-MIB |
        mplste-ted:ted                                      |
        mplste-events:events                                |
        """)
    void dataFitsItsSchema(final String path, final String query) {
        final var target = path.replace("{name}", "pe1") + Strings.nullToEmpty(query);
        final var reply = restconf.send("GET", "data/" + target, "");
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        assertThat(single.replyMismatches("get", "/rests/data/" + path, reply.json())).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        mplste-devices:poll         | {"device":"pe1"}
        mplste-intent:check-sync    | {"device":["pe1"]}
        mplste-intent:adopt         | {"device":"pe1","dry-run":true}
        mplste-intent:apply         | {"dry-run":true,"device":[{"name":"pe1","replace":true}]}
        mplste-paths:compute-path   | {"source":"pe1","destination":"pe2","bandwidth":"1000000","diversity":"srlg"}
        mplste-paths:what-if        | {"node":["p2"],"srlg":[201],"member":[{"device":"p1","name":"xe-p4.1"}]}
        mplste-paths:sweep-failures | {"kind":["link","srlg"],"limit":5}
        mplste-paths:trace          | {"device":"pe1","interface":"ge0","destination":"203.0.113.9","protocol":17}
        mplste-paths:tunnel-route   | {"device":"pe1","tunnel":"to-pe2"}
        mplste-paths:audit          | {}
        """)
    void rpcFitsItsSchemas(final String rpc, final String input) {
        final var request = "{\"input\":" + input + "}";
        final var reply = restconf.send("POST", "operations/" + rpc, request);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        assertThat(single.requestMismatches("post", "/rests/operations/" + rpc, json(request))).isEmpty();
        assertThat(single.replyMismatches("post", "/rests/operations/" + rpc, reply.json())).isEmpty();
    }

    @Test
    void onlyAPatchMayLeaveOutWhatIsMandatory() {
        final var part = json("{\"mplste-devices:device\":[{\"name\":\"pe1\",\"retries\":1}]}");
        assertThat(single.requestMismatches("patch", DEVICE, part)).isEmpty();
        assertThat(single.requestMismatches("put", DEVICE, part)).anyMatch(fault -> fault.contains("'host'"));
        assertThat(single.requestMismatches("post", "/rests/data/mplste-devices:devices", part))
            .anyMatch(fault -> fault.contains("'host'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "ftn-rule":[{"name":"a","protocol":300}]                                              | protocol
        "ftn-rule":[{"name":"a","destination-port":{"min":"low"}}]                            | min
        "tunnel":[{"name":"a","destination":"192.0.2.1","path":[{"name":"a","bandwidth":1}]}] | bandwidth
        "tunnel":[{"name":"a","destination":"192.0.2.1","path":[{"name":"a","type":"best"}]}] | type
        """)
    void schemaRejectsWhatYangRejects(final String items, final String leaf) {
        assertThat(single.requestMismatches("put", "/rests/data/mplste-intent:intent/device={name}",
            json("{\"mplste-intent:device\":[{\"name\":\"pe1\"," + items + "}]}")))
            .isNotEmpty().allMatch(fault -> fault.contains("." + leaf + ":"));
    }

    private static String sampleIntent() throws IOException {
        return Resources.toString(Resources.getResource(Demo.class, "intent.json"), StandardCharsets.UTF_8);
    }

    private static JsonNode json(final String text) {
        return new RestconfClient.Reply(200, text).json();
    }
}
