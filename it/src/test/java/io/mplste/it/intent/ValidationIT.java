/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.Bench.rules;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.Restconf;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Both ways of writing intent refuse the same things, store nothing then, and send nothing. */
@ExtendWith(SharedController.class)
class ValidationIT {
    private static final String IN_USE = "'tunnel':[{'name':'t','destination':'192.0.2.2','path':[{'name':'p'}]}],";

    @Test
    void invalidIntentIsRefusedWithItsCause(final Restconf restconf) throws IOException {
        final var causeByItems = Map.of(
            "'ftn-rule':[{'name':'r','tunnel':'nowhere'}]", "there is no tunnel 'nowhere'",
            "'ftn-map':[{'interface':'ge0','rule':['ghost']}]", "no FTN rule 'ghost'",
            "'pw-binding':[{'pseudowire':'cust-z','tunnel':['to-pe2']}]", "there is no pseudowire 'cust-z'",
            "'ftn-rule':[{'name':'r','drop':true,'source-port':{'min':9,'max':8}}]", "min 9 above max 8",
            "'ftn-rule':[{'name':'r','drop':true,'source':'10.0.0.0/8','destination':'2001:db8::/32'}]",
            "address families",
            rules("to-pe2", "a", "b").replace("['a','b']", "['a','b','a']"), "'a' twice",
            "'tunnel':[{'name':'u','destination':'192.0.2.2','path':[{'name':'p','setup-priority':1,"
                + "'hold-priority':2}]}]", "setup priority 1 is better than hold priority 2",
            "'tunnel':[{'name':'" + "x".repeat(33) + "','destination':'192.0.2.2'}]", "33 octets",
            rules("t", "kept"), "still uses the tunnel 't'",
            "'ftn-rule':[{'name':'r','drop':true,'dscp':46}],'tunnel':[{'name':'v'}]", "destination");
        try (var bench = Bench.pair(restconf, Form.DRAFT)) {
            final var router = bench.add("pe1");
            bench.apply("pe1", IN_USE + rules("t", "kept"));
            final var stored = bench.stored("pe1");
            final long sets = router.setCount();

            causeByItems.forEach((items, cause) -> {
                final var applied = bench.tryApply("pe1", "'replace':true," + items);
                assertThat(applied.status()).as(applied.text()).isEqualTo(400);
                assertThat(Bench.message(applied)).contains(cause);
                final var put = bench.tryPut("pe1", items);
                assertThat(put.status()).as(items).isEqualTo(400);
                assertThat(Bench.message(put)).contains(cause);
            });
            final var deletion = restconf.send("DELETE", "data/" + Bench.path("pe1") + "/tunnel=t", "");

            assertThat(deletion.status()).isEqualTo(400);
            assertThat(Bench.message(deletion)).contains("still uses the tunnel 't'");
            assertThat(bench.stored("pe1")).isEqualTo(stored);
            assertThat(router.setCount()).isEqualTo(sets);
        }
    }

    @Test
    void whatTheRoutersMibCannotExpressIsRefusedBeforeAnySetOnAnyDevice(final Restconf restconf) throws IOException {
        try (var bench = new Bench(restconf, Bench.triangle())) {
            final var routers = List.of(bench.add("pe1"), bench.add("pe2"));
            final var drop = "'ftn-rule':[{'name':'r','protocol':1,'drop':true}]";

            final var reply = bench.tryCall("apply",
                "{'device':[" + Bench.device("pe1", drop) + "," + Bench.device("pe2", drop) + "]}");

            assertThat(reply.status()).isEqualTo(400);
            assertThat(Bench.message(reply)).contains("'pe2'", "drop");
            assertThat(routers).map(LabRouter::setCount).containsOnly(0L);
            assertThat(bench.tryApply("pe9", drop).status()).isEqualTo(409);
        }
    }
}
