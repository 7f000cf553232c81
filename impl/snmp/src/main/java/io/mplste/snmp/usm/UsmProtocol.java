/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import io.mplste.snmp.BadReplyException;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.UnknownContextException;
import io.mplste.snmp.UnknownUserException;
import io.mplste.snmp.WrongAuthenticationException;
import io.mplste.snmp.WrongPrivacyException;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpMessage;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.request.PendingRequest;
import io.mplste.snmp.request.SnmpProtocol;
import io.mplste.snmp.transport.RetryPolicy;
import io.mplste.snmp.transport.UdpSocket;
import io.mplste.snmp.transport.UdpTransport;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/**
 * SNMPv3 with one agent. The engine ID, clock and keys belong to this session alone, where snmp4j's own USM keeps them
 * by engine ID and so confuses routers that were cloned from one configuration.
 *
 * <p>A reply counts only if it carries the ID of an attempt that is outstanding, which makes it fresh. So the clock
 * of an authentic reply is believed even when it has gone backwards, as it does on agents that forget their boots.
 */
public final class UsmProtocol implements SnmpProtocol {
    /** A new engine ID, then a new clock, and one to spare. */
    private static final int MAX_RESENDS = 3;
    /** How many further requests must go unanswered before the credentials count as wrong; more if they have worked. */
    private static final int CONFIRMATIONS = 2;
    private static final int CONFIRMATIONS_IF_VERIFIED = 6;
    /** What a message adds to its bindings, beside the names and the digest: headers, clock, salt and padding. */
    private static final int FRAME_BYTES = 110;

    /** The agent as last seen, and the keys for it. */
    private record Peer(UsmEngineState engine, UsmKeys keys) {
    }

    private record Reply(SnmpPdu pdu, UsmEngineState engine, boolean authentic, int maxSize) {
        boolean isReport() {
            return pdu.type() == PDU.REPORT;
        }

        boolean reports(final OID counter) {
            return isReport() && !pdu.bindings().isEmpty() && counter.equals(pdu.bindings().get(0).getOid());
        }
    }

    private final UdpTransport transport;
    private final Credentials.User user;
    private final Limits limits;
    private final UsmKeyCache keyCache;
    private final EventLoop loop;
    /** Told how many bytes of bindings fit in the largest message that the agent accepts. */
    private final IntConsumer onMaxBindingBytes;
    private final OctetString userName;
    private final OctetString contextName;
    private final UsmSecurityLevel level;

    private volatile @Nullable Peer peer;
    private CompletableFuture<Boolean> discovery = completedFuture(false);
    private int maxSize = UdpSocket.MAX_DATAGRAM;
    private boolean credentialsVerified;

    public UsmProtocol(final UdpTransport transport, final Credentials.User user, final Limits limits,
            final UsmKeyCache keyCache, final EventLoop loop, final IntConsumer onMaxBindingBytes) {
        this.onMaxBindingBytes = onMaxBindingBytes;
        this.transport = transport;
        this.user = user;
        this.limits = limits;
        this.keyCache = keyCache;
        this.loop = loop;
        userName = new OctetString(user.name().getBytes(StandardCharsets.UTF_8));
        contextName = new OctetString(user.contextName().getBytes(StandardCharsets.UTF_8));
        level = UsmSecurityLevel.of(user);
    }

    /** The agent's engine, once discovered. Thread-safe. */
    public Optional<UsmEngineState> engine() {
        return Optional.ofNullable(peer).map(Peer::engine);
    }

    @Override
    public CompletableFuture<Optional<SnmpPdu>> send(final PendingRequest request) {
        if (peer != null) {
            return send(request, level, MAX_RESENDS);
        }
        return discover(RetryPolicy.forRead(limits)).thenCompose(found ->
            found ? send(request, level, MAX_RESENDS) : completedFuture(Optional.empty()));
    }

    private CompletableFuture<Optional<SnmpPdu>> send(final PendingRequest request, final UsmSecurityLevel sendLevel,
            final int resends) {
        final var agent = requireNonNull(peer);
        final var encoder = new UsmMessageEncoder(agent.engine, userName, sendLevel, agent.keys);
        final var scoped = new ScopedPdu(agent.engine.id(), contextName, request.pdu());
        if (exceedsMaxSize(encoder, scoped)) {
            // The agent may drop it silently. A local tooBig makes the caller split it
            return completedFuture(Optional.of(new SnmpPdu(PDU.RESPONSE, 0, PDU.tooBig, 0, List.of())));
        }
        return transport.exchange(id -> {
            final var datagram = encoder.encode(id, id, scoped);
            request.markSent();
            return datagram;
        }, message -> read(message, encoder), request.retryPolicy(), request::abortReason).thenCompose(answer -> {
            if (answer.isEmpty()) {
                return completedFuture(Optional.empty());
            }
            final var reply = answer.orElseThrow();
            if (reply.authentic && requireNonNull(peer).engine.id().equals(reply.engine.id())) {
                peer = new Peer(reply.engine, agent.keys);
            }
            if (!reply.isReport()) {
                credentialsVerified = true;
                learnMaxSize(reply.maxSize);
                return completedFuture(Optional.of(reply.pdu));
            }
            request.markRejected();
            if (resends == 0 || !needsResynchronization(reply, agent)) {
                return failedFuture(rejection(reply));
            }
            final var recovery = reply.authentic ? completedFuture(true) : discover(RetryPolicy.forRead(limits));
            return recovery.thenCompose(found ->
                found ? send(request, sendLevel, resends - 1) : completedFuture(Optional.empty()));
        });
    }

    @Override
    public CompletableFuture<TimeoutCause> diagnoseTimeout() {
        final var before = engine();
        return discover(RetryPolicy.forProbe(limits)).thenCompose(found -> {
            if (!found) {
                return failedFuture(transport.noAnswer());
            }
            final boolean wasSynchronized = before.filter(requireNonNull(peer).engine::isSynchronizedWith).isPresent();
            final var timeoutCause = wasSynchronized ? TimeoutCause.DROPPED : TimeoutCause.RESYNCHRONIZED;
            final int confirmations = credentialsVerified ? CONFIRMATIONS_IF_VERIFIED : CONFIRMATIONS;
            return answersProbe(new RetryPolicy(1 + confirmations, limits.timeout()))
                .thenCompose(answers -> answers ? completedFuture(timeoutCause) : diagnoseRejection());
        });
    }

    /** The agent answers discovery, and too many requests of the user went unanswered for that to be chance. */
    private CompletableFuture<TimeoutCause> diagnoseRejection() {
        return diagnoseContext().thenCompose(cause -> {
            credentialsVerified = false;
            // An agent that fell silent meanwhile has said nothing about the credentials
            return discover(RetryPolicy.forRead(limits))
                .thenCompose(up -> failedFuture(up ? cause : transport.noAnswer()));
        });
    }

    /** Net-SNMP drops requests for a context that it lacks, and sends no report. */
    private CompletableFuture<SnmpException> diagnoseContext() {
        final var defaultWorks = contextName.length() > 0 ? isUnderstoodAt(level, new OctetString())
            : completedFuture(false);
        return defaultWorks.thenCompose(works -> works ? completedFuture(unknownContext()) : diagnoseCredentials());
    }

    /** The agent is up, but ignores this user without a report. Asking with less protection shows which part fails. */
    private CompletableFuture<SnmpException> diagnoseCredentials() {
        final var signedWorks = level == UsmSecurityLevel.ENCRYPTED
            ? isUnderstoodAt(UsmSecurityLevel.AUTHENTICATED, contextName) : completedFuture(false);
        return signedWorks.thenCompose(signed -> signed ? completedFuture(wrongPrivacy())
            : isUnderstoodAt(UsmSecurityLevel.PLAIN, contextName)
                .thenApply(plain -> plain ? wrongAuthentication() : unknownUser()));
    }

    private CompletableFuture<Boolean> answersProbe(final RetryPolicy retryPolicy) {
        return send(PendingRequest.probe(retryPolicy), level, MAX_RESENDS).thenApply(Optional::isPresent);
    }

    /** Whether a probe is answered. An agent that merely insists on the user's full level has understood too. */
    private CompletableFuture<Boolean> isUnderstoodAt(final UsmSecurityLevel sendLevel, final OctetString context) {
        final var agent = requireNonNull(peer);
        final var encoder = new UsmMessageEncoder(agent.engine, userName, sendLevel, agent.keys);
        final var probe = PendingRequest.probe(RetryPolicy.forProbe(limits));
        final var scoped = new ScopedPdu(agent.engine.id(), context, probe.pdu());
        return transport.exchange(id -> encoder.encode(id, id, scoped), message -> read(message, encoder),
            probe.retryPolicy(), Optional::empty)
            .thenApply(answer -> answer.filter(reply -> !reply.reports(SnmpConstants.usmStatsUnknownUserNames)
                && !reply.reports(SnmpConstants.usmStatsWrongDigests)).isPresent());
    }

    /**
     * Asks for the engine ID and clock, in one request for all concurrent callers, and returns whether the agent
     * answered.
     */
    private CompletableFuture<Boolean> discover(final RetryPolicy retryPolicy) {
        if (discovery.isDone()) {
            final var empty = new ScopedPdu(new OctetString(), new OctetString(), SnmpPdu.request(PDU.GET, List.of()));
            discovery = transport.exchange(id -> UsmMessageEncoder.DISCOVERY.encode(id, id, empty),
                UsmProtocol::withEngine, retryPolicy, Optional::empty)
                .thenCompose(found -> found.map(this::onDiscovered).orElseGet(() -> completedFuture(false)));
        }
        return discovery;
    }

    private CompletableFuture<Boolean> onDiscovered(final UsmMessage report) {
        final var engine = report.engine();
        return keyCache.localize(user, engine.id()).thenApplyAsync(keys -> {
            // Some agents tell their clock only to a user who has authenticated
            final boolean clockWithheld = engine.boots() == 0 && engine.time() == 0;
            final var known = engine().filter(old -> clockWithheld && old.id().equals(engine.id()));
            peer = new Peer(known.orElse(engine), keys);
            learnMaxSize(report.maxSize());
            return true;
        }, loop);
    }

    private void learnMaxSize(final int bytes) {
        maxSize = bytes;
        onMaxBindingBytes.accept(bytes - overhead());
    }

    private int overhead() {
        final var agent = requireNonNull(peer);
        return FRAME_BYTES + 2 * agent.engine.id().length() + userName.length() + contextName.length()
            + (level == UsmSecurityLevel.PLAIN ? 0 : agent.keys.digestLength());
    }

    private boolean exceedsMaxSize(final UsmMessageEncoder encoder, final ScopedPdu scoped) {
        return PDU.getBERLength(scoped.pdu().bindings()) + overhead() > maxSize
            && encoder.encode(Integer.MAX_VALUE, Integer.MAX_VALUE, scoped).length > maxSize;
    }

    private static Optional<UsmMessage> withEngine(final SnmpMessage message) {
        return message instanceof UsmMessage reply && reply.engine().id().length() > 0
            ? Optional.of(reply) : Optional.empty();
    }

    /** A response must be protected just as the request was. A report often cannot be, and only causes a failure. */
    private static Optional<Reply> read(final SnmpMessage message, final UsmMessageEncoder sent) {
        if (!(message instanceof UsmMessage reply)) {
            return Optional.empty();
        }
        final boolean ours = reply.engine().id().equals(sent.engine().id()) && reply.user().equals(sent.user());
        final boolean authentic = ours && reply.isSignedWith(sent.keys());
        final SnmpPdu pdu;
        try {
            pdu = reply.scopedPdu(sent.keys()).pdu();
        } catch (IOException e) {
            return Optional.empty();
        }
        final boolean valid = pdu.type() == PDU.REPORT || pdu.type() == PDU.RESPONSE && reply.level() == sent.level()
            && (authentic || ours && sent.level() == UsmSecurityLevel.PLAIN);
        return valid ? Optional.of(new Reply(pdu, reply.engine(), authentic, reply.maxSize())) : Optional.empty();
    }

    private static boolean needsResynchronization(final Reply report, final Peer assumed) {
        // An agent with a new engine ID may complain of the user or the digest instead, but shows the ID all the same
        return report.reports(SnmpConstants.usmStatsNotInTimeWindows)
            || report.reports(SnmpConstants.usmStatsUnknownEngineIDs)
            || !report.engine.id().equals(assumed.engine.id());
    }

    private SnmpException rejection(final Reply report) {
        if (report.reports(SnmpConstants.usmStatsUnknownUserNames)) {
            return unknownUser();
        }
        if (report.reports(SnmpConstants.usmStatsWrongDigests)) {
            return wrongAuthentication();
        }
        if (report.reports(SnmpConstants.usmStatsDecryptionErrors)) {
            return wrongPrivacy();
        }
        if (report.reports(SnmpConstants.usmStatsUnsupportedSecLevels)) {
            return new WrongAuthenticationException("The agent has user " + user.name()
                + " at another security level: check whether it uses authentication and privacy");
        }
        if (report.reports(SnmpConstants.snmpUnknownContexts)
                || report.reports(SnmpConstants.snmpUnavailableContexts)) {
            return unknownContext();
        }
        return new BadReplyException("The agent rejects requests with the report "
            + report.pdu.bindings().stream().limit(1).map(binding -> binding.getOid().toDottedString()).toList());
    }

    private UnknownContextException unknownContext() {
        return new UnknownContextException("The agent does not know the context '" + user.contextName() + "'");
    }

    private UnknownUserException unknownUser() {
        return new UnknownUserException("The agent does not know the SNMPv3 user " + user.name());
    }

    private WrongAuthenticationException wrongAuthentication() {
        return new WrongAuthenticationException("Wrong authentication password or protocol for user " + user.name());
    }

    private WrongPrivacyException wrongPrivacy() {
        return new WrongPrivacyException("User " + user.name() + " authenticates, but encrypted requests fail: likely"
            + " a wrong privacy password or protocol (AES-192 and AES-256 each have a Cisco variant)");
    }
}
