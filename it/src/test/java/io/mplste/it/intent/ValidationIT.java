/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.IntentFixture.rules;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.RestconfClient;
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
    void invalidIntentIsRefusedWithItsCause(final RestconfClient restconf) throws IOException {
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
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            final var router = fixture.add("pe1");
            fixture.apply("pe1", IN_USE + rules("t", "kept"));
            final var stored = fixture.stored("pe1");
            final long sets = router.setCount();

            causeByItems.forEach((items, cause) -> {
                final var applied = fixture.tryApply("pe1", "'replace':true," + items);
                assertThat(applied.status()).as(applied.text()).isEqualTo(400);
                assertThat(IntentFixture.message(applied)).contains(cause);
                final var put = fixture.tryPut("pe1", items);
                assertThat(put.status()).as(items).isEqualTo(400);
                assertThat(IntentFixture.message(put)).contains(cause);
            });
            final var deletion = restconf.send("DELETE", "data/" + IntentFixture.path("pe1") + "/tunnel=t", "");

            assertThat(deletion.status()).isEqualTo(400);
            assertThat(IntentFixture.message(deletion)).contains("still uses the tunnel 't'");
            assertThat(fixture.stored("pe1")).isEqualTo(stored);
            assertThat(router.setCount()).isEqualTo(sets);
        }
    }

    @Test
    void whatTheRoutersMibCannotExpressIsRefusedBeforeAnySetOnAnyDevice(final RestconfClient restconf)
            throws IOException {
        try (var fixture = new IntentFixture(restconf, IntentFixture.triangle())) {
            final var routers = List.of(fixture.add("pe1"), fixture.add("pe2"));
            final var drop = "'ftn-rule':[{'name':'r','protocol':1,'drop':true}]";

            final var reply = fixture.tryCall("apply",
                "{'device':[" + IntentFixture.device("pe1", drop) + "," + IntentFixture.device("pe2", drop) + "]}");

            assertThat(reply.status()).isEqualTo(400);
            assertThat(IntentFixture.message(reply)).contains("'pe2'", "drop");
            assertThat(routers).map(LabRouter::setCount).containsOnly(0L);
            assertThat(fixture.tryApply("pe9", drop).status()).isEqualTo(409);
        }
    }
}
