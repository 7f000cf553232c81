/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.session;

import com.google.common.base.Ticker;
import io.mplste.snmp.AgentIdentity;
import io.mplste.snmp.BadReplyException;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.UnconfirmedSetException;
import io.mplste.snmp.message.SecretReader;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.request.CommunityProtocol;
import io.mplste.snmp.request.RequestDispatcher;
import io.mplste.snmp.request.SnmpProtocol;
import io.mplste.snmp.transport.AdaptiveRate;
import io.mplste.snmp.transport.HostNameResolver;
import io.mplste.snmp.transport.UdpTransport;
import io.mplste.snmp.usm.UsmEngineState;
import io.mplste.snmp.usm.UsmKeyCache;
import io.mplste.snmp.usm.UsmProtocol;
import io.mplste.snmp.walk.AgentProfile;
import io.mplste.snmp.walk.InstanceReader;
import io.mplste.snmp.walk.TableWalk;
import io.netty.channel.EventLoop;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * An SNMP session over UDP. It moves each call onto its event loop, which is the only thread that touches its state.
 */
public final class UdpSession implements SnmpSession {
    private final AgentProfile profile = new AgentProfile(Ticker.systemTicker());
    private final SnmpTarget target;
    private final EventLoop loop;
    /** Runs whenever a call has ended, since the agent's addresses or engine may have changed. */
    private final Consumer<UdpSession> afterCall;
    private final Consumer<UdpSession> onClose;
    private final UdpTransport transport;
    private final SnmpProtocol protocol;
    private final RequestDispatcher dispatcher;
    private boolean closed;

    public UdpSession(final SnmpTarget target, final EventLoop loop, final HostNameResolver resolver,
            final UsmKeyCache keyCache, final SecretReader secrets, final Consumer<UdpSession> afterCall,
            final Consumer<UdpSession> onClose) {
        this.target = target;
        this.loop = loop;
        this.afterCall = afterCall;
        this.onClose = onClose;
        final var rate = new AdaptiveRate(target.limits().timeout(), profile::onPolicer);
        transport = new UdpTransport(target, loop, resolver, rate, MessageDecoder::decode);
        protocol = target.credentials() instanceof Credentials.User user
            ? new UsmProtocol(transport, user, target.limits(), keyCache, loop, profile::onMaxMessageSize)
            : new CommunityProtocol(transport,
                secrets.reveal(((Credentials.Community) target.credentials()).community()), target.limits());
        dispatcher = new RequestDispatcher(target, protocol, loop, rate);
    }

    @Override
    public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
        final var copy = List.copyOf(oids);
        return onLoop(() -> new InstanceReader(PDU.GET, dispatcher, profile).read(copy));
    }

    @Override
    public CompletableFuture<List<VariableBinding>> getNext(final List<OID> oids) {
        final var copy = List.copyOf(oids);
        return onLoop(() -> new InstanceReader(PDU.GETNEXT, dispatcher, profile).read(copy));
    }

    @Override
    public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
        final var copy = List.copyOf(columns);
        return onLoop(() -> new TableWalk(copy, target, dispatcher, profile).start());
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings) {
        return set(bindings, Optional::empty);
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings,
            final Supplier<Optional<String>> abortReason) {
        final var request = SnmpPdu.request(PDU.SET, List.copyOf(bindings));
        return onLoop(() -> dispatcher.write(request, abortReason).thenCompose(reply -> outcomeOfSet(request, reply)));
    }

    @Override
    public CompletableFuture<Void> lookUp() {
        return onLoop(transport::lookUp);
    }

    @Override
    public Optional<AgentIdentity> agent() {
        return transport.address().map(address -> new AgentIdentity(address,
            engine().map(engine -> HexFormat.of().formatHex(engine.id().getValue())).orElse("")));
    }

    @Override
    public OptionalInt policedRate() {
        return transport.policedRate();
    }

    @Override
    public Limits limits() {
        return target.limits();
    }

    @Override
    public SessionStatistics statistics() {
        return transport.statistics();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            loop.execute(() -> {
                dispatcher.close();
                transport.close();
            });
            onClose.accept(this);
        }
    }

    public SnmpTarget target() {
        return target;
    }

    /** The address that is polled, once known, and the one that answered last. Thread-safe. */
    public Set<InetAddress> agentAddresses() {
        return transport.agentAddresses();
    }

    public Optional<UsmEngineState> engine() {
        return protocol instanceof UsmProtocol usm ? usm.engine() : Optional.empty();
    }

    private CompletableFuture<Void> outcomeOfSet(final SnmpPdu request, final Optional<SnmpPdu> reply) {
        if (reply.isEmpty()) {
            return CompletableFuture.failedFuture(new UnconfirmedSetException(
                new BadReplyException("The agent at " + target.endpoint() + " is up, but did not answer it")));
        }
        final var pdu = reply.orElseThrow();
        return switch (pdu.errorStatus()) {
            case PDU.noError -> CompletableFuture.completedFuture(null);
            case PDU.undoFailed -> CompletableFuture.failedFuture(new UnconfirmedSetException(pdu.errorFor(request)));
            default -> CompletableFuture.failedFuture(pdu.errorFor(request));
        };
    }

    private <T> CompletableFuture<T> onLoop(final Supplier<CompletableFuture<T>> operation) {
        try {
            return CompletableFuture.supplyAsync(operation, loop).thenCompose(Function.identity())
                .whenComplete((result, failure) -> afterCall.accept(this));
        } catch (RejectedExecutionException e) {
            return CompletableFuture.failedFuture(dispatcher.closedFailure());
        }
    }
}
