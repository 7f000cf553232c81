/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static io.mplste.snmp.TestFutures.failureOf;
import static io.mplste.snmp.TestFutures.patiently;
import static io.mplste.snmp.TestFutures.valueOf;
import static io.mplste.snmp.TestMib.UP_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/** Against Debian's snmpd, snmpwalk, snmptrap and snmpinform. */
@Tag("external")
class NetSnmpTest {
    private static final Map<AuthProtocol, String> AUTH = Map.of(AuthProtocol.SHA1, "SHA",
        AuthProtocol.SHA224, "SHA-224", AuthProtocol.SHA256, "SHA-256", AuthProtocol.SHA384, "SHA-384",
        AuthProtocol.SHA512, "SHA-512", AuthProtocol.MD5, "MD5");
    private static final Map<PrivProtocol, String> PRIV = Map.of(PrivProtocol.AES128, "AES",
        PrivProtocol.AES192, "AES-192", PrivProtocol.AES256, "AES-256", PrivProtocol.AES192_CISCO, "AES-192-C",
        PrivProtocol.AES256_CISCO, "AES-256-C", PrivProtocol.DES, "DES");
    private static final Credentials.User USER = user(AuthProtocol.SHA1, PrivProtocol.AES256);
    private static final String SYS_OR_ENTRY = "1.3.6.1.2.1.1.9.1";

    private final SnmpClient client = new SnmpClient();
    @TempDir
    private Path folder;
    private int port;
    private Process snmpd;

    @BeforeEach
    void start() throws IOException {
        try (var free = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        startSnmpd("first");
    }

    @AfterEach
    void stop() {
        client.close();
        stopSnmpd();
    }

    @Test
    void everyPairOfProtocolsReadsWhatSnmpwalkReads() throws IOException {
        final var expected = run("snmpwalk -v2c -c private -Onq 127.0.0.1:" + port + " " + SYS_OR_ENTRY).lines()
            .map(line -> new OID(line.split(" ")[0])).toList();
        final var columns = IntStream.of(2, 3, 4).mapToObj(column -> new OID(SYS_OR_ENTRY + "." + column)).toList();
        assertThat(expected).hasSizeGreaterThan(9);

        for (var auth : AuthProtocol.values()) {
            for (var priv : PrivProtocol.values()) {
                assertThat(valueOf(open(user(auth, priv)).walk(columns)).stream().flatMap(List::stream))
                    .as("%s %s", auth, priv).extracting(VariableBinding::getOid).isEqualTo(expected);
            }
        }
    }

    @Test
    void speaksIpv6AndWrites() {
        final var session = client.open(new SnmpTarget("::1", port, USER));
        final var name = List.of(new VariableBinding(SnmpConstants.sysName, new OctetString("pe1")));

        valueOf(session.set(name));

        assertThat(valueOf(session.get(List.of(SnmpConstants.sysName)))).isEqualTo(name);
        assertThat(failureOf(session.set(List.of(new VariableBinding(SnmpConstants.sysDescr, new OctetString("x")))),
            AgentErrorException.class).status()).isEqualTo(ErrorStatus.NOT_WRITABLE);
    }

    @Test
    void tellsFailuresApart() {
        final var wrong = Secret.of("wrong-password");
        final var name = USER.name();

        failureOf(read(new Credentials.User("stranger", USER.auth(), USER.priv(), "")), UnknownUserException.class);
        failureOf(read(new Credentials.User(name, new Credentials.Auth(AuthProtocol.SHA1, wrong), USER.priv(), "")),
            WrongAuthenticationException.class);
        failureOf(read(new Credentials.User(name, user(AuthProtocol.SHA256, PrivProtocol.AES256).auth(), USER.priv(),
            "")), WrongAuthenticationException.class);
        failureOf(read(new Credentials.User(name, USER.auth(), new Credentials.Priv(PrivProtocol.AES256, wrong), "")),
            WrongPrivacyException.class);
        failureOf(read(new Credentials.User(name, USER.auth(),
            user(AuthProtocol.SHA1, PrivProtocol.AES256_CISCO).priv(), "")), WrongPrivacyException.class);
        assertThat(failureOf(read(new Credentials.User(name, USER.auth(), USER.priv(), "absent")),
            UnknownContextException.class))
            .hasMessageContaining("absent");
        failureOf(read(new Credentials.Community(wrong)), NoAnswerException.class);
    }

    @Test
    void keepsToTheLargestMessageThatTheAgentStates() throws IOException {
        stopSnmpd();
        startSnmpd("small", "[snmp] sendMessageMaxSize 484");
        try (var relay = new LossyRelay(port)) {
            final var session = client.open(relay.target(USER).withLimits(TestFutures.PATIENT));
            final var columns = IntStream.of(2, 3, 4).mapToObj(column -> new OID(SYS_OR_ENTRY + "." + column)).toList();
            final var absent = new OID(SYS_OR_ENTRY + ".2" + ".200".repeat(30));

            assertThat(valueOf(session.get(Collections.nCopies(27, absent)))).hasSize(27);
            assertThat(valueOf(session.walk(columns))).isEqualTo(valueOf(open(ScriptedAgent.COMMUNITY).walk(columns)));
            final var name = List.of(new VariableBinding(SnmpConstants.sysName, new OctetString("x".repeat(450))));
            assertThat(failureOf(session.set(name), AgentErrorException.class).status()).isEqualTo(ErrorStatus.TOO_BIG);
            assertThat(relay.requests()).allMatch(datagram -> datagram.length <= 484);
        }
    }

    @Test
    void recoversWhenTheAgentRestartsWithAnotherEngineId() throws IOException {
        final var session = open(USER);
        valueOf(session.get(List.of(UP_TIME)));

        stopSnmpd();
        startSnmpd("second");

        assertThat(valueOf(session.get(List.of(UP_TIME)))).noneMatch(VariableBinding::isException);
    }

    @Test
    void receivesFromSnmptrapAndSnmpinform() throws IOException {
        final var received = new CopyOnWriteArrayList<Notification>();
        final var receiver = valueOf(
            client.listen(new InetSocketAddress("127.0.0.1", 0), new OctetString("receiver"), received::add));
        open(ScriptedAgent.COMMUNITY);
        open(USER);
        final var rest = " 127.0.0.1:" + receiver.address().getPort() + " 0 " + SnmpConstants.linkUp;
        final var v3 = " -v3 -l authPriv -a SHA -A auth-password -x AES-256 -X priv-password -u " + USER.name();

        run("snmptrap -v2c -c private" + rest);
        run("snmpinform -v2c -c private" + rest);
        run("snmptrap -e 0x8000000001020304" + v3 + rest);
        run("snmpinform" + v3 + rest);
        run("snmpinform -e 0x" + new OctetString("receiver").toHexString().replace(":", "") + v3 + rest);

        patiently().untilAsserted(() -> assertThat(received).extracting(Notification::type).hasSize(5)
            .containsOnly(SnmpConstants.linkUp));
    }

    private static Credentials.User user(final AuthProtocol auth, final PrivProtocol priv) {
        final var user = UsmAgent.user(auth, priv);
        return new Credentials.User(auth + "-" + priv, user.auth(), user.priv(), "");
    }

    private SnmpSession open(final Credentials credentials) {
        return client.open(new SnmpTarget("127.0.0.1", port, credentials,
            Limits.DEFAULT.withTimeout(Duration.ofSeconds(1)).withRetries(1), Set.of()));
    }

    private CompletableFuture<?> read(final Credentials credentials) {
        return open(credentials).get(List.of(UP_TIME));
    }

    private void startSnmpd(final String engineId, final String... settings) throws IOException {
        final var lines = new ArrayList<>(List.of("engineID " + engineId, "rwcommunity private 127.0.0.1"));
        lines.addAll(List.of(settings));
        AUTH.forEach((auth, authName) -> PRIV.forEach((priv, privName) -> {
            final var name = user(auth, priv).name();
            lines.add(String.join(" ", "createUser", name, authName, "auth-password", privName, "priv-password"));
            lines.add("rwuser " + name + " priv");
        }));
        final var config = Files.write(folder.resolve(engineId + ".conf"), lines);
        final var log = Files.createFile(folder.resolve(engineId + ".log"));
        snmpd = command("/usr/sbin/snmpd -f -Lo -C -I -smux -c " + config + " udp:127.0.0.1:" + port + ",udp6:[::1]:"
            + port, engineId).redirectOutput(log.toFile()).start();
        patiently().until(() -> Files.readString(log).contains("NET-SNMP version"));
    }

    private void stopSnmpd() {
        snmpd.destroy();
        snmpd.onExit().join();
    }

    private String run(final String line) throws IOException {
        final var process = command(line, "tools").redirectErrorStream(false).start();
        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(line).isZero();
        return output;
    }

    private ProcessBuilder command(final String line, final String state) {
        final var builder = new ProcessBuilder(line.split(" ")).redirectErrorStream(true);
        builder.environment().putAll(Map.of("MIBS", "", "SNMP_PERSISTENT_DIR", folder.resolve(state).toString()));
        return builder;
    }
}
