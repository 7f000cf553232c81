/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.restconf;

import static io.mplste.it.restconf.RestconfChecks.DEVICE;
import static io.mplste.it.restconf.RestconfChecks.DEVICES;
import static io.mplste.it.restconf.RestconfChecks.DEVICE_BODY;
import static io.mplste.it.restconf.RestconfChecks.DEVICE_INTENT;
import static io.mplste.it.restconf.RestconfChecks.INTENT;
import static io.mplste.it.restconf.RestconfChecks.assertError;
import static io.mplste.it.restconf.RestconfChecks.field;
import static io.mplste.it.restconf.RestconfChecks.json;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.RestconfClient.Reply;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** RESTCONF for this project's modules, against RFC 8040 and RFC 8072. */
@ExtendWith(SharedController.class)
class RestconfIT {
    private static final String XML = "application/yang-data+xml";
    private static final String RULES = "{'device':[{'name':'checked','ftn-rule':[{'name':'a','drop':true},"
        + "{'name':'b','drop':true},{'name':'c','drop':true}],'ftn-map':[{'interface':'all','rule':['a']}]}]}";
    private static final String MAP = DEVICE_INTENT + "/ftn-map=all";
    private static final int WRITERS = 8;

    private RestconfClient restconf;
    private RestconfChecks client;

    @BeforeEach
    void connect(final RestconfClient shared) {
        restconf = shared;
        client = new RestconfChecks(shared);
    }

    @AfterEach
    void removeAll() {
        restconf.delete("mplste-devices:devices");
        restconf.delete("mplste-intent:intent");
        await().atMost(Duration.ofMinutes(1)).until(() -> client.send("GET", DEVICE, "").status() == 404);
    }

    @Test
    void ownModulesFollowTheRfcs() {
        client.ownModules();
    }

    @Test
    void otherModulesAnswerAsBefore() {
        client.otherModulesAnswerAsBefore();
    }

    /** D and I stand for the URLs, and in the last column for the paths, of a stored device and its intent. */
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        PUT    | D              | {'device':[{'name':'checked','host':'h'}]} | 400 | missing-element | D/credentials
        DELETE | D/host         |                                         | 400 | missing-element   | D/host
        DELETE | D/name         |                                         | 400 | invalid-value     | D/name
        PUT    | D/name         | {'name':'other'}                        | 400 | invalid-value     | D/name
        PUT    | D              | {'device':[{'name':'other'}]}           | 400 | invalid-value     | D
        PUT    | D              | {'device':[{'name':'checked'},{'name':'x'}]} | 400 | invalid-value | D
        PUT    | D              | {'device':[]}                           | 400 | invalid-value     | D
        PUT    | D              | {'devices':{}}                          | 400 | malformed-message | D
        PUT    | D              |                                         | 400 | malformed-message | D
        PUT    | D              | {'device':[{'name':'checked'            | 400 | malformed-message |
        PUT    | D              | [1]                                     | 400 | malformed-message |
        PUT    | D/port         | {'port':1}}                             | 400 | malformed-message |
        PUT    | D/port         | {'port':65536}                          | 400 | invalid-value     | D/port
        PUT    | D/port         | {'port':null}                           | 400 | invalid-value     | D/port
        PUT    | D/port         | {'port':{}}                             | 400 | invalid-value     | D/port
        PUT    | D/port         | {'port':1,'port':2}                     | 400 | bad-element       | D/port
        PUT    | D/on-drift     | {'on-drift':'panic'}                    | 400 | invalid-value     | D/on-drift
        PUT    | D/monitor-only | {'monitor-only':'yes'}                  | 400 | invalid-value     | D/monitor-only
        PATCH  | D              | {'device':[{'name':'checked','prot':1}]} | 400 | unknown-element  | D
        PATCH  | D              | {'device':[{'name':'checked','x:port':1}]} | 400 | unknown-element | D
        PUT    | D/status       | {'status':{'state':'reachable'}}        | 400 | invalid-value     | D/status
        POST   | D              | {'status':{'state':'reachable'}}        | 400 | invalid-value     | D/status
        DELETE | D/status/state |                                         | 400 | invalid-value     | D/status/state
        PATCH  | data/mplste-ted:ted | {'ted':{}}                         | 400 | invalid-value     | /mplste-ted:ted
        POST   | D              | {'host':'h'}                            | 409 | data-exists       | D/host
        POST   | D/port         | {'x':1}                                 | 400 | unknown-element   | D/port
        POST   | I              | {'ftn-rule':[{'name':'a','drop':true}]} | 409 | data-exists | I/ftn-rule[name='a']
        POST   | I              | {'ftn-rule':[{'drop':true}]}            | 400 | missing-element   | I/ftn-rule/name
        POST   | I | {'ftn-rule':[{'name':'r','protocol':300}]} | 400 | invalid-value | I/ftn-rule[name='r']/protocol
        POST   | I | {'ftn-rule':[{'name':'r','source':'x'}]}   | 400 | invalid-value | I/ftn-rule[name='r']/source
        POST   | I | {'ftn-rule':[{'name':'r'},{'name':'r'}]}   | 400 | bad-element   | I/ftn-rule[name='r']
        POST   | I | {'ftn-rule':[{'name':'r'}]}                | 400 | invalid-value | I/ftn-rule[name='r']
        PUT    | I/tunnel=t/source | {'source':'192.0.2.1'} | 400 | missing-element | I/tunnel[name='t']/destination
        DELETE | I/ftn-rule=a   |                               | 400 | invalid-value | I/ftn-map[interface='all']
        POST   | I?insert=first | {'ftn-rule':[{'name':'r','drop':true}]} | 400 | invalid-value | I/ftn-rule[name='r']
        DELETE | D?dry-run=true |                                         | 400 | invalid-value     |
        GET    | D?depth=0      |                                         | 400 | invalid-value     |
        GET    | D?depth=1&depth=2 |                                      | 400 | invalid-value     |
        GET    | D?content=some |                                         | 400 | invalid-value     |
        GET    | D?fields=x     |                                         | 400 | invalid-value     |
        GET    | D?fields=x:port |                                        | 400 | invalid-value     |
        GET    | D?fields=status( |                                       | 400 | invalid-value     |
        GET    | D?with-defaults=report-all-tagged |                      | 400 | invalid-value     |
        GET    | D/nothing      |                                         | 404 | invalid-value     | D
        GET    | D/port=1       |                                         | 400 | unknown-attribute | D/port
        GET    | D/1            |                                         | 400 | malformed-message |
        GET    | I/ftn-rule     |                                         | 400 | missing-attribute | I/ftn-rule
        GET    | data/mplste-none:x |                                     | 400 | unknown-element   |
        GET    | modules/mplste-none |                                    | 404 | invalid-value     |
        GET    | nothing        |                                         | 404 | invalid-value     |
        POST   | operations/mplste-devices:none |                         | 404 | invalid-value     |
        PUT    | operations/mplste-devices:poll |                         | 405 | operation-not-supported |
        PUT    | data           | {'data':{'mplste-devices:devices':{}}}  | 405 | operation-not-supported |
        POST   | data           | {'mplste-devices:devices':{}} | 409 | data-exists | /mplste-devices:devices
        """)
    void refusalNamesItsPlaceAndStoresNothing(final String method, final String url, final String body,
            final int status, final String tag, final String path) {
        store();
        final var before = stored();

        final var reply = client.send(method, url.replaceFirst("^D", DEVICE).replaceFirst("^I", DEVICE_INTENT),
            requireNonNullElse(body, ""));

        assertError(reply, status, tag);
        assertThat(field(reply, "error-path")).isEqualTo(requireNonNullElse(path, "")
            .replaceFirst("^D", "/mplste-devices:devices/device[name='checked']")
            .replaceFirst("^I", "/mplste-intent:intent/device[name='checked']"));
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void aListMayBeFullButNoLonger() {
        store();
        final var sources = IntStream.rangeClosed(1, 64).mapToObj(host -> "'127.0.9." + host + "'")
            .collect(Collectors.joining(",", "{'device':[{'name':'checked','trap-source':[", "]}]}"));
        assertThat(client.send("PATCH", DEVICE, sources).status()).isEqualTo(200);

        final var reply = client.send("POST", DEVICE, "{'trap-source':['127.0.9.65']}");

        assertError(reply, 400, "invalid-value");
        assertThat(field(reply, "error-message")).contains("limit of 64");
        assertThat(field(reply, "error-path")).endsWith("device[name='checked']/trap-source");
    }

    @Test
    void whatIsTooLargeToStoreOrToAddressIsRefused() {
        store();
        final var before = stored();

        assertError(client.send("PATCH", INTENT, "{'intent':{'device':[{'name':'" + "x".repeat(16 << 20) + "'}]}}"),
            413, "too-big");
        assertError(client.send("POST", INTENT, "{'device':[{'name':'" + "x".repeat(9000) + "'}]}"), 400,
            "invalid-value");

        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void mediaTypesAndMethodsAreNegotiated() {
        store();
        assertError(client.send("PUT", DEVICE, DEVICE_BODY, "Content-Type", "text/plain"), 415, "invalid-value");
        assertError(client.send("PUT", DEVICE, DEVICE_BODY, "Content-Type", "application/yang-patch+json"), 415,
            "invalid-value");
        assertError(client.send("GET", DEVICE, "", "Accept", "text/html"), 406, "invalid-value");
        assertThat(client.send("GET", DEVICE, "", "Accept", "application/json;q=0.5, " + XML).header("Content-Type"))
            .isEqualTo(XML);
        assertError(client.send("PUT", DEVICE, "{'a':".repeat(100_000)), 400, "malformed-message");
        assertError(client.send("PUT", DEVICE + "/trap-source", "{'trap-source':['" + "a:".repeat(100_000) + "']}"),
            400, "invalid-value");

        final var options = client.send("OPTIONS", DEVICE, "");
        assertThat(options.header("Allow")).contains("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE");
        assertThat(options.header("Accept-Patch")).contains("application/yang-patch+json", XML);
        assertThat(client.send("OPTIONS", DEVICE + "/status", "").header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/yang-data+json", XML})
    void whatWasReadCanBeWrittenBack(final String type) {
        store();
        final var before = stored();
        for (var url : List.of(DEVICE, DEVICES, DEVICE_INTENT, INTENT)) {
            final var read = await().atMost(Duration.ofMinutes(1))
                .until(() -> restconf.send("GET", url, "", "Accept", type), reply -> reply.text().contains("status"));

            final var written = restconf.send("PUT", url, read.text(), "Content-Type", type,
                "If-Match", read.header("ETag"));

            assertThat(written.status()).as(written.text()).isEqualTo(204);
        }
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void looseFormsThatOpenDaylightTakesAreTaken() {
        assertThat(client.send("PUT", DEVICE,
            "{'devices:device':{name:'checked','host':['127.0.0.1'],'credentials':'none','port':'7'}}").status())
            .isEqualTo(201);
        assertThat(client.send("PUT", DEVICE + "/credentials", "<credentials xmlns='urn:mplste:devices' xsi:type='s'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>none </credentials>", "Content-Type", XML)
            .status()).isEqualTo(204);

        assertThat(config(DEVICE)).contains(json("'port':7"), json("'credentials':'none '"));
        assertThat(client.send("POST", "operations/mplste-paths:audit", "{'input':[]}").status()).isEqualTo(200);
    }

    @Test
    void postCreatesAndSaysWhere() {
        final var created = client.send("POST", INTENT, "{'device':[{'name':'a/b c'}]}");
        assertThat(created.status()).isEqualTo(201);
        assertThat(created.header("Location")).endsWith("/rests/" + INTENT + "/device=a%2Fb%20c");
        assertThat(restconf.send(restconf.request(created.header("Location")).build()).text()).contains("a/b c");

        assertThat(client.send("POST", DEVICE + "?content=config", DEVICE_BODY).status()).isEqualTo(201);
        assertError(client.send("POST", DEVICE, DEVICE_BODY), 409, "data-exists");
    }

    @Test
    void entriesGoWhereTheyAreAskedFor() {
        store();
        assertThat(client.send("POST", MAP + "?insert=first", "{'rule':['b']}").status()).isEqualTo(201);
        assertThat(client.send("PUT", MAP + "/rule=c?insert=after&point=" + MAP.substring("data".length()) + "/rule=b",
            "{'rule':['c']}").status()).isEqualTo(201);
        assertThat(mapped()).isEqualTo(json("['b','c','a']"));

        final var reply = client.yangPatch(MAP, "{'edit-id':'1','operation':'delete','target':'/rule=c'},"
            + "{'edit-id':'2','operation':'move','target':'/rule=b','where':'last'},"
            + "{'edit-id':'3','operation':'insert','target':'/rule=c','where':'before','point':'/rule=b',"
            + "'value':{'rule':['c']}}");

        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        assertThat(mapped()).isEqualTo(json("['a','c','b']"));
    }

    /** Each edit follows one that would succeed. Without an edit-id in the last column, the error is global. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'operation':'delete','target':'/ftn-rule=x'                                    | 404 | data-missing    | 2
        'operation':'move','target':'/ftn-map=all/rule=b'                              | 404 | data-missing    | 2
        'operation':'merge','target':'/ftn-rule=a/protocol','value':{'protocol':300}   | 400 | invalid-value   | 2
        'operation':'replace','target':'/ftn-rule=a','value':{'ftn-rule':[{'name':'x'}]} | 400 | invalid-value | 2
        'operation':'merge','target':'/status','value':{'status':{}}                   | 400 | invalid-value   | 2
        'operation':'merge','target':'/ftn-rule=a'                                     | 400 | invalid-value   | 2
        'operation':'rename','target':'/ftn-rule=a'                                    | 400 | invalid-value   | 2
        'operation':'remove','target':'/nothing'                                       | 400 | invalid-value   | 2
        'operation':'remove'                                                           | 400 | missing-element | 2
        'operation':'remove','target':'/ftn-rule=a'                                    | 400 | invalid-value   |
        'operation':'create','target':'/tunnel=t','value':{'tunnel':[{'name':'t'}]}    | 400 | missing-element |
        """)
    void failedYangPatchStoresNothing(final String edit, final int status, final String tag, final String editId) {
        store();
        final var before = stored();

        final var reply = client.yangPatch(DEVICE_INTENT,
            "{'edit-id':'1','operation':'delete','target':'/ftn-rule=c'},{'edit-id':'2'," + edit + "}");

        assertError(reply, status, tag);
        assertThat(reply.json().at("/ietf-yang-patch:yang-patch-status/patch-id").asText()).isEqualTo("p");
        assertThat(field(reply, "edit-id")).isEqualTo(requireNonNullElse(editId, ""));
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void datastoreIsPatchedAcrossTrees() {
        final var reply = client.yangPatch("data",
            "{'edit-id':'1','operation':'create','target':'/mplste-devices:devices/device=checked','value':"
                + DEVICE_BODY + "},{'edit-id':'2','value':" + RULES
                + ",'operation':'replace','target':'/mplste-intent:intent/device=checked'},"
                + "{'edit-id':'3','operation':'remove','target':'/mplste-intent:intent/device=absent'}");
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        assertThat(mapped()).isEqualTo(json("['a']"));

        assertThat(client.send("PATCH", "data",
            "{'ietf-restconf:data':{'mplste-devices:devices':{'device':[{'name':'checked','port':7}]}}}").status())
            .isEqualTo(200);
        assertThat(config(DEVICE + "/port")).isEqualTo(json("{'mplste-devices:port':7}"));
    }

    @Test
    void yangPatchInXml() throws IOException, ParserConfigurationException, SAXException {
        store();
        final var patch = """
            <yang-patch xmlns="urn:ietf:params:xml:ns:yang:ietf-yang-patch"><patch-id>p</patch-id>
              <edit><edit-id>1</edit-id><operation>create</operation><target>/ftn-rule=x</target>
                <value><ftn-rule xmlns="urn:mplste:intent"><name>x</name><drop>true</drop></ftn-rule></value>
              </edit>
            </yang-patch>""";
        final String[] headers = {"Content-Type", "application/yang-patch+xml", "Accept", XML};

        final var status = xml(restconf.send("PATCH", DEVICE_INTENT, patch, headers), 200);
        assertThat(status.getLocalName()).isEqualTo("yang-patch-status");
        assertThat(status.getElementsByTagNameNS("urn:ietf:params:xml:ns:yang:ietf-yang-patch", "ok").getLength())
            .isOne();

        final var path = xml(restconf.send("PATCH", DEVICE_INTENT, patch, headers), 409)
            .getElementsByTagName("error-path").item(0);
        assertThat(path.getTextContent().replace(path.lookupPrefix("urn:mplste:intent"), "i"))
            .isEqualTo("/i:intent/i:device[i:name='checked']/i:ftn-rule[i:name='x']");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<port xmlns='urn:mplste:devices'>1", "<port xmlns='urn:other'>1</port>",
        "<port xmlns='urn:mplste:devices' operation='delete'>1</port>", "<port xmlns='urn:mplste:devices'>x</port>",
        "<!DOCTYPE port [<!ENTITY one '1'>]><port xmlns='urn:mplste:devices'>&one;</port>"})
    void badXmlIsRefusedInXml(final String body) throws IOException, ParserConfigurationException, SAXException {
        store();

        final var errors = xml(restconf.send("PUT", DEVICE + "/port", body, "Content-Type", XML, "Accept", XML), 400);

        assertThat(errors.getNamespaceURI()).isEqualTo("urn:ietf:params:xml:ns:yang:ietf-restconf");
        assertThat(client.send("GET", DEVICE + "/port", "").status()).isEqualTo(404);
    }

    @Test
    void everyRpcTakesOrRefusesEmptyInput() {
        final var rpcs = new ArrayList<String>();
        client.send("GET", "operations", "").json().elements().next().fieldNames().forEachRemaining(rpcs::add);
        rpcs.removeIf(rpc -> !rpc.startsWith("mplste-"));
        final var missing = new HashMap<String, String>();

        for (var rpc : rpcs) {
            for (var body : List.of("", "{}", "{'input':{}}")) {
                final var reply = client.send("POST", "operations/" + rpc, body);
                assertThat(reply.status()).as("%s: %s", rpc, reply.text()).isIn(200, 204, 400);
                missing.put(rpc, field(reply, "error-path"));
            }
            assertError(client.send("POST", "operations/" + rpc, "{'input':{'nothing':1}}"), 400, "unknown-element");
        }

        assertThat(missing).containsEntry("mplste-devices:poll", "/mplste-devices:input/device")
            .containsEntry("mplste-devices:set-credentials", "/mplste-devices:input/name")
            .containsEntry("mplste-devices:delete-credentials", "/mplste-devices:input/name")
            .containsEntry("mplste-intent:adopt", "/mplste-intent:input/device");
    }

    @Test
    void refusedInputIsNamedButNotRepeated() {
        final var nested = client.send("POST", "operations/mplste-intent:apply",
            "{'input':{'device':[{'name':'pe1','tunnel':[{'name':'t'}]}]}}");
        assertError(nested, 400, "missing-element");
        assertThat(field(nested, "error-path"))
            .isEqualTo("/mplste-intent:input/device[name='pe1']/tunnel[name='t']/destination");

        final var secret = client.send("POST", "operations/mplste-devices:set-credentials",
            "{'input':{'name':'c','community':'" + "hush".repeat(100) + "'}}");
        assertError(secret, 400, "invalid-value");
        assertThat(secret.text()).contains("community").doesNotContain("hush");
    }

    @Test
    void parametersSelectFromTheReply() {
        store();
        client.send("PATCH", DEVICE, "{'device':[{'name':'checked','port':161,'trap-source':['127.0.9.1']}]}");

        assertThat(config(INTENT + "?fields=device(ftn-map(rule);ftn-rule/name)"))
            .contains(json("'ftn-map':[{'rule':['a']}]"), json("'ftn-rule':[{'name':'a'},{'name':'b'},{'name':'c'}]"));
        assertThat(config(INTENT + "?fields=device/ftn-map"))
            .isEqualTo(json("{'mplste-intent:intent':{'device':[{'ftn-map':[{'interface':'all','rule':['a']}]}]}}"));
        assertThat(config(DEVICE + "?depth=1")).isEqualTo(json("{'mplste-devices:device':[{}]}"));
        assertThat(config(DEVICES + "?depth=3")).contains("127.0.9.1");
        assertThat(config(DEVICE + "?with-defaults=explicit")).contains("161", "host").doesNotContain("retries");
        assertThat(config(DEVICE + "?with-defaults=trim")).contains("127.0.9.1").doesNotContain("161");
        assertThat(config(DEVICE + "?with-defaults=report-all")).contains(json("'retries':2"));
    }

    @Test
    void conditionThatCannotBeCheckedFails() {
        store();
        final var tag = client.send("GET", DEVICE, "").header("ETag");

        assertThat(client.send("DELETE", DEVICE, "", "If-Unmodified-Since", "Sat, 01 Jan 2000 00:00:00 GMT").status())
            .isEqualTo(412);
        assertThat(client.send("DELETE", DEVICE, "", "If-Match", "W/" + tag).status()).isEqualTo(412);
        assertThat(client.send("DELETE", DEVICE, "", "If-None-Match", tag).status()).isEqualTo(412);
        assertThat(client.send("POST", "operations/mplste-paths:audit", "", "If-Match", tag).status()).isEqualTo(412);
        assertThat(client.send("GET", DEVICE + "?content=config", "", "If-None-Match", tag).status()).isEqualTo(304);
        assertThat(client.send("GET", DEVICE, "", "If-None-Match", tag).status()).as("with state").isEqualTo(200);
    }

    @Test
    void ofWritersWithOneTagOnlyOneWins() throws ExecutionException, InterruptedException {
        for (int round = 0; round < 10; round++) {
            store();
            final var url = round % 2 == 0 ? DEVICE : DEVICES;
            final var tag = client.send("GET", url, "").header("ETag");

            final var statuses = atOnce(writer -> {
                final var change = "{'device':[{'name':'checked','trap-source':['127.0.9." + writer + "']}]}";
                return writer % 2 == 0 ? client.send("DELETE", url, "", "If-Match", tag)
                    : client.send("PATCH", url, url.equals(DEVICE) ? change : "{'devices':" + change + "}",
                        "If-Match", tag);
            });

            assertThat(statuses).isSubsetOf(200, 204, 404, 412).filteredOn(status -> status < 300).hasSize(1);
        }
    }

    @Test
    void concurrentWritesAreAllKept() throws ExecutionException, InterruptedException {
        assertThat(atOnce(writer -> client.send("PUT", DEVICE_INTENT + "/ftn-rule=r" + writer,
            "{'ftn-rule':[{'name':'r" + writer + "','drop':true}]}"))).containsOnly(201);
        assertThat(restconf.get("mplste-intent:intent/device=checked").path("ftn-rule")).hasSize(WRITERS);

        assertThat(atOnce(writer -> client.send("POST", DEVICES, DEVICE_BODY)))
            .containsOnlyOnce(201).containsOnly(201, 409);
    }

    private static List<Integer> atOnce(final IntFunction<Reply> request)
            throws ExecutionException, InterruptedException {
        final var pool = Executors.newFixedThreadPool(WRITERS);
        try {
            final var statuses = new ArrayList<Integer>();
            for (var reply : pool.invokeAll(IntStream.range(0, WRITERS)
                    .<Callable<Reply>>mapToObj(writer -> () -> request.apply(writer)).toList())) {
                statuses.add(reply.get().status());
            }
            return statuses;
        } finally {
            pool.shutdown();
        }
    }

    private void store() {
        assertThat(client.send("PUT", DEVICE, DEVICE_BODY).status()).isIn(201, 204);
        assertThat(client.send("PUT", DEVICE_INTENT, RULES).status()).isIn(201, 204);
    }

    private List<String> stored() {
        return List.of(config(DEVICES), config(INTENT));
    }

    private String config(final String url) {
        final var reply = client.send("GET", url + (url.contains("?") ? "&" : "?") + "content=config", "");
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply.text();
    }

    private String mapped() {
        return client.send("GET", MAP + "?content=config", "").json().findPath("rule").toString();
    }

    private static Element xml(final Reply reply, final int status)
            throws IOException, ParserConfigurationException, SAXException {
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder()
            .parse(new InputSource(new StringReader(reply.text()))).getDocumentElement();
    }
}
