/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.YangJsonCodec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.mdsal.binding.dom.codec.impl.BindingCodecContext;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yangtools.yang.common.Uint32;

class ChangeFileParserTest {
    private static final String DEVICES = """
        "device": [{"name": "pe1", "status": {"state": "in-sync"},
          "tunnel": [{"name": "t", "destination": "192.0.2.2", "path": [{"name": "p", "bandwidth": "2.5G"}]}],
          "ftn-rule": [{"name": "b", "protocol": 17, "drop": true}, {"name": "a", "destination": "2001:db8::/32"}],
          "ftn-map": [{"interface": "ge0", "rule": ["b", "a"]}]}]""";

    private static YangJsonCodec yang;

    @BeforeAll
    static void loadModels() {
        final var runtime = BindingRuntimeHelpers.createRuntimeContext(ApplyInput.class);
        yang = new YangJsonCodec(runtime.modelContext(), new BindingCodecContext(runtime));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{?}", "{\"input\":{?}}", "{\"mplste-intent:input\":{?}}",
        "{\"mplste-intent:intent\":{?}}"})
    void readsEachFormOfFile(final String form) {
        final var device = ChangeFileParser.parse(form.replace("?", DEVICES), yang).nonnullDevice().get(0);

        assertThat(Iterables.getOnlyElement(device.nonnullTunnel().values()).nonnullPath().values())
            .extracting(path -> path.getBandwidth().longValue()).containsExactly(2_500_000_000L);
        assertThat(Iterables.getOnlyElement(device.nonnullFtnMap().values()).getRule())
            .extracting(ItemName::getValue).containsExactly("b", "a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "\"protocol\": 17|\"protocl\": 17|/device=pe1/ftn-rule=b has no member 'protocl'",
        "17|300|/device=pe1/ftn-rule=b/protocol: The value '300' is not a whole number from 0 to 255",
        "17|\"017\"|The value '017'",
        "17|null|protocol must be a single value",
        "true|\"yes\"|drop: The value 'yes'",
        "2.5G|2.5GB|path=p/bandwidth: '2.5GB' is not a bandwidth",
        "192.0.2.2|192.0.2.256|is not a valid ip-address",
        "[\"b\", \"a\"]|[\"b\", \"b\"]|rule has 'b' twice",
        "[\"b\", \"a\"]|\"b\"|rule must be a list",
        "\"name\": \"a\"|\"name\": \"b\"|ftn-rule has 'b' twice",
        "\"name\": \"a\",|``|ftn-rule has an entry without 'name'",
        "\"ftn-map\"|\"tunnel\"|'tunnel' is given twice at line 4",
        "true}|true,}|not valid JSON at line 3",
        "ge0|C:\\users|not valid JSON at line 4",
        "\"a\"]}]}]|\"a\"]}]}]}{|not valid JSON at line 4"})
    void namesThePlaceOfAMistake(final String right, final String wrong, final String message) {
        assertThatThrownBy(() -> ChangeFileParser.parse("{" + DEVICES.replace(right, wrong) + "}", yang))
            .isInstanceOf(CommandFailedException.class).hasMessageContaining(message);
    }

    @Test
    void emptyLeafListsAndContainersAreAbsent() {
        final var text = DEVICES.replace("[\"b\", \"a\"]", "[]").replace("\"drop\": true", "\"source-port\": {}");
        final var device = ChangeFileParser.parse("{" + text + "}", yang).nonnullDevice().get(0);
        assertThat(device.nonnullFtnRule().values()).hasSize(2).allMatch(rule -> rule.getSourcePort() == null);
        assertThat(Iterables.getOnlyElement(device.nonnullFtnMap().values()).getRule()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"7500", "\"7.5ms\""})
    void takesTheConstraintsOfCompute(final String delay) {
        final var text = DEVICES.replace("\"2.5G\"", """
            0, "compute": {"metric": "delay", "max-delay": %s, "max-hops": 4, "max-cost": 90, "te-class": 1,
              "waypoint": ["p2", "p1"], "avoid-node": ["p3"], "avoid-link": ["l"], "avoid-srlg": [7],
              "include-any-bit": [40], "include-all-bit": [41], "exclude-bit": [42],
              "switching-capability": "psc-1", "protection": "shared"}""".replace("%s", delay));
        final var device = ChangeFileParser.parse("{" + text + "}", yang).nonnullDevice().get(0);
        final var compute = Iterables.getOnlyElement(
            Iterables.getOnlyElement(device.nonnullTunnel().values()).nonnullPath().values()).getCompute();

        assertThat(compute).isNotNull().satisfies(constraints -> {
            assertThat(constraints.requireMaxDelay().longValue()).isEqualTo(7500);
            assertThat(constraints.getWaypoint()).extracting(NodeName::getValue).containsExactly("p2", "p1");
            assertThat(constraints.getAvoidSrlg()).containsExactly(Uint32.valueOf(7));
        });
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> ChangeFileParser.parse("[".repeat(100_000), yang)).hasMessageContaining("too deeply");
    }
}
