/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.io.CharSource;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaConstraintValidator;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.restconf.server.api.DatabindContext;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.model.api.source.SourceIdentifier;
import org.opendaylight.yangtools.yang.model.spi.source.DelegatedYangTextSource;
import org.opendaylight.yangtools.yang.parser.api.YangParserException;
import org.opendaylight.yangtools.yang.parser.impl.DefaultYangParserFactory;

/** The kinds of schema node that a later module, or another application's augmentation, may bring. */
class BodyDecoderTest {
    private static final String MODULE = """
        module sample {
          yang-version 1.1; namespace "urn:sample"; prefix s;
          rpc run {
            input {
              choice way {
                case direct { leaf hops { type uint8; } leaf same-hops { type leafref { path "../hops"; } } }
                leaf anywhere { type empty; }
              }
              list step { leaf cost { type uint8; mandatory true; } }
              container limits { leaf-list size { type uint8; min-elements 1; max-elements 2; } }
            }
          }
        }""";
    private static SchemaResource input;

    @BeforeAll
    static void loadSchema() throws IOException, YangParserException {
        final var model = new DefaultYangParserFactory().createParser()
            .addSource(new DelegatedYangTextSource(new SourceIdentifier("sample"), CharSource.wrap(MODULE)))
            .buildEffectiveModel();
        final var rpc = model.getOperations().iterator().next();
        input = SchemaResource.root(DatabindContext.ofModel(model)).rpc(rpc).below(rpc.getInput());
    }

    @Test
    void leavesOfOneCaseShareTheirChoice() throws RestconfException {
        final var node = decode("{'hops':3,'same-hops':3,'step':[{'cost':1},{'cost':1}],'limits':{'size':[1,1]}}");

        assertThat(DataTreeEditor.children(DataTreeEditor.child(node, step("way")))).map(leaf -> leaf.body().toString())
            .containsExactly("3", "3");
        assertThat(DataTreeEditor.children(DataTreeEditor.child(node, step("step")))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'anywhere':[null]}                       | missing-element | /sample:input/limits/size
        {'limits':{'size':[1,2,3]}}               | invalid-value   | /sample:input/limits/size
        {'limits':{'size':[1]},'step':[{}]}       | missing-element | /sample:input/step/cost
        {'limits':{'size':[1]},'same-hops':256}   | invalid-value   | /sample:input/same-hops
        {'limits':{'size':[1]},'way':{'hops':1}}  | unknown-element | /sample:input
        """)
    void refusalNamesTheNode(final String body, final String tag, final String path) {
        final var refusal = assertThrows(RestconfException.class, () -> decode(body));

        assertThat(refusal.tag().elementBody()).isEqualTo(tag);
        assertThat(ResourcePathCodec.toInstanceIdentifier(refusal.resource().orElseThrow(), BodyEncoding.JSON))
            .isEqualTo(path);
    }

    private static NormalizedNode decode(final String members) throws RestconfException {
        final var body = ("{'input':" + members + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        final var node = BodyDecoder.decodeTarget(input,
            BodyParser.parse(body, BodyEncoding.JSON, input.databind().modelContext()));
        SchemaConstraintValidator.check(input, null, node);
        return node;
    }

    private static NodeIdentifier step(final String name) {
        return new NodeIdentifier(QName.create("urn:sample", name));
    }
}
