/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.net.InetAddresses;
import io.mplste.cluster.ControllerCluster;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;

/** Reads the {@code source-address} setting, which all members of a cluster share though their addresses differ. */
final class SourceAddressSetting {
    private SourceAddressSetting() {
    }

    /** The address to send from. An {@link IllegalArgumentException} says why the setting cannot be meant. */
    static Optional<InetAddress> of(final DeviceSettings settings, final ControllerCluster cluster,
            final Consumer<String> warnings) {
        if (settings.getSourceAddress() == null) {
            return Optional.empty();
        }
        final var text = settings.getSourceAddress().stringValue();
        if (cluster.isClustered() && !isOwn(text)) {
            warnings.accept("The source-address " + text + " is not an address of " + cluster.self()
                + ", which polls this device, so routing chooses one");
            return Optional.empty();
        }
        try {
            return Optional.of(parse(text));
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("The source-address " + text + " cannot be used: " + e.getMessage(), e);
        }
    }

    private static boolean isOwn(final String text) {
        try (var socket = new DatagramSocket(0, parse(text))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    private static InetAddress parse(final String text) throws UnknownHostException {
        // Only the JDK keeps a zone, but it would take anything else for a name
        if (!InetAddresses.isInetAddress(text)) {
            throw new UnknownHostException("it is no IP address");
        }
        return InetAddress.getByName(text);
    }
}
