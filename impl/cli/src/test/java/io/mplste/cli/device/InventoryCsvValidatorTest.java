/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.TextFileDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;

class InventoryCsvValidatorTest {
    private static final String PLAIN = "name,host,port\npe1,192.0.2.1,161\nZürich,2001:db8::2,16100\n";
    /** One above and one below, which is the wrong order. */
    private static final String ACCENTS = Character.toString(0x301) + Character.toString(0x323);
    private static final String MARK = Character.toString(0xFEFF);

    private final Map<String, Device> inventory = new HashMap<>();

    static Stream<String> spellings() {
        return Stream.of(PLAIN, PLAIN.replace(',', ';'), PLAIN.replace(',', '\t'), PLAIN.replace("\n", "\r\n"),
            PLAIN.replace('\n', '\r'), PLAIN.strip(), "sep=;\n" + PLAIN.replace(',', ';'),
            "Routers, as of May;;\n;;\n\n" + PLAIN.replace(',', ';') + ";;\n",
            PLAIN.replace("name,host,port", " Device Name ,IP ADDRESS,SNMP_Port"),
            PLAIN.replace("name,host", "Hostname,IP"), PLAIN.replace("name,host", "Name,Hostname"),
            PLAIN.replace("161\n", "161.0\n").replace("pe1", "\"pe1\" "), PLAIN.replace("\n", ",,\n"),
            PLAIN.replace("\nZ", "\nname,host,port\nZ"), Normalizer.normalize(PLAIN, Normalizer.Form.NFD),
            ",site,name,host,port\n,\"Main St, 2\nfloor 3\",pe1,192.0.2.1,161\n,,Zürich,2001:db8::2,16100\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsEverySpellingAlike(final String text) {
        assertPlain(load(text.getBytes(StandardCharsets.UTF_8), null));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void readsUnicodeEncodings(final String encoding, final boolean marked) {
        assertPlain(load(((marked ? MARK : "") + PLAIN).getBytes(Charset.forName(encoding)), null));
    }

    @Test
    void codePageIsNotGuessedButCanBeNamed() {
        final var bytes = PLAIN.getBytes(Charset.forName("windows-1252"));

        assertThatThrownBy(() -> load(bytes, null)).hasMessageContainingAll("Line 3 is not UTF-8", "--encoding");
        assertPlain(load(bytes, "windows-1252"));
    }

    @Test
    void strayZeroByteIsNotTakenForUtf16() {
        assertThatThrownBy(() -> load(PLAIN.replace("pe1", "pe\0"))).hasMessageContainingAll("Line 2", "invisible");
    }

    @Test
    void namesEveryBadRowByItsLine() {
        assertThatThrownBy(() -> load("""
            Inventory

            name;host;port;credentials;note
            a;192.0.2.1;;;"two
            lines"
            b;192.0.2.300
            c;192.0.2.3;0
            a;192.0.2.4
            ;192.0.2.5
            d;192.0.2.6;1.000
            e;192.0.2.7;;s3cret
            f;192.0.2.8;;;;extra
            """)).hasMessageContainingAll("Line 6: host '192.0.2.300'", "Line 7: port '0' must be from 1 to 65535",
                "Line 8: name 'a' is on line 4 too", "Line 9: The name is missing", "Line 10: port '1.000'",
                "Line 11: No credentials", "Line 12: It has 6 cells", "Nothing was imported: 7 bad rows")
            .hasMessageNotContaining("s3cret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "``|no header row", "pe1,192.0.2.1|no header row", "name,host|no rows",
        "name,host,ip/a,b,c|both 'host' and 'ip'", "name,host/a,b/\"c,d/e,f|Line 3: a quotation mark"})
    void refusesWhatIsNoInventory(final String lines, final String message) {
        assertThatThrownBy(() -> load(lines.replace('/', '\n'))).hasMessageContaining(message);
    }

    @Test
    void takesAFullInventoryAndNoMore() {
        final var full = IntStream.range(0, InventoryCsv.MAX_ROWS).mapToObj(row -> "r" + row + ",192.0.2.1\n")
            .collect(Collectors.joining("", "name,host\n", ""));

        assertThat(load(full)).hasSize(10_000);
        assertThatThrownBy(() -> load(full + "more,192.0.2.1")).hasMessageContaining("limit of 10000");
    }

    @Test
    void endlessAccentsAreRefused() {
        assertThatThrownBy(() -> load("name,host\na" + ACCENTS.repeat(1_000_000) + ",192.0.2.1"))
            .isInstanceOf(CommandFailedException.class).hasMessageContaining("Line 2: name");
    }

    @Test
    void lastCharacterIsKeptThoughItsDecoderHoldsItBack() {
        final var name = "कख";
        assertThat(load(("host,name\n192.0.2.1," + name).getBytes(Charset.forName("x-ISCII91")), "x-ISCII91"))
            .extracting(Device::getName).containsExactly(name);
    }

    @Test
    void emptyCellKeepsTheStoredSetting() {
        inventory.put("pe1", new DeviceBuilder().setName("pe1").setHost("192.0.2.1").setCredentials("core")
            .setMonitorOnly(true).build());

        assertThat(load("name,host,monitor only\npe1,192.0.2.9,"))
            .extracting(Device::getHost, Device::getCredentials, Device::getMonitorOnly)
            .containsExactly(tuple("192.0.2.9", "core", true));
    }

    @Test
    void readsAndRemovesTheSettingsWithoutADefault() {
        final var header = "name,host,Router ID,trap-source,trap_credentials,Max request rate,source-address\n";

        final var device = load(header + "pe1,fe80::1%eth0,1920.0000.2001,\"192.0.2.7, 2001:db8::7\",core,20,"
            + "fe80::2%eth0").get(0);
        inventory.put("pe1", device);

        assertThat(device).extracting(Device::getHost, Device::getRouterId, Device::getTrapCredentials,
                own -> own.getMaxRequestRate().intValue(), own -> own.getSourceAddress().stringValue())
            .containsExactly("fe80::1%eth0", "1920.0000.2001", "core", 20, "fe80::2%eth0");
        assertThat(device.getTrapSource()).extracting(source -> source.stringValue())
            .containsExactly("192.0.2.7", "2001:db8::7");
        assertThat(load(header + "pe1,192.0.2.1,none,none,none,none,none")).containsExactly(
            new DeviceBuilder().setName("pe1").setHost("192.0.2.1").setCredentials("lab").build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "router-id|pe1|router-id 'pe1'", "trap-source|192.0.2.1 pe1|trap-source 'pe1' is not an IPv4",
        "trap-credentials|absent|the name that trap-credentials gives", "source-address|10.0.0|is not an IPv4",
        "max-request-rate|0|must be from 1 to 100000"})
    void namesABadSetting(final String column, final String cell, final String message) {
        assertThatThrownBy(() -> load("name,host," + column + "\npe1,192.0.2.1," + cell))
            .hasMessageContainingAll("Line 2", message);
    }

    private static void assertPlain(final List<Device> devices) {
        assertThat(devices).extracting(Device::getName, Device::getHost, device -> device.getPort().toJava())
            .containsExactly(tuple("pe1", "192.0.2.1", 161), tuple("Zürich", "2001:db8::2", 16_100));
    }

    private List<Device> load(final String text) {
        return load(text.getBytes(StandardCharsets.UTF_8), null);
    }

    private List<Device> load(final byte[] bytes, final String encoding) {
        return InventoryCsvValidator.devices(InventoryCsv.parse(TextFileDecoder.decode(bytes, encoding)),
            new DeviceSettingsParser(inventory, List.of("lab", "core")), "lab");
    }
}
