/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Sets;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One network, once in the draft forms and once in the RFC forms, is the same network to the controller. */
@ExtendWith(SharedController.class)
class FormsIT {
    private static final String INTENT = """
        {"device":[{"name":"pe1",
          "tunnel":[{"name":"new","destination":"192.0.2.3","path":[{"name":"main","bandwidth":"1500000000"}]}],
          "pseudowire":[{"name":"cust-e","id":500,"peer":"192.0.2.3"}],
          "pw-binding":[{"pseudowire":"cust-a","tunnel":["to-pe2"],"ttl":9},{"pseudowire":"cust-e","tunnel":["new"]}],
          "ftn-rule":[
            {"name":"voice","destination":"203.0.113.0/24","protocol":17,"tunnel":"new"},
            {"name":"web","source":"2001:db8:1::/48","destination-port":{"min":80,"max":443},"lsp":"%s"}],
          "ftn-map":[{"interface":"ge0","rule":["web","voice"]}]}]}""";
    // What depends on when a router was read
    private static final List<String> TIMED = List.of("read-at", "up-time", "age", "time-up", "primary-time-up",
        "time-in-state", "availability", "on-primary", "octets", "packets", "bit-rate", "packet-rate");
    // What only one form of the bundle or TED MIB has, and the LSP in use, which only RFC 5602 reports
    private static final Pattern ONE_FORM_ONLY = Pattern.compile("/ted/node=.*/router-address|.*/outer=.*/instance|"
        + ".*/te-link=.*/(link-(type|id)|descriptor=.*/(lowest-priority|max-reservable-bandwidth|mtu|max-lsp=.*))");
    private static final List<String> KEYS = List.of("priority", "index", "name", "id", "interface", "attribute");
    private static final Set<String> ORDERED = Set.of("hop", "rule", "outer");

    @Test
    void bothFormsGiveOneStateOneTedAndOneResult(final RestconfClient restconf) throws IOException {
        final var draft = leavesAfterIntent(Form.DRAFT, restconf);
        final var rfc = leavesAfterIntent(Form.RFC, restconf);

        assertThat(draft).contains(
            "/network/device=pe1/ftn-map=ge0/rule=0/name web",
            "/network/device=pe1/ftn-rule=3/tunnel new",
            "/network/device=pe1/pseudowire=1/outer=0/tunnel to-pe2",
            "/network/device=pe1/tunnel=new/oper-status up",
            "/network/device=p1/te-link=bundle-p2/srlg 102");
        assertThat(draft.stream().filter(leaf -> leaf.matches("/ted/link=[^/]*/te-metric .*"))).hasSize(40);
        assertThat(Sets.symmetricDifference(draft, rfc)).isEmpty();
    }

    private static Set<String> leavesAfterIntent(final Form form, final RestconfClient restconf) throws IOException {
        restconf.setCommunity("lab", "private");
        try (var lab = Lab.start(Topology.demo().withForm(form).withAll("ted: mib"))) {
            lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab"));
            restconf.poll("pe1");
            final var lsp = RestconfClient.entry(restconf.get("mplste-network:network/device=pe1").path("lsp"),
                "out-label", 1501).path("name").asText();
            restconf.call("mplste-intent:apply", INTENT.formatted(lsp));
            lab.routers().forEach(router -> restconf.poll(router.name()));
            assertThat(restconf.call("mplste-intent:check-sync", "{}").path("in-sync").asBoolean()).isTrue();

            final var leaves = new TreeSet<String>();
            flatten("/network", restconf.get("mplste-network:network"), leaves);
            flatten("/ted", restconf.get("mplste-ted:ted"), leaves);
            return leaves;
        } finally {
            for (var tree : List.of("mplste-devices:devices", "mplste-intent:intent", "mplste-ownership:ownership")) {
                restconf.delete(tree);
            }
            await().atMost(Duration.ofMinutes(1)).until(() -> restconf.get("mplste-network:network").isEmpty()
                && restconf.get("mplste-ted:ted").path("link").isEmpty());
        }
    }

    /** Turns a tree into one line for each leaf, so that the order of keyed lists does not count. */
    private static void flatten(final String path, final JsonNode node, final Set<String> leaves) {
        final var name = path.substring(path.lastIndexOf('/') + 1);
        if (node.isObject()) {
            node.fields().forEachRemaining(field -> flatten(path + "/" + field.getKey(), field.getValue(), leaves));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                final var entry = node.get(i);
                final var key = ORDERED.contains(name) ? "=" + i
                    : KEYS.stream().filter(entry::has).findFirst().map(leaf -> "=" + entry.get(leaf).asText())
                        .orElse("");
                flatten(path + key, entry, leaves);
            }
        } else if (!TIMED.contains(name) && !ONE_FORM_ONLY.matcher(path).matches()) {
            leaves.add(path + " " + node.asText());
        }
    }
}
