/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataInput;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataOutput;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeStreamVersion;

/** Serializes a value for another member. All members run the same version, so the format may change. */
public record MessageCodec<T>(Writer<T> writer, Reader<T> reader) {
    /** For a reply that only says that the request was carried out. */
    public static final MessageCodec<Boolean> FLAG =
        of(NormalizedNodeDataOutput::writeBoolean, NormalizedNodeDataInput::readBoolean);

    /** Writes a value. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(NormalizedNodeDataOutput out, T value) throws IOException;
    }

    /** Reads a value. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(NormalizedNodeDataInput in) throws IOException;
    }

    public static <T> MessageCodec<T> of(final Writer<T> writer, final Reader<T> reader) {
        return new MessageCodec<>(writer, reader);
    }

    public byte[] encode(final T value) {
        final var bytes = ByteStreams.newDataOutput();
        try (var out = NormalizedNodeStreamVersion.current().newDataOutput(bytes)) {
            writer.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public T decode(final byte[] bytes) {
        try {
            return reader.read(NormalizedNodeDataInput.newDataInput(ByteStreams.newDataInput(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
