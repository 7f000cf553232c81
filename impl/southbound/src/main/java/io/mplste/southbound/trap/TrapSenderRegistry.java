/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.schema.MibNotification;
import io.mplste.mib.schema.MibSchema;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Notification;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpTarget;
import io.mplste.southbound.SnmpStack;
import io.mplste.southbound.StateTables;
import io.mplste.spi.StateKind;
import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.snmp4j.smi.OID;

/** Tells the SNMP client what each device may send, and passes a notification on to the devices behind its sender. */
@Component(service = TrapSenderRegistry.class)
public final class TrapSenderRegistry {
    private record Subscriber(MibSchema schema, Consumer<StateKind> listener) {
    }

    private final SnmpClient client;
    // Guarded by this
    private final ListMultimap<SnmpTarget, Subscriber> subscribers = ArrayListMultimap.create();

    @Activate
    public TrapSenderRegistry(@Reference final SnmpStack stack) {
        client = stack.client();
    }

    /** Accepts a device's notifications, also from further addresses and with further credentials. */
    public Registration register(final SnmpTarget target, final Collection<InetAddress> sources,
            final Collection<Credentials> credentials, final MibSchema schema, final Consumer<StateKind> listener) {
        final var subscriber = new Subscriber(schema, listener);
        synchronized (this) {
            subscribers.put(target, subscriber);
        }
        final var accepted = client.acceptTraps(target, sources, credentials);
        return () -> {
            accepted.close();
            remove(target, subscriber);
        };
    }

    /** A notification's content is never believed: it only says what to read again. */
    void dispatch(final Notification notification) {
        for (var subscriber : subscribersOf(notification.sender())) {
            find(subscriber.schema, notification.type())
                .ifPresent(known -> StateTables.outdatedBy(known).forEach(subscriber.listener));
        }
    }

    private synchronized List<Subscriber> subscribersOf(final SnmpTarget sender) {
        return List.copyOf(subscribers.get(sender));
    }

    private synchronized void remove(final SnmpTarget target, final Subscriber subscriber) {
        subscribers.get(target).removeIf(other -> other == subscriber);
    }

    /** A notification that has been through SNMPv1 has a zero before its last number, whatever its MIB says. */
    private static Optional<MibNotification> find(final MibSchema schema, final OID type) {
        final int last = type.size() - 1;
        return schema.notification(type).or(() -> last > 0 && type.get(last - 1) == 0
            ? schema.notification(type.subOID(0, last - 1).append(type.get(last))) : Optional.empty());
    }
}
