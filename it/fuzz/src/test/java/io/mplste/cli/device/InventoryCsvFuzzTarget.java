/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.primitives.Bytes;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.TextFileDecoder;
import io.mplste.fuzz.FuzzTarget;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An inventory file. The first octet picks the {@code --encoding}. The text must be the same in another encoding. */
public final class InventoryCsvFuzzTarget implements FuzzTarget {
    private static final List<String> ENCODINGS =
        Arrays.asList(null, "windows-1252", "Shift_JIS", "GB18030", "UTF-16", "ISO-2022-JP", "x-ISCII91", "none");
    private static final String SHORT = "Routers\r\nHostname;IP\r\n\"p;é1\";192.0.2.1\r\npe2;pe2.example.net\r\n";
    private static final String FULL = """
        name,host,port,credentials,poll interval,timeout,retries,max in flight,max rows,monitor only,on drift,site
        pe1,192.0.2.1,161.0,lab,60,2000,0x2,2,1000,yes,,"a ""b""\"
        """;
    private static final String ADDRESSES = """
        name\thost\tsource address\ttrap source\ttrap credentials\trouter id\tmax request rate
        pe1\t2001:db8::1\tfe80::1%lo\t192.0.2.1 2001:db8::2\tlab\t1921.6800.0001\tnone
        """;

    private final DeviceSettingsParser parser = new DeviceSettingsParser(Map.of(), List.of("lab"));

    @Override
    public List<byte[]> seeds() {
        return List.of(seed(0, FULL, StandardCharsets.UTF_8), seed(0, ADDRESSES, StandardCharsets.UTF_8),
            seed(0, SHORT, StandardCharsets.UTF_16), seed(0, SHORT, StandardCharsets.UTF_16LE),
            seed(1, SHORT, Charset.forName("windows-1252")));
    }

    @Override
    public List<String> words() {
        return Stream.concat(Stream.of(DeviceField.values()).map(DeviceField::leaf),
            Stream.of("\ufeff", "\u200b", Character.toString(0x301), Character.toString(0x323), "::ffff:192.0.2.1",
                "%1", "4294967295", "256")).toList();
    }

    @Override
    public boolean accepts(final byte[] input) {
        if (input.length == 0) {
            return false;
        }
        try {
            final var text = TextFileDecoder.decode(Arrays.copyOfRange(input, 1, input.length),
                ENCODINGS.get(Byte.toUnsignedInt(input[0]) % ENCODINGS.size()));
            assertEquals(text,
                assertDoesNotThrow(() -> TextFileDecoder.decode(text.getBytes(StandardCharsets.UTF_16), null)));
            final var csv = InventoryCsv.parse(text);
            assertFalse(csv.ignoredColumns().contains(""));
            assertEquals(csv.rows().size(),
                DeviceSettingsParser.tree(InventoryCsvValidator.devices(csv, parser, "lab")).nonnullDevice().size());
            return true;
        } catch (CommandFailedException e) {
            return false;
        }
    }

    private static byte[] seed(final int encoding, final String text, final Charset charset) {
        return Bytes.concat(new byte[] {(byte) encoding}, text.getBytes(charset));
    }
}
