/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import static io.mplste.snmp.TestFutures.BRISK;
import static io.mplste.snmp.TestFutures.HASTY;
import static io.mplste.snmp.TestFutures.PATIENT;
import static io.mplste.snmp.TestFutures.failureOf;
import static io.mplste.snmp.TestFutures.patiently;
import static io.mplste.snmp.TestFutures.valueOf;
import static io.mplste.snmp.TestMib.UP_TIME;
import static io.mplste.snmp.TestMib.oid;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.snmp.AuthProtocol;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.LossyRelay;
import io.mplste.snmp.NoAnswerException;
import io.mplste.snmp.PrivProtocol;
import io.mplste.snmp.Secret;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.UnknownUserException;
import io.mplste.snmp.UsmAgent;
import io.mplste.snmp.WrongAuthenticationException;
import io.mplste.snmp.WrongPrivacyException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.VariableBinding;

class UsmProtocolTest {
    private static final Credentials.User USER = UsmAgent.user(AuthProtocol.SHA1, PrivProtocol.AES256);
    private static final List<VariableBinding> ROW = List.of(new VariableBinding(oid(1), new Integer32(4)));

    private final SnmpClient client = new SnmpClient();

    @AfterEach
    void close() {
        client.close();
    }

    @ParameterizedTest
    @CsvSource({",", "SHA1,", "SHA1,AES128", "SHA1,AES192", "SHA1,AES256", "SHA1,AES192_CISCO", "SHA1,AES256_CISCO",
        "SHA224,AES256_CISCO", "SHA256,AES128", "SHA384,AES192", "SHA512,AES256"})
    void speaksEachProtocol(final AuthProtocol auth, final PrivProtocol priv) throws IOException {
        try (var agent = new UsmAgent(UsmAgent.user(auth, priv), "engine-1", 3, 5000)) {
            final var columns = agent.mib().table(1, 4, 50);

            assertThat(valueOf(client.open(agent.target().withLimits(PATIENT)).walk(columns)))
                .isEqualTo(agent.mib().content(columns));
        }
    }

    @Test
    void sendsTheContextName() throws IOException {
        try (var agent = new UsmAgent(new Credentials.User("operator", null, null, "vrf-a"), "engine-1", 1, 1)) {
            valueOf(client.open(agent.target()).get(List.of(UP_TIME)));

            assertThat(agent.requests().get(0).getContextName()).hasToString("vrf-a");
        }
    }

    @Test
    void twoAgentsMayShareAnEngineId() throws IOException {
        final var otherUser = UsmAgent.user(AuthProtocol.SHA256, PrivProtocol.AES128);
        try (var old = new UsmAgent(USER, "cloned", 90, 900_000); var young = new UsmAgent(otherUser, "cloned", 1, 9)) {
            final var sessions = Stream.of(old, young).map(agent -> client.open(agent.target().withLimits(PATIENT)))
                .toList();
            sessions.forEach(session -> valueOf(session.get(List.of(UP_TIME))));

            for (var session : sessions) {
                final long before = session.statistics().requests();
                valueOf(session.get(List.of(UP_TIME)));
                assertThat(session.statistics().requests()).isEqualTo(before + 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"engine-1, 8", "engine-1, 7", "engine-1, 1", "engine-2, 1"})
    void recoversFromAReboot(final String engineId, final int boots) throws IOException {
        try (var agent = new UsmAgent(USER, "engine-1", 7, 900_000)) {
            final var session = client.open(agent.target().withLimits(BRISK));
            valueOf(session.get(List.of(UP_TIME)));

            agent.reboot(engineId, boots, 2);

            assertThat(valueOf(session.get(List.of(UP_TIME, UP_TIME)))).hasSize(2);
        }
    }

    @Test
    void aSetThatMeetsAStaleClockIsAppliedOnce() throws IOException {
        try (var agent = new UsmAgent(USER, "engine-1", 7, 900_000)) {
            final var session = client.open(agent.target().withLimits(PATIENT));
            valueOf(session.get(List.of(UP_TIME)));
            agent.reboot("engine-1", 8, 2);

            valueOf(session.set(ROW));

            assertThat(agent.requests()).filteredOn(request -> request.getType() == PDU.SET).hasSize(1);
        }
    }

    @Test
    void tellsFailuresApart() throws IOException {
        final var wrong = Secret.of("wrong-password");
        try (var agent = new UsmAgent(USER, "engine-1", 1, 1)) {
            valueOf(client.open(agent.target().withLimits(PATIENT)).get(List.of(UP_TIME)));
            final var name = USER.name();
            final var stranger = read(agent, new Credentials.User("stranger", USER.auth(), USER.priv(), ""));
            final var auth = read(agent,
                new Credentials.User(name, new Credentials.Auth(AuthProtocol.SHA1, wrong), USER.priv(), ""));
            final var priv = read(agent,
                new Credentials.User(name, USER.auth(), new Credentials.Priv(PrivProtocol.AES256, wrong), ""));
            final var extension = read(agent, UsmAgent.user(AuthProtocol.SHA1, PrivProtocol.AES256_CISCO));

            failureOf(stranger, UnknownUserException.class);
            failureOf(auth, WrongAuthenticationException.class);
            failureOf(priv, WrongPrivacyException.class);
            failureOf(extension, WrongPrivacyException.class);
        }
    }

    @Test
    void aDeadAgentIsNotBlamedOnCredentials() throws IOException {
        final SnmpSession session;
        try (var agent = new UsmAgent(USER, "engine-1", 1, 1)) {
            session = client.open(agent.target().withLimits(HASTY.withRetries(1)));
            patiently().ignoreExceptions().until(() -> valueOf(session.get(List.of(UP_TIME))).size() == 1);
        }

        failureOf(session.get(List.of(UP_TIME)), NoAnswerException.class);
    }

    @Test
    void droppedRequestsAreNotBlamedOnCredentials() throws IOException {
        try (var agent = new UsmAgent(USER, "engine-1", 1, 1)) {
            final var columns = agent.mib().table(1, 2, 5);
            agent.answerOnly(request -> request.getType() != PDU.GETBULK);

            assertThat(valueOf(client.open(agent.target().withLimits(BRISK)).walk(columns)))
                .isEqualTo(agent.mib().content(columns));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3 5", "1 2 3 5 6 7", "1 2 3 5 6 7 8 9 10"})
    void lossIsNotAWrongPassword(final String lost) throws IOException {
        try (var agent = new UsmAgent(USER, "engine-1", 1, 1); var relay = new LossyRelay(agent.target().port())) {
            final var session = client.open(relay.target(USER).withLimits(HASTY.withRetries(2)));
            patiently().ignoreExceptions().until(() -> valueOf(session.get(List.of(UP_TIME))).size() == 1);

            relay.lose(number -> List.of(lost.split(" ")).contains(Integer.toString(number)));

            assertThat(valueOf(session.get(List.of(UP_TIME)))).hasSize(1);
        }
    }

    @Test
    void anAgentThatDiesJustAfterDiscoveryIsNotBlamedOnCredentials() throws IOException {
        try (var agent = new UsmAgent(USER, "engine-1", 1, 1); var relay = new LossyRelay(agent.target().port())) {
            relay.lose(number -> number != 1 && number != 3);

            failureOf(client.open(relay.target(USER).withLimits(HASTY)).get(List.of(UP_TIME)), NoAnswerException.class);
        }
    }

    @Test
    void aPasswordThatTheAgentHasChangedIsStillBlamed() throws IOException {
        final var changed = new Credentials.User(USER.name(), USER.auth(),
            new Credentials.Priv(PrivProtocol.AES256, Secret.of("other-password")), "");
        try (var agent = new UsmAgent(USER, "engine-1", 1, 1)) {
            final var session = client.open(agent.target().withLimits(HASTY));
            patiently().ignoreExceptions().until(() -> valueOf(session.get(List.of(UP_TIME))).size() == 1);

            agent.change(changed);
            agent.reboot("engine-1", 1, 1);

            patiently().untilAsserted(() -> failureOf(session.get(List.of(UP_TIME)), WrongPrivacyException.class));
        }
    }

    private CompletableFuture<?> read(final UsmAgent agent, final Credentials credentials) {
        return client.open(new SnmpTarget("127.0.0.1", agent.target().port(), credentials)
            .withLimits(BRISK)).get(List.of(UP_TIME));
    }
}
