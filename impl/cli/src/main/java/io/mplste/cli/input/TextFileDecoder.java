/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import io.mplste.cli.CommandFailedException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Decodes a file by its byte order mark (BOM). A code page has none, and is never guessed. */
public final class TextFileDecoder {
    private static final String BOM = Character.toString(0xFEFF);
    // UTF-32LE comes before UTF-16LE, whose BOM is a prefix of its own
    private static final List<Charset> WITH_BOM = List.of(StandardCharsets.UTF_8, Charset.forName("UTF-32LE"),
        Charset.forName("UTF-32BE"), StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    private static final List<byte[]> WORKBOOKS =
        List.of(HexFormat.of().parseHex("504b0304"), HexFormat.of().parseHex("d0cf11e0"));

    private TextFileDecoder() {
    }

    /** The text, with LF as its only line end. The named encoding, if any, applies when the file has no BOM. */
    public static String decode(final byte[] bytes, final String encoding) {
        if (WORKBOOKS.stream().anyMatch(magic -> startsWith(bytes, magic))) {
            throw new CommandFailedException(
                "This is a workbook or an archive, not text. Save it as text, such as CSV.");
        }
        final var charset = charset(bytes, encoding);
        final var decoder = charset.newDecoder();
        final var decoded = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        // A decoder may hold its last character back until it is flushed
        final var failed = !decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isUnderflow()
            || !decoder.flush(decoded).isUnderflow();
        final var text = decoded.flip().toString().replace(BOM, "").replace("\r\n", "\n").replace('\r', '\n');
        if (failed) {
            throw new CommandFailedException("Line " + (CharMatcher.is('\n').countIn(text) + 1) + " is not " + charset
                + ". Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.");
        }
        // DOS tools end a file with Ctrl-Z
        return CharMatcher.is((char) Ascii.SUB).trimTrailingFrom(text);
    }

    private static Charset charset(final byte[] bytes, final String encoding) {
        for (var marked : WITH_BOM) {
            if (startsWith(bytes, BOM.getBytes(marked))) {
                return marked;
            }
        }
        return encoding == null ? withoutBom(bytes) : ArgumentParser.checked("--encoding", encoding, Charset::forName);
    }

    /** UTF-16 has a zero byte as the upper half of each ASCII character. A stray one does not make a file UTF-16. */
    private static Charset withoutBom(final byte[] bytes) {
        final var zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] <= bytes.length / 10) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(final byte[] bytes, final byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
