/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.TextFileDecoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.Demand;
import org.opendaylight.yangtools.yang.common.Uint64;

class DemandFileParserTest {
    private static final Path EXAMPLES = Path.of("../../examples");

    @ParameterizedTest
    @MethodSource("goodFiles")
    void readsTheDemands(final JsonObject example) {
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            assertThat(parse(example, charset)).map(DemandFileParserTest::json)
                .containsExactlyElementsOf(example.getAsJsonArray("demands"));
        }
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void namesThePlaceAndTheCause(final JsonObject example) {
        final var error = example.getAsJsonObject("error");
        final var place = !error.has("line") ? "The file"
            : "Line " + error.get("line") + (error.has("column") ? ", column " + error.get("column") : "") + ": ";

        assertThatThrownBy(() -> parse(example, StandardCharsets.UTF_8)).isInstanceOf(CommandFailedException.class)
            .hasMessageStartingWith(place).hasMessageContaining(error.get("says").getAsString());
    }

    @Test
    void readsTheExampleMatrix() throws IOException {
        final var demands = DemandFileParser.parse(Files.readString(EXAMPLES.resolve("demands.csv")), null);

        assertThat(demands).hasSize(30).first().returns("pe1 to pe2", Demand::getName)
            .returns(Uint64.valueOf(800_000_000), Demand::getBandwidth);
    }

    @Test
    void takesDemandsUpToTheLimit() {
        final var full = "from,to,bw\na,b,0\n" + "a,b,1\n".repeat(DemandFileParser.MAX_DEMANDS);

        assertThat(DemandFileParser.parse(full, null)).last().returns("a to b (200000)", Demand::getName);
        assertThatThrownBy(() -> DemandFileParser.parse(full + "a,b,1", null)).hasMessageContaining("limit of 200000");
    }

    static Stream<Named<JsonObject>> goodFiles() throws IOException {
        return cases().filter(example -> !example.getPayload().has("error"));
    }

    static Stream<Named<JsonObject>> badFiles() throws IOException {
        return cases().filter(example -> example.getPayload().has("error"));
    }

    private static Stream<Named<JsonObject>> cases() throws IOException {
        return JsonParser.parseString(Files.readString(EXAMPLES.resolve("demands/cases.json"))).getAsJsonObject()
            .getAsJsonArray("cases").asList().stream().map(JsonElement::getAsJsonObject)
            .map(example -> Named.of(example.get("case").getAsString(), example));
    }

    private static List<Demand> parse(final JsonObject example, final Charset charset) {
        return DemandFileParser.parse(TextFileDecoder.decode(example.get("text").getAsString().getBytes(charset), null),
            example.has("unit") ? example.get("unit").getAsString() : null);
    }

    private static JsonElement json(final Demand demand) {
        final var json = new JsonObject();
        json.addProperty("name", demand.getName());
        json.addProperty("source", demand.requireSource().getValue());
        json.addProperty("destination", demand.requireDestination().getValue());
        json.addProperty("bandwidth", demand.requireBandwidth().toString());
        if (demand.getSetupPriority() != null) {
            json.addProperty("priority", demand.requireSetupPriority().intValue());
        }
        return json;
    }
}
