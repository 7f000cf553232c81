/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static io.mplste.snmp.TestFutures.patiently;
import static io.mplste.snmp.TestFutures.valueOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** Against Debian's snmptrap and snmpinform, which send from another address than the polled one. */
@Tag("external")
class NetSnmpTrapTest {
    private static final String ENGINE = "8000000005aabbccdd";
    private static final String FORMER_ENGINE = "8000000005112233";
    private static final String V3 = "-v3 -l authPriv -u operator -a MD5 -A auth-password -x DES -X priv-password";
    private static final String LINK_UP = " 0 1.3.6.1.6.3.1.1.5.4";
    private static final SnmpTarget ROUTER =
        new SnmpTarget("127.0.0.2", 161, UsmAgent.user(AuthProtocol.SHA256, PrivProtocol.AES128));

    private final SnmpClient client = new SnmpClient();
    private final List<Notification> received = new CopyOnWriteArrayList<>();
    private final NotificationReceiver receiver = valueOf(client.listen(new InetSocketAddress("127.0.0.1", 0),
        OctetString.fromHexStringPairs(ENGINE), List.of(OctetString.fromHexStringPairs(FORMER_ENGINE)), received::add));

    @TempDir
    private Path folder;

    @AfterEach
    void close() {
        client.close();
    }

    @ParameterizedTest
    @CsvSource({
        "snmptrap -v1 -c traps, 1.3.6.1.4.1.8072 192.0.2.1 3 0 55, 1.3.6.1.6.3.1.1.5.4",
        "snmptrap -v1 -c traps, 1.3.6.1.2.1.122 0.0.0.0 6 2 55 1.3.6.1.2.1.1.5.0 s pe1, 1.3.6.1.2.1.122.0.2",
        "snmptrap -v2c -c traps," + LINK_UP + ", 1.3.6.1.6.3.1.1.5.4",
        "snmpinform -v2c -c traps," + LINK_UP + ", 1.3.6.1.6.3.1.1.5.4",
        "snmptrap -e 0x8000000001020304 " + V3 + "," + LINK_UP + ", 1.3.6.1.6.3.1.1.5.4",
        "snmpinform " + V3 + "," + LINK_UP + ", 1.3.6.1.6.3.1.1.5.4",
        "snmpinform -e 0x" + ENGINE + " " + V3 + "," + LINK_UP + ", 1.3.6.1.6.3.1.1.5.4",
        "snmpinform -e 0x" + FORMER_ENGINE + " " + V3 + "," + LINK_UP + ", 1.3.6.1.6.3.1.1.5.4",
    })
    void isAccepted(final String tool, final String content, final OID type) throws IOException {
        client.open(ROUTER);
        client.acceptTraps(ROUTER, List.of(InetAddress.getByName("127.0.0.3")),
            List.of(new Credentials.Community(Secret.of("traps")), UsmAgent.user(AuthProtocol.MD5, PrivProtocol.DES)));
        final var line = tool + " -t 30 -r 0 --clientaddr=127.0.0.3 127.0.0.1:" + receiver.address().getPort() + " "
            + content;
        final var builder = new ProcessBuilder(line.split(" ")).redirectErrorStream(true);
        builder.environment().putAll(Map.of("MIBS", "", "SNMP_PERSISTENT_DIR", folder.toString()));

        final var process = builder.start();

        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        patiently().untilAsserted(() -> assertThat(received).extracting(Notification::sender, Notification::type)
            .containsExactly(tuple(ROUTER, type)));
        assertThat(receiver.droppedSenders()).isEmpty();
    }
}
