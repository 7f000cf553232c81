/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.backup;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.io.ByteStreams;
import com.google.common.io.CountingOutputStream;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.mplste.api.ServiceException;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.stream.NormalizedNodeWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactory;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonWriterFactory;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.SchemaContext;

/**
 * The content of an export in format 1: the trees as JSON (RFC 7951), in gzip. The compression lets a large network
 * fit into a request, and its length and checksum tell a damaged export from a whole one.
 */
final class ArchiveCodec {
    static final Uint32 FORMAT = Uint32.ONE;
    /** The size of the largest content, uncompressed. */
    private static final int MAX_MIB = 512;

    private static final long MAX_BYTES = (long) MAX_MIB << 20;
    private static final int MAX_REASON_LENGTH = 500;

    private final JSONCodecFactory codecs;

    ArchiveCodec(final EffectiveModelContext context) {
        codecs = JSONCodecFactorySupplier.RFC7951.getShared(context);
    }

    byte[] encode(final Map<StoredTree, ContainerNode> trees) throws IOException {
        final var bytes = new ByteArrayOutputStream();
        final var counted = new CountingOutputStream(new GZIPOutputStream(bytes));
        try (var writer = NormalizedNodeWriter.forStreamWriter(JSONNormalizedNodeStreamWriter.createExclusiveWriter(
                codecs, JsonWriterFactory.createJsonWriter(
                    new BufferedWriter(new OutputStreamWriter(counted, StandardCharsets.UTF_8)))))) {
            for (var tree : trees.values()) {
                writer.write(tree);
            }
        }
        if (counted.getCount() > MAX_BYTES) {
            throw new ServiceException(ErrorTag.TOO_BIG, "The stored data is more than the limit of " + MAX_MIB
                + " MiB of JSON. Back up the datastore's files instead");
        }
        return bytes.toByteArray();
    }

    /** The trees that are not empty. Bad content causes a {@link ServiceException}. */
    Map<StoredTree, ContainerNode> decode(final byte[] content) {
        checkIntegrity(content);
        final var trees = new EnumMap<StoredTree, ContainerNode>(StoredTree.class);
        for (var node : parse(content).body()) {
            final var name = node.name().getNodeType();
            final var tree = StoredTree.named(name).orElseThrow(() -> new ServiceException(ErrorTag.INVALID_VALUE,
                "The export holds '" + name.getLocalName() + "', which is no tree that mplste stores"));
            if (node instanceof ContainerNode container && !container.isEmpty()) {
                trees.put(tree, container);
            }
        }
        return trees;
    }

    /** A separate pass, so that corruption is reported as such, and oversized content never reaches the heap. */
    private static void checkIntegrity(final byte[] content) {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            if (ByteStreams.exhaust(ByteStreams.limit(in, MAX_BYTES + 1)) > MAX_BYTES) {
                throw new ServiceException(ErrorTag.TOO_BIG,
                    "The export holds more than the limit of " + MAX_MIB + " MiB of JSON");
            }
        } catch (EOFException e) {
            throw new ServiceException(ErrorTag.INVALID_VALUE,
                "The export is truncated: its content ends too early", e);
        } catch (IOException e) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "The export is damaged: " + e.getMessage(), e);
        }
    }

    // The parser reports bad data with unchecked exceptions of many kinds
    @SuppressWarnings("checkstyle:IllegalCatch")
    private ContainerNode parse(final byte[] content) {
        final var root =
            ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(SchemaContext.NAME));
        try (var reader = new InterningReader(new GZIPInputStream(new ByteArrayInputStream(content)));
                var parser = JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(root), codecs)) {
            if (reader.peek() != JsonToken.BEGIN_OBJECT) {
                throw new IOException("it is no JSON object");
            }
            parser.parse(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("text follows the JSON object");
            }
        } catch (IOException | RuntimeException e) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "The export's content is not what this release stores: "
                + Ascii.truncate(String.valueOf(Throwables.getRootCause(e).getMessage()), MAX_REASON_LENGTH, "..."), e);
        }
        return root.build();
    }

    /** Interns values. Most, such as table and column names, recur in every row and stay in the datastore's heap. */
    private static final class InterningReader extends JsonReader {
        private final Interner<String> values = Interners.newStrongInterner();

        InterningReader(final InputStream in) {
            super(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
        }

        @Override
        public String nextString() throws IOException {
            return values.intern(super.nextString());
        }
    }
}
