/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yangtools.yang.binding.ChildOf;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.DataRoot;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.stream.NormalizedNodeWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactory;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonWriterFactory;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.EffectiveStatementInference;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;

/** Converts between the YANG models and their JSON encoding (RFC 7951). */
public record YangJsonCodec(EffectiveModelContext context, BindingNormalizedNodeSerializer serializer) {
    /** The JSON of a top-level container. */
    public <T extends ChildOf<? extends DataRoot>> String tree(final Class<T> type, final T tree) {
        return node(List.of(), serializer.toNormalizedDataObject(InstanceIdentifier.create(type), tree).node());
    }

    /** The JSON of the output of the RPC with this name. */
    public String output(final String rpc, final RpcOutput output) {
        final var node = serializer.toNormalizedNodeRpcData(output);
        return node(List.of(QName.create(node.name().getNodeType(), rpc)), node);
    }

    /** The JSON of a node below these schema nodes. */
    public String node(final List<QName> parents, final NormalizedNode node) {
        final var text = new StringWriter();
        try (var writer = NormalizedNodeWriter.forStreamWriter(JSONNormalizedNodeStreamWriter.createExclusiveWriter(
                codecs(), inference(parents), null, JsonWriterFactory.createJsonWriter(text, 2)))) {
            writer.write(node);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Parses an RPC's input. Bad data ends in an unchecked exception. */
    public DataObject input(final QName rpc, final String json) {
        final var result = new NormalizationResultHolder();
        try (var parser = JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(result), codecs(),
                inference(List.of(rpc)))) {
            parser.parse(new JsonReader(new StringReader(json)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return serializer.fromNormalizedNodeRpcData(Absolute.of(rpc, QName.create(rpc, "input")),
            (ContainerNode) result.getResult().data());
    }

    private JSONCodecFactory codecs() {
        return JSONCodecFactorySupplier.RFC7951.getShared(context);
    }

    private EffectiveStatementInference inference(final List<QName> path) {
        final var stack = SchemaInferenceStack.of(context);
        path.forEach(stack::enterSchemaTree);
        return stack.toInference();
    }
}
