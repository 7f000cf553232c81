/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static io.mplste.snmp.TestFutures.HASTY;
import static io.mplste.snmp.TestFutures.PATIENT;
import static io.mplste.snmp.TestFutures.patiently;
import static io.mplste.snmp.TestFutures.valueOf;
import static io.mplste.snmp.TestMib.UP_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.net.InetAddresses;
import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.trap.DropReason;
import io.mplste.snmp.usm.UsmEngineState;
import io.mplste.snmp.usm.UsmKeys;
import io.mplste.snmp.usm.UsmMessageEncoder;
import io.mplste.snmp.usm.UsmSecurityLevel;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.VariableBinding;

/** Whose notifications are taken, and what is said of the others. */
class NotificationReceiverSendersTest {
    private static final OctetString ENGINE = new OctetString("receiver");
    private static final OctetString FORMER_ENGINE = new OctetString("former");
    private static final Credentials.User USER = UsmAgent.user(AuthProtocol.SHA256, PrivProtocol.AES128);
    private static final Credentials TRAPS = new Credentials.Community(Secret.of("traps"));
    private static final OID ENTERPRISE = new OID("1.3.6.1.2.1.122");

    private final AtomicReference<String> nameIsAt = new AtomicReference<>("127.0.0.2");
    private final SnmpClient client = new SnmpClient(host -> List.of(InetAddress.getByName(nameIsAt.get())));
    private final List<Notification> received = new CopyOnWriteArrayList<>();
    private final NotificationReceiver receiver =
        valueOf(client.listen(new InetSocketAddress("127.0.0.1", 0), ENGINE, List.of(FORMER_ENGINE), received::add));
    private long sent;

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void anotherAddressAndCommunityAreAcceptedWhileTheyAreRegistered() throws IOException {
        final var router = open("127.0.0.2", USER);
        assertThat(creditedFor("127.0.0.3", "traps", trap(SnmpConstants.linkUp))).isEmpty();
        assertThat(creditedFor("127.0.0.2", "traps", trap(SnmpConstants.linkUp))).isEmpty();

        final var registration = client.acceptTraps(router, List.of(address("127.0.0.3")), List.of(TRAPS));
        assertThat(creditedFor("127.0.0.3", "traps", trap(SnmpConstants.linkUp))).containsExactly(router);
        assertThat(creditedFor("127.0.0.2", "traps", trap(SnmpConstants.linkUp))).containsExactly(router);
        assertThat(creditedFor("127.0.0.4", "traps", trap(SnmpConstants.linkUp))).isEmpty();

        registration.close();
        assertThat(creditedFor("127.0.0.3", "traps", trap(SnmpConstants.linkUp))).isEmpty();
        assertThat(receiver.droppedSenders())
            .extracting(sender -> sender.address().getHostAddress(), DroppedSender::count, DroppedSender::reason)
            .containsExactly(tuple("127.0.0.2", 1L, DropReason.WRONG_COMMUNITY.text()),
                tuple("127.0.0.4", 1L, DropReason.UNKNOWN_ADDRESS.text()),
                tuple("127.0.0.3", 2L, DropReason.UNKNOWN_ADDRESS.text()));
    }

    @Test
    void oneDevicesTrapCommunityIsNotAnothers() throws IOException {
        client.acceptTraps(open("127.0.0.2", USER), List.of(), List.of(TRAPS));
        open("127.0.0.3", USER);

        assertThat(creditedFor("127.0.0.3", "traps", trap(SnmpConstants.linkUp))).isEmpty();
    }

    @Test
    void aHostNameIsFollowedToItsNewAddress() throws IOException {
        try (var before = new ScriptedAgent("127.0.0.2", 0);
                var after = new ScriptedAgent("127.0.0.3", before.port())) {
            final var target = new SnmpTarget("router.test", after.port(), ScriptedAgent.COMMUNITY).withLimits(HASTY);
            final var session = client.open(target);
            patiently().ignoreExceptions().until(() -> !valueOf(session.get(List.of(UP_TIME))).isEmpty());
            assertThat(creditedFor("127.0.0.2", "private", trap(SnmpConstants.linkUp))).containsExactly(target);

            before.answer(request -> null);
            nameIsAt.set("127.0.0.3");
            patiently().ignoreExceptions()
                .until(() -> !valueOf(session.get(List.of(UP_TIME))).isEmpty());

            assertThat(creditedFor("127.0.0.3", "private", trap(SnmpConstants.linkUp))).containsExactly(target);
            assertThat(creditedFor("127.0.0.2", "private", trap(SnmpConstants.linkUp))).isEmpty();
        }
    }

    @Test
    void aLookUpIsEnoughForASessionThatNeverPolls() throws IOException {
        final var target = new SnmpTarget("router.test", 161, TRAPS);

        valueOf(client.open(target).lookUp());

        assertThat(creditedFor("127.0.0.2", "traps", trap(SnmpConstants.linkUp))).containsExactly(target);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 1.3.6.1.6.3.1.1.5.1",
        "2, 7, 1.3.6.1.6.3.1.1.5.3",
        "5, 0, 1.3.6.1.6.3.1.1.5.6",
        "6, 2, 1.3.6.1.2.1.122.0.2",
    })
    void version1IsTranslatedAsInRfc3584(final int generic, final int specific, final OID type) throws IOException {
        open("127.0.0.2", ScriptedAgent.COMMUNITY);
        final var index = new VariableBinding(new OID("1.3.6.1.2.1.2.2.1.1.4"), new Integer32(4));
        final var trap = version1(generic, "0.0.0.0");
        trap.setSpecificTrap(specific);
        trap.add(index);

        creditedFor("127.0.0.2", "private", trap);

        assertThat(received).extracting(Notification::type).containsExactly(type);
        assertThat(received.get(0).bindings()).containsExactly(
            new VariableBinding(new OID("1.3.6.1.2.1.1.3.0"), new TimeTicks(4_000_000_000L)),
            new VariableBinding(new OID("1.3.6.1.6.3.1.1.4.1.0"), type), index,
            new VariableBinding(new OID("1.3.6.1.6.3.18.1.3.0"), new IpAddress("0.0.0.0")),
            new VariableBinding(new OID("1.3.6.1.6.3.1.1.4.3.0"), ENTERPRISE));
    }

    @Test
    void theAgentAddressPicksBehindARelayButAdmitsNobody() throws IOException {
        final var first = open("127.0.0.2", TRAPS);
        final var second = open("127.0.0.3", TRAPS);
        assertThat(creditedFor("127.0.0.9", "traps", version1(2, "127.0.0.3"))).isEmpty();
        assertThat(creditedFor("127.0.0.2", "traps", version1(2, "127.0.0.3"))).containsExactly(first);

        client.acceptTraps(first, List.of(address("127.0.0.9")), List.of());
        client.acceptTraps(second, List.of(address("127.0.0.9")), List.of());
        final var forwarded = trap(SnmpConstants.linkUp);
        forwarded.add(new VariableBinding(SnmpConstants.snmpTrapAddress, new IpAddress("127.0.0.2")));
        assertThat(creditedFor("127.0.0.9", "traps", version1(2, "127.0.0.3"))).containsExactly(second);
        assertThat(creditedFor("127.0.0.9", "traps", forwarded)).containsExactly(first);
        assertThat(creditedFor("127.0.0.9", "traps", version1(2, "192.0.2.1"))).containsExactly(first, second);
    }

    @Test
    void oneTrapIsCreditedToALimitedNumberOfDevices() throws IOException {
        for (int port = 1; port <= NotificationReceiver.MAX_FITTING; port++) {
            client.open(new SnmpTarget("127.0.0.2", port, TRAPS));
        }
        assertThat(creditedFor("127.0.0.2", "traps", trap(SnmpConstants.linkUp))).hasSize(256);

        client.open(new SnmpTarget("127.0.0.2", 1000, TRAPS));
        assertThat(creditedFor("127.0.0.2", "traps", trap(SnmpConstants.linkUp))).isEmpty();
        assertThat(receiver.count(Reception.AMBIGUOUS_SENDER)).isOne();
    }

    @Test
    void aTrapUserMayShareItsNameWithThePollingUser() throws IOException {
        final var trapUser = new Credentials.User(USER.name(),
            new Credentials.Auth(AuthProtocol.SHA1, Secret.of("trap-password")), USER.priv(), "");
        final var router = open("127.0.0.2", USER);
        client.acceptTraps(router, List.of(address("127.0.0.1")), List.of(trapUser));

        assertThat(creditedFor(trapUser, 1, SnmpConstants.linkUp)).containsExactly(router);
        assertThat(creditedFor(USER, 1, SnmpConstants.linkUp)).containsExactly(router);
        assertThat(creditedFor(UsmAgent.user(AuthProtocol.SHA512, PrivProtocol.AES128), 1, SnmpConstants.linkUp))
            .isEmpty();
        assertLastDrop(DropReason.WRONG_DIGEST);
        assertThat(creditedFor(UsmAgent.user(AuthProtocol.SHA256, PrivProtocol.AES256), 1, SnmpConstants.linkUp))
            .isEmpty();
        assertLastDrop(DropReason.WRONG_PRIVACY);
        assertThat(creditedFor(UsmAgent.user(AuthProtocol.SHA256, null), 1, SnmpConstants.linkUp)).isEmpty();
        assertLastDrop(DropReason.WRONG_USER);
    }

    @Test
    void eachContextHearsOfARestartThatSetTheBootsBack() throws IOException {
        try (var agent = new UsmAgent(USER, "engine-1", 5, 1000)) {
            final var global = agent.target().withLimits(PATIENT);
            final var vrf = new SnmpTarget(global.host(), global.port(),
                new Credentials.User(USER.name(), USER.auth(), USER.priv(), "vrf"));
            valueOf(client.open(global).get(List.of(UP_TIME)));
            client.open(vrf);

            assertThat(creditedFor(USER, 5, SnmpConstants.linkUp)).containsExactly(global, vrf);
            assertThat(creditedFor(USER, 1, SnmpConstants.coldStart)).containsExactly(global, vrf);
            assertThat(creditedFor(USER, 1, SnmpConstants.warmStart)).containsExactly(global, vrf);
            assertThat(creditedFor(USER, 1, SnmpConstants.linkUp)).isEmpty();
            assertLastDrop(DropReason.OLD_CLOCK);
        }
    }

    @Test
    void aRouterClonedWithAnothersEngineIdIsStillHeard() throws IOException {
        try (var original = new UsmAgent(USER, "engine-1", 5, 1000)) {
            valueOf(client.open(original.target().withLimits(PATIENT)).get(List.of(UP_TIME)));
            final var clone = open("127.0.0.2", USER);
            final var engine = new UsmEngineState(new OctetString("engine-1"), 1, 0);

            assertThat(creditedFor("127.0.0.2", sealed(engine, trapPdu(PDU.TRAP)))).containsExactly(clone);
        }
    }

    @Test
    void anInformToAnUnknownEngineIsNamed() throws IOException {
        open("127.0.0.2", USER);

        assertThat(creditedFor("127.0.0.2",
            sealed(new UsmEngineState(new OctetString("other"), 1, 0), trapPdu(PDU.INFORM)))).isEmpty();
        assertLastDrop(DropReason.WRONG_ENGINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"040561", "0481", "0484ffffffff", "04847fffffff61", "04", "020401", "06052b", "0601",
        "4004c0", "410401", "430401", "440561", "460801", "0505", "8005", "3005", "0480", ""})
    void aLastValueThatIsCutShortIsMalformed(final String value) throws IOException {
        open("127.0.0.2", TRAPS);
        final var hex = HexFormat.of();
        final var bindings = BerCodec.sequence(
            BerCodec.encode(new VariableBinding(SnmpConstants.snmpTrapOID, SnmpConstants.linkUp)),
            BerCodec.sequence(hex.parseHex("06012b" + value)));
        final var community = BerCodec.octets(hex.parseHex("7472617073"));

        creditedFor("127.0.0.2", BerCodec.sequence(BerCodec.integer(1), community,
            BerCodec.wrap(PDU.TRAP, hex.parseHex("020101020100020100"), bindings)));
        creditedFor("127.0.0.2", BerCodec.sequence(BerCodec.integer(0), community,
            BerCodec.wrap(PDU.V1TRAP, hex.parseHex("06012b400400000000020103020100430101"), bindings)));

        assertThat(receiver.count(Reception.MALFORMED)).isEqualTo(2);
    }

    @Test
    void everyDamagedNotificationIsCounted() throws IOException {
        client.acceptTraps(open("127.0.0.2", USER), List.of(), List.of(TRAPS));
        final var random = new Random(1);
        for (var whole : List.of(encode("traps", version1(6, "192.0.2.1")), encode("traps", trap(ENTERPRISE)),
                CommunityMessage.encode("traps".getBytes(StandardCharsets.UTF_8), trapPdu(PDU.INFORM), 1))) {
            for (int position = 0; position < whole.length; position++) {
                creditedFor("127.0.0.2", Arrays.copyOf(whole, position + 1));
                for (int value : new int[] {0, 0x7F, 0x84, 0xFF, random.nextInt(256)}) {
                    final var damaged = whole.clone();
                    damaged[position] = (byte) value;
                    creditedFor("127.0.0.2", damaged);
                }
            }
        }

        assertThat(total()).isEqualTo(sent);
        assertThat(receiver.count(Reception.MALFORMED)).isPositive();
    }

    private SnmpTarget open(final String host, final Credentials credentials) {
        final var target = new SnmpTarget(host, 161, credentials);
        client.open(target);
        return target;
    }

    private List<SnmpTarget> creditedFor(final Credentials.User user, final int boots, final OID type)
            throws IOException {
        received.clear();
        try (var sender = new UsmAgent(user, "engine-1", boots, 1000)) {
            sender.notify(trap(type), receiver.address());
            return outcome();
        }
    }

    private List<SnmpTarget> creditedFor(final String source, final String community, final PDU pdu)
            throws IOException {
        return creditedFor(source, encode(community, pdu));
    }

    private List<SnmpTarget> creditedFor(final String source, final byte[] datagram) throws IOException {
        received.clear();
        try (var socket = new DatagramSocket(0, address(source))) {
            socket.send(new DatagramPacket(datagram, datagram.length, receiver.address()));
            return outcome();
        }
    }

    private List<SnmpTarget> outcome() {
        sent++;
        patiently().pollInSameThread().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(1))
            .until(() -> total() == sent);
        return received.stream().map(Notification::sender).toList();
    }

    private long total() {
        return Stream.of(Reception.values()).mapToLong(receiver::count).sum();
    }

    private void assertLastDrop(final DropReason reason) {
        assertThat(receiver.droppedSenders()).last().extracting(DroppedSender::reason).isEqualTo(reason.text());
    }

    private static InetAddress address(final String text) {
        return InetAddresses.forString(text);
    }

    private static PDU trap(final OID type) {
        return new PDU(PDU.TRAP, List.of(new VariableBinding(UP_TIME, new TimeTicks(7)),
            new VariableBinding(SnmpConstants.snmpTrapOID, type)));
    }

    private static SnmpPdu trapPdu(final int type) {
        return SnmpPdu.request(type, List.copyOf(trap(SnmpConstants.linkUp).getVariableBindings()));
    }

    private static PDUv1 version1(final int generic, final String agent) {
        final var trap = new PDUv1();
        trap.setType(PDU.V1TRAP);
        trap.setEnterprise(ENTERPRISE);
        trap.setAgentAddress(new IpAddress(agent));
        trap.setGenericTrap(generic);
        trap.setTimestamp(4_000_000_000L);
        return trap;
    }

    private static byte[] encode(final String community, final PDU pdu) {
        return BerCodec.sequence(BerCodec.integer(pdu instanceof PDUv1 ? 0 : 1),
            BerCodec.encode(new OctetString(community)), BerCodec.encode(pdu));
    }

    private static byte[] sealed(final UsmEngineState engine, final SnmpPdu pdu) {
        return new UsmMessageEncoder(engine, new OctetString(USER.name()), UsmSecurityLevel.ENCRYPTED,
            UsmKeys.localize(USER, engine.id(), Secret::reveal))
                .encode(1, 1, new ScopedPdu(engine.id(), new OctetString(), pdu));
    }
}
