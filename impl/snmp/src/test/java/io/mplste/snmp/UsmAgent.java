/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import io.mplste.snmp.message.SecretReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.snmp4j.CommandResponder;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.UserTarget;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.DefaultCounterListener;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.security.nonstandard.PrivAES192With3DESKeyExtension;
import org.snmp4j.security.nonstandard.PrivAES256With3DESKeyExtension;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** An SNMPv3 agent on snmp4j's own message processing and USM, neither of which the client uses. */
public final class UsmAgent implements CommandResponder, AutoCloseable {
    /** For the tests of other packages, from which a secret hides its bytes. */
    public static final SecretReader SECRETS = Secret::reveal;

    private static final Map<AuthProtocol, OID> AUTH = Map.of(AuthProtocol.SHA1, AuthSHA.ID,
        AuthProtocol.SHA224, AuthHMAC128SHA224.ID, AuthProtocol.SHA256, AuthHMAC192SHA256.ID,
        AuthProtocol.SHA384, AuthHMAC256SHA384.ID, AuthProtocol.SHA512, AuthHMAC384SHA512.ID);
    private static final Map<PrivProtocol, OID> PRIV = Map.of(PrivProtocol.AES128, PrivAES128.ID,
        PrivProtocol.AES192, PrivAES192.ID, PrivProtocol.AES256, PrivAES256.ID,
        PrivProtocol.AES192_CISCO, PrivAES192With3DESKeyExtension.ID,
        PrivProtocol.AES256_CISCO, PrivAES256With3DESKeyExtension.ID);

    private final TestMib mib = new TestMib();
    private final List<ScopedPDU> requests = new CopyOnWriteArrayList<>();
    private final DefaultUdpTransportMapping transport;
    private final Snmp snmp;
    private volatile Credentials.User user;
    private volatile MPv3 model;
    private volatile Predicate<PDU> answers = request -> true;

    public UsmAgent(final Credentials.User user, final String engineId, final int boots, final int time)
            throws IOException {
        this.user = user;
        transport = new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0"));
        snmp = new Snmp(new MessageDispatcherImpl(), transport);
        snmp.addCommandResponder(this);
        reboot(engineId, boots, time);
        snmp.listen();
    }

    public static Credentials.User user(final AuthProtocol auth, final PrivProtocol priv) {
        return new Credentials.User("operator",
            auth == null ? null : new Credentials.Auth(auth, Secret.of("auth-password")),
            priv == null ? null : new Credentials.Priv(priv, Secret.of("priv-password")), "");
    }

    public TestMib mib() {
        return mib;
    }

    public List<ScopedPDU> requests() {
        return requests;
    }

    public SnmpTarget target() {
        return new SnmpTarget("127.0.0.1", transport.getListenAddress().getPort(), user);
    }

    /** Takes effect at the next reboot. */
    public void change(final Credentials.User newUser) {
        user = newUser;
    }

    public void answerOnly(final Predicate<PDU> test) {
        answers = test;
    }

    public void reboot(final String engineId, final int boots, final int time) {
        final var protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.any);
        protocols.addPrivacyProtocol(new PrivAES192With3DESKeyExtension());
        protocols.addPrivacyProtocol(new PrivAES256With3DESKeyExtension());
        final var counters = new CounterSupport();
        counters.addCounterListener(new DefaultCounterListener());
        final var usm = new USM(protocols, new OctetString(engineId), boots, counters);
        usm.setLocalEngine(new OctetString(engineId), boots, time);
        final var auth = Optional.ofNullable(user.auth());
        final var priv = Optional.ofNullable(user.priv());
        usm.addUser(new UsmUser(new OctetString(user.name()),
            auth.map(own -> AUTH.get(own.protocol())).orElse(null),
            auth.map(own -> new OctetString(own.password().reveal())).orElse(null),
            priv.map(own -> PRIV.get(own.protocol())).orElse(null),
            priv.map(own -> new OctetString(own.password().reveal())).orElse(null)));
        if (model != null) {
            snmp.getMessageDispatcher().removeMessageProcessingModel(model);
        }
        model = new MPv3(usm);
        snmp.getMessageDispatcher().addMessageProcessingModel(model);
    }

    /** Sends a trap or an inform from the agent's own port, and returns the acknowledgement if there is one. */
    Optional<PDU> notify(final PDU notification, final InetSocketAddress receiver) throws IOException {
        final var pdu = new ScopedPDU();
        pdu.setType(notification.getType());
        pdu.addAll(notification.getVariableBindings());
        final var target = new UserTarget<UdpAddress>();
        target.setAddress(new UdpAddress(receiver.getAddress(), receiver.getPort()));
        target.setSecurityName(new OctetString(user.name()));
        target.setSecurityLevel(1 + (user.auth() == null ? 0 : 1) + (user.priv() == null ? 0 : 1));
        target.setTimeout(10_000);
        return Optional.ofNullable(snmp.send(pdu, target)).map(event -> event.getResponse());
    }

    @Override
    public <A extends Address> void processPdu(final CommandResponderEvent<A> event) {
        final var request = ScopedPDU.class.cast(event.getPDU());
        requests.add(request);
        if (!answers.test(request)) {
            return;
        }
        try {
            event.getMessageDispatcher().returnResponsePdu(event.getMessageProcessingModel(), event.getSecurityModel(),
                event.getSecurityName(), event.getSecurityLevel(), mib.answer(request), event.getMaxSizeResponsePDU(),
                event.getStateReference(), new StatusInformation());
        } catch (MessageException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        snmp.close();
    }
}
