/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.YangJsonCodec;
import io.mplste.cli.input.TextFileDecoder;
import io.mplste.fuzz.FuzzTarget;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.dom.codec.impl.BindingCodecContext;
import org.opendaylight.mdsal.binding.runtime.api.BindingRuntimeContext;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.RpcDefinition;
import org.opendaylight.yangtools.yang.model.api.TypedDataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.type.EnumTypeDefinition;

/** A change file of {@code mplste:apply}. A change that is read is written as JSON, and must read the same. */
public final class ChangeFileFuzzTarget implements FuzzTarget {
    private static final List<String> SEEDS = List.of("""
        {"input": {"dry-run": true, "comment": "c", "device": [{"name": "pe1", "status": {},
          "tunnel": [{"name": "t", "destination": "192.0.2.2", "path": [{"name": "p", "bandwidth": "2.5G"}]}]}]}}
        """, """
        {"mplste-intent:intent": {"device": [{"name": "pe1",
          "ftn-rule": [{"name": "b", "protocol": 17, "drop": true}, {"name": "a", "destination": "2001:db8::/32"}],
          "ftn-map": [{"interface": "ge0", "rule": ["b", "a"]}]}]}}
        """);

    private final BindingRuntimeContext runtime = BindingRuntimeHelpers.createRuntimeContext(ApplyInput.class);
    private final BindingCodecContext codec = new BindingCodecContext(runtime);
    private final YangJsonCodec yang = new YangJsonCodec(runtime.modelContext(), codec);
    private final RpcDefinition apply = runtime.modelContext().getOperations().stream()
        .filter(rpc -> rpc.getQName().equals(QName.create(ApplyInput.QNAME, "apply"))).findFirst().orElseThrow();

    @Override
    public List<byte[]> seeds() {
        final var seeds = new ArrayList<>(SEEDS);
        addSeeds(apply.getInput(), "?", seeds);
        return seeds.stream().map(seed -> seed.getBytes(StandardCharsets.UTF_8)).filter(this::accepts).toList();
    }

    /** For each leaf of the model, a file with the first of a few values that suits it. */
    private void addSeeds(final DataNodeContainer parent, final String frame, final List<String> seeds) {
        final var keys = parent instanceof ListSchemaNode list ? list.getKeyDefinition() : List.<QName>of();
        final var start = keys.stream().map(key -> '"' + key.getLocalName() + "\":\"1\",")
            .collect(Collectors.joining("", "{", ""));
        for (var child : parent.getChildNodes()) {
            final boolean many = child instanceof ListSchemaNode || child instanceof LeafListSchemaNode;
            final var inner =
                frame.replace("?", start + '"' + child.getQName().getLocalName() + (many ? "\":[?]}" : "\":?}"));
            if (child instanceof DataNodeContainer container) {
                addSeeds(container, inner, seeds);
            } else if (child instanceof TypedDataSchemaNode leaf) {
                final var named = leaf.getType() instanceof EnumTypeDefinition choices
                    ? choices.getValues().get(0).getName() : "1";
                Stream.of(named, "true", "1500", "192.0.2.1", "192.0.2.0/24")
                    .map(value -> inner.replace("?", '"' + value + '"'))
                    .filter(seed -> accepts(seed.getBytes(StandardCharsets.UTF_8))).findFirst().ifPresent(seeds::add);
            }
        }
    }

    @Override
    public List<String> words() {
        return List.of("null", "false", "[]", "{}", "\"\"", "\\u0000", "\\ud800", "1e3", "-0", "+1", "0x1", "01", "10G",
            "%eth0", "2001:db8::1", "::ffff:192.0.2.1", "/128", "18446744073709551615", "mplste-intent:");
    }

    @Override
    public boolean accepts(final byte[] input) {
        final ApplyInput change;
        try {
            change = ChangeFileParser.parse(TextFileDecoder.decode(input, null), yang);
        } catch (CommandFailedException e) {
            return false;
        }
        // The copy reads every leaf, which the codec otherwise leaves until it is asked for
        assertNotNull(change.toString());
        final var json = yang.node(List.of(apply.getQName()), codec.toNormalizedNodeRpcData(change));
        assertEquals(change, assertDoesNotThrow(() -> ChangeFileParser.parse(json, yang)));
        return true;
    }
}
