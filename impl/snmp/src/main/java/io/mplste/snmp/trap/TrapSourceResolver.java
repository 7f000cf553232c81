/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.SecretReader;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.usm.UsmMessage;
import io.mplste.snmp.usm.UsmSecurityLevel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.IpAddress;

/** Works out which senders a notification matches. Several do where devices are contexts of one router. */
public final class TrapSourceResolver {
    private final TrapSenderIndex index;
    private final SecretReader secrets;

    public TrapSourceResolver(final TrapSenderIndex index, final SecretReader secrets) {
        this.index = index;
        this.secrets = secrets;
    }

    boolean isKnown(final InetAddress address) {
        return index.isKnown(address);
    }

    List<TrapSender> candidates(final InetSocketAddress source) {
        return index.at(source);
    }

    List<TrapSender> candidates(final UsmMessage message, final InetSocketAddress source) {
        final var engineId = message.engine().id();
        final var atSource = index.at(source);
        if (atSource.isEmpty()) {
            return message.level() == UsmSecurityLevel.PLAIN ? List.of() : index.atAnyAddress(engineId);
        }
        if (atSource.stream().noneMatch(sender -> sender.hasEngine(engineId))) {
            // An inform, which names the receiver's engine, or a trap from an engine that is yet to be discovered
            return atSource;
        }
        return filter(atSource, sender -> sender.hasEngine(engineId) || sender.engine().isEmpty());
    }

    List<TrapSender> withCommunity(final List<TrapSender> candidates, final CommunityMessage message) {
        final var community = message.community().getValue();
        return filter(candidates, sender -> sender.credentials()
            .anyMatch(own -> own instanceof Credentials.Community known
                && MessageDigest.isEqual(secrets.reveal(known.community()), community)));
    }

    /** The users with the message's name and security level, and who has each. Their keys are still to be checked. */
    static SetMultimap<Credentials.User, TrapSender> byUser(final List<TrapSender> candidates,
            final UsmMessage message) {
        final var name = message.user().getValue();
        final var users = LinkedHashMultimap.<Credentials.User, TrapSender>create();
        for (var sender : candidates) {
            sender.credentials().forEach(own -> {
                if (own instanceof Credentials.User user && UsmSecurityLevel.of(user) == message.level()
                        && Arrays.equals(user.name().getBytes(StandardCharsets.UTF_8), name)) {
                    // Keys do not depend on the context
                    users.put(new Credentials.User(user.name(), user.auth(), user.priv(), ""), sender);
                }
            });
        }
        return users;
    }

    /**
     * Picks among the senders behind one relay by the agent's address in the notification. Routers put any of their
     * addresses there, or none, so it can only narrow the choice, and an address that matches no sender is ignored.
     */
    List<TrapSender> byAgentAddress(final List<TrapSender> matching, final SnmpPdu pdu) {
        return pdu.valueOf(SnmpConstants.snmpTrapAddress, IpAddress.class).map(IpAddress::getInetAddress)
            .map(agent -> filter(matching, sender -> index.hasAddress(sender, agent)))
            .filter(named -> !named.isEmpty()).orElse(matching);
    }

    private static List<TrapSender> filter(final List<TrapSender> all, final Predicate<TrapSender> test) {
        return all.stream().filter(test).toList();
    }
}
