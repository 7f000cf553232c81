/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static io.mplste.snmp.TestFutures.PATIENT;
import static io.mplste.snmp.TestFutures.patiently;
import static io.mplste.snmp.TestFutures.valueOf;
import static io.mplste.snmp.TestMib.UP_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.VariableBinding;

class NotificationReceiverTest {
    private static final OctetString ENGINE = new OctetString("receiver");
    private static final Credentials.User USER = UsmAgent.user(AuthProtocol.SHA256, PrivProtocol.AES128);

    private final SnmpClient client = new SnmpClient();
    private final List<Notification> received = new CopyOnWriteArrayList<>();
    private final NotificationReceiver receiver =
        valueOf(client.listen(new InetSocketAddress("127.0.0.1", 0), ENGINE, received::add));

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void acceptsTrapsAndAcknowledgesInformsFromAnyPort() throws IOException {
        try (var agent = new ScriptedAgent(); var sender = new ScriptedAgent()) {
            client.open(agent.target());
            sender.answer(request -> null);

            sender.send("private", linkDown(PDU.TRAP), receiver.address());
            sender.send("private", linkDown(PDU.INFORM), receiver.address());

            patiently().until(() -> !sender.requests().isEmpty());
            assertThat(sender.requests()).containsExactly(linkDown(PDU.RESPONSE));
            assertThat(received).hasSize(2).containsOnly(new Notification(agent.target(), SnmpConstants.linkDown,
                List.copyOf(linkDown(PDU.TRAP).getVariableBindings())));
        }
    }

    @Test
    void countsAndDropsWhatIsNotFromADevice() throws IOException {
        try (var agent = new ScriptedAgent()) {
            agent.send("private", linkDown(PDU.INFORM), receiver.address());
            awaitCount(Reception.UNKNOWN_SENDER, 1);

            final var session = client.open(agent.target());
            agent.send("public", linkDown(PDU.INFORM), receiver.address());
            agent.send("private", linkDown(PDU.SET), receiver.address());
            agent.send(new byte[] {0x30, 0x7F, 2}, receiver.address());
            awaitCount(Reception.UNAUTHENTICATED, 1);
            awaitCount(Reception.MALFORMED, 2);

            session.close();
            agent.send("private", linkDown(PDU.TRAP), receiver.address());
            awaitCount(Reception.UNKNOWN_SENDER, 2);

            assertThat(received).isEmpty();
            assertThat(agent.requests()).isEmpty();
        }
    }

    @Test
    void tellsDevicesAtOneAddressApartByPortOrCreditsEach() throws IOException {
        try (var first = new ScriptedAgent(); var second = new ScriptedAgent(); var third = new ScriptedAgent()) {
            client.open(first.target());
            client.open(second.target());

            second.send("private", linkDown(PDU.TRAP), receiver.address());
            third.send("private", linkDown(PDU.TRAP), receiver.address());

            patiently().untilAsserted(() -> assertThat(received).extracting(Notification::sender)
                .containsExactly(second.target(), first.target(), second.target()));
            assertThat(receiver.count(Reception.ACCEPTED)).isEqualTo(2);
        }
    }

    @Test
    void aNeighboursCommunityDoesNotMoveTheCredit() throws IOException {
        try (var first = new ScriptedAgent(); var second = new ScriptedAgent()) {
            client.open(first.target());
            client.open(new SnmpTarget("127.0.0.1", second.port(), new Credentials.Community(Secret.of("other"))));

            second.send("private", linkDown(PDU.TRAP), receiver.address());

            awaitCount(Reception.UNAUTHENTICATED, 1);
            assertThat(received).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({",", "SHA1,", "SHA512,AES256"})
    void acceptsVersion3(final AuthProtocol auth, final PrivProtocol priv) throws IOException {
        try (var agent = new UsmAgent(UsmAgent.user(auth, priv), "engine-1", 2, 1000)) {
            client.open(agent.target());

            agent.notify(linkDown(PDU.TRAP), receiver.address());

            assertThat(agent.notify(linkDown(PDU.INFORM), receiver.address())).map(PDU::getType).contains(PDU.RESPONSE);
            awaitCount(Reception.ACCEPTED, 2);
            assertThat(received).extracting(Notification::sender).containsOnly(agent.target());
        }
    }

    @Test
    void tellsDevicesApartByEngineIdAndChecksKeysLevelAndClock() throws IOException {
        final var wrongAuth = new Credentials.Auth(AuthProtocol.SHA256, Secret.of("wrong-password"));
        final var wrongPriv = new Credentials.Priv(PrivProtocol.AES128, Secret.of("wrong-password"));
        try (var first = new UsmAgent(USER, "engine-1", 5, 1000);
                var second = new UsmAgent(USER, "engine-2", 5, 1000)) {
            for (var agent : List.of(first, second)) {
                valueOf(client.open(agent.target().withLimits(PATIENT)).get(List.of(UP_TIME)));
            }

            trapFromAnotherPort(new Credentials.User(USER.name(), wrongAuth, USER.priv(), ""), 5);
            trapFromAnotherPort(new Credentials.User(USER.name(), USER.auth(), wrongPriv, ""), 5);
            trapFromAnotherPort(UsmAgent.user(null, null), 5);
            trapFromAnotherPort(USER, 4);
            trapFromAnotherPort(USER, 6);

            awaitCount(Reception.UNAUTHENTICATED, 4);
            patiently().until(() -> !received.isEmpty());
            assertThat(received).extracting(trap -> trap.sender().port()).containsExactly(second.target().port());
        }
    }

    @Test
    void aBusyPortFailsUntilItIsClosed() {
        final var address = receiver.address();
        assertThatThrownBy(() -> valueOf(client.listen(address, ENGINE, received::add)))
            .hasCauseInstanceOf(IOException.class);

        receiver.close();

        assertThat(valueOf(client.listen(address, ENGINE, received::add)).address()).isEqualTo(address);
    }

    private void trapFromAnotherPort(final Credentials.User user, final int boots) throws IOException {
        try (var sender = new UsmAgent(user, "engine-2", boots, 1000)) {
            sender.notify(linkDown(PDU.TRAP), receiver.address());
        }
    }

    private void awaitCount(final Reception reception, final long count) {
        patiently().pollInterval(Duration.ofMillis(10))
            .untilAsserted(() -> assertThat(receiver.count(reception)).isEqualTo(count));
    }

    private static PDU linkDown(final int type) {
        final var pdu = new PDU(type, List.of(new VariableBinding(UP_TIME, new TimeTicks(7)),
            new VariableBinding(SnmpConstants.snmpTrapOID, SnmpConstants.linkDown)));
        pdu.setRequestID(new Integer32(99));
        return pdu;
    }
}
