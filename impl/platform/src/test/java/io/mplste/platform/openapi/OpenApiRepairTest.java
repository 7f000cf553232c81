/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.restconf.openapi.impl.OpenApiInputStream;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.test.util.YangParserTestUtils;

/** Repairs what OpenDaylight's own generator makes of small modules. */
class OpenApiRepairTest {
    private static final Pattern REFERENCE = Pattern.compile("\"#/components/schemas/([^\"]*)\"");
    private static final String REUSED_GROUPING = """
        grouping ends { container near { list hop { key id; leaf id { type uint8; } } } }
        container top {
          container first { uses ends; }
          container second { uses ends; }
          list item {
            key name;
            leaf name { type string; }
            action probe {
              input { container how { leaf count { type uint8; } } }
              output { list result { uses ends; } }
            }
          }
        }
        rpc ask { input { uses ends; } output { container answer { uses ends; } } }
        rpc ask-again { input { uses ends; } }
        """;

    @ParameterizedTest
    @ValueSource(strings = {"urn:mplste:test", "urn:example:other"})
    void everyReferenceLeadsToASchemaWithMembers(final String namespace) throws IOException {
        final var models = module(namespace, REUSED_GROUPING);
        final var document = generated(models);
        assertThat(dangling(document)).isNotEmpty();

        OpenApiRepair.repair(document, models);
        assertThat(dangling(document)).isEmpty();
        assertThat(schemas(document).asMap().values())
            .noneMatch(schema -> schema.getAsJsonObject().getAsJsonObject("properties").isEmpty());
        assertThat(member(document, "test_top_second_near_hop", "id").get("maximum").getAsInt()).isEqualTo(255);
    }

    @Test
    void whatIsSaidOfAnotherApplicationStays() throws IOException {
        final var models = module("urn:example:other", REUSED_GROUPING);
        final var before = generated(models);
        final var after = before.deepCopy();
        OpenApiRepair.repair(after, models);

        schemas(after).keySet().removeIf(name -> !schemas(before).has(name));
        assertThat(after).isEqualTo(before);
    }

    @Test
    void anotherApplicationLosesOnlyTheDefaultsThatItsSchemasReject() throws IOException {
        final var document = repaired("urn:example:other", """
            container top {
              leaf depth { type union { type uint8; type enumeration { enum all; } } default all; }
              leaf flags { type bits { bit a; bit b; } }
              leaf count { type uint8; default 3; }
            }
            """);
        assertThat(member(document, "test_top", "depth").keySet()).contains("type").doesNotContain("default");
        assertThat(member(document, "test_top", "flags").keySet()).contains("type").doesNotContain("default");
        assertThat(member(document, "test_top", "count").get("default").getAsInt()).isEqualTo(3);
    }

    /** The values are those of RFC 7951, section 6. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        type uint64; default 5;                    # {type:string,pattern:'^([0-9]+)$',default:'5'}
        type int8 { range "1..3|7"; } default 2;   # {type:integer,format:int32,minimum:1,maximum:7,default:2}
        type uint32; default 0x10;                 # {type:integer,format:int64,minimum:0,maximum:4294967295}
        type boolean; default false;               # {type:boolean,default:false}
        type binary;                               # {type:string,format:byte}
        type bits { bit a; bit b; }                # {type:string,pattern:'^(((a|b)( (a|b))*)?)$'}
        type string { length 1..4; pattern "a*"; } # {type:string,pattern:'^(a*)$',minLength:1,maxLength:4}
        type string { pattern '\\p{L}+'; }         # {type:string}
        type leafref { path "../other"; }          # {type:boolean}
        type union { type boolean; type string; }  # {anyOf:[{type:boolean},{type:string}]}
        type empty; # {type:array,items:{type:string,nullable:true,enum:[null]},minItems:1,maxItems:1}
        type boolean; config false;                # {type:boolean,readOnly:true}
        """)
    void leafIsDescribedAsJsonEncodesIt(final String statements, final String expected) throws IOException {
        final var document = repaired("urn:mplste:test",
            "container top { leaf other { type boolean; } leaf value { " + statements + " } }");
        assertThat(member(document, "test_top", "value")).isEqualTo(JsonParser.parseString(expected));
    }

    @Test
    void allCasesAreDescribedAndNoneIsRequired() throws IOException {
        final var top = schemas(repaired("urn:mplste:test", """
            container top {
              leaf name { type string; mandatory true; }
              choice way {
                leaf left { type string; mandatory true; }
                container right { leaf far { type boolean; } }
              }
            }
            """)).getAsJsonObject("test_top");
        assertThat(top.getAsJsonObject("properties").keySet()).containsExactlyInAnyOrder("name", "left", "right");
        assertThat(top.getAsJsonArray("required")).map(JsonElement::getAsString).containsExactly("name");
    }

    private static EffectiveModelContext module(final String namespace, final String body) {
        return YangParserTestUtils.parseYang(
            "module test { yang-version 1.1; namespace \"" + namespace + "\"; prefix t; " + body + "}");
    }

    private static JsonObject generated(final EffectiveModelContext models) throws IOException {
        try (var stream = new OpenApiInputStream(models, "test", "http://127.0.0.1/", List.of(), "Controller", "",
                true, false, models.getModules(), "/rests/")) {
            return JsonParser.parseString(new String(stream.readAllBytes(), StandardCharsets.UTF_8)).getAsJsonObject();
        }
    }

    private static JsonObject repaired(final String namespace, final String body) throws IOException {
        final var models = module(namespace, body);
        final var document = generated(models);
        OpenApiRepair.repair(document, models);
        return document;
    }

    private static List<String> dangling(final JsonObject document) {
        return REFERENCE.matcher(document.toString()).results().map(reference -> reference.group(1))
            .filter(name -> !schemas(document).has(name)).toList();
    }

    private static JsonObject schemas(final JsonObject document) {
        return document.getAsJsonObject("components").getAsJsonObject("schemas");
    }

    private static JsonObject member(final JsonObject document, final String schema, final String name) {
        return schemas(document).getAsJsonObject(schema).getAsJsonObject("properties").getAsJsonObject(name);
    }
}
