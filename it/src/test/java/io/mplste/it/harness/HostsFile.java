/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The name service of the shared controller: a file that tests write, and of which nothing is cached. */
public final class HostsFile {
    private HostsFile() {
    }

    /** Gives a name an address, in place of any name that was given one before. */
    public static void point(final ControllerProcess controller, final String name, final String address) {
        write(controller, address + " " + name + "\n");
    }

    public static void clear(final ControllerProcess controller) {
        write(controller, "");
    }

    /** Makes the file, and returns the JVM options that put it to use. */
    static String install(final ControllerProcess controller) {
        clear(controller);
        return "-Djdk.net.hosts.file=" + path(controller) + " -Dsun.net.inetaddr.ttl=0";
    }

    private static void write(final ControllerProcess controller, final String lines) {
        try {
            final var draft = Files.writeString(path(controller).resolveSibling("hosts.new"),
                "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n" + lines);
            Files.move(draft, path(controller), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path path(final ControllerProcess controller) {
        return controller.home().resolve("hosts").toAbsolutePath();
    }
}
