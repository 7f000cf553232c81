/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.demo;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The configuration of one member of a cluster.
 *
 * @param number from 1; its role is {@code member-N}
 * @param addresses where each member is reached, in the order of their numbers
 * @param listenPort differs from the port of its address only behind a proxy
 */
public record ClusterMemberSpec(int number, List<InetSocketAddress> addresses, int listenPort) {
    public static ClusterMemberSpec standalone() {
        return ofLoopbackCluster(1).get(0);
    }

    public static List<ClusterMemberSpec> ofLoopbackCluster(final int size) {
        final var addresses = Stream.generate(() -> new InetSocketAddress("127.0.0.1", LoopbackPorts.freeTcp()))
            .limit(size).toList();
        return IntStream.range(0, size)
            .mapToObj(at -> new ClusterMemberSpec(at + 1, addresses, addresses.get(at).getPort())).toList();
    }

    /** Writes OpenDaylight's cluster configuration into {@code configuration/initial}. */
    void writeTo(final Path folder) throws IOException {
        final var own = addresses.get(number - 1);
        Files.write(folder.resolve("akka.conf"), List.of(
            "odl-cluster-data.akka {",
            "  remote.artery.canonical { hostname = \"" + own.getHostString() + "\", port = " + own.getPort() + " }",
            "  remote.artery.bind.port = " + listenPort,
            "  cluster.seed-nodes = " + quoted(addresses.stream()
                .map(seed -> "akka://opendaylight-cluster-data@" + seed.getHostString() + ":" + seed.getPort())),
            "  cluster.roles = [\"member-" + number + "\"]",
            "  persistence.snapshot-store.local { use-lz4-compression = false, lz4-blocksize = 256KB }",
            "  disable-default-actor-system-quarantined-event-handling = false",
            "}"));
        final var replicas = quoted(IntStream.rangeClosed(1, addresses.size()).mapToObj(each -> "member-" + each));
        Files.writeString(folder.resolve("module-shards.conf"),
            "module-shards = [{ name = default, shards = [{ name = default, replicas = " + replicas + " }] }]\n");
        Files.writeString(folder.resolve("modules.conf"), "modules = []\n");
    }

    private static String quoted(final Stream<String> texts) {
        return texts.collect(Collectors.joining("\", \"", "[\"", "\"]"));
    }
}
