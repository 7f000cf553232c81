/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.demo;

import io.mplste.lab.walk.WalkAgent;
import io.mplste.lab.walk.WalkLab;
import java.io.IOException;
import java.io.PrintStream;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Adds the routers of users' walks to a controller. */
final class WalkDeviceRegistrar {
    private WalkDeviceRegistrar() {
    }

    /** Adds and reads each router, and reports misconfigured routers and an empty TED. */
    static void add(final WalkLab lab, final DemoRestconfClient restconf, final PrintStream out)
            throws IOException, InterruptedException {
        out.println("Adding and reading the routers, monitor-only:");
        restconf.call("mplste-devices:set-credentials", "{\"name\":\"lab\",\"community\":\"public\"}");
        for (var router : lab.routers()) {
            restconf.put("mplste-devices:devices/device=" + router.name(), "{\"device\":[" + settings(router) + "]}");
            restconf.call("mplste-devices:poll", "{\"device\":\"" + router.name() + "\"}");
            final var status = restconf.get("mplste-devices:devices/device=" + router.name() + "/status");
            out.println("  " + router.name() + ", from " + router.walk().place()
                + (status.contains("\"misconfigured\"") ? ": misconfigured. The dashboard says why" : ""));
        }
        if (!restconf.get("mplste-ted:ted?fields=link(id)").contains("\"link\"")) {
            out.println("These walks hold no TE links, so the map, paths and what-if have nothing to work on. "
                + "docs/guide/walks.md lists what to walk.");
        }
    }

    /** Every text in it is a name, an address or an OID that was checked, so none needs escaping. */
    private static String settings(final WalkAgent router) {
        final var recorded = router.walk().settings();
        // No table of a walk that could be read is too long
        final var members = new StringJoiner(",", "{", "}").add("\"name\":\"" + router.name() + "\"")
            .add("\"host\":\"127.0.0.1\",\"port\":" + router.port())
            .add("\"credentials\":\"lab\",\"monitor-only\":true,\"max-rows\":1000000");
        recorded.routerId().ifPresent(id -> members.add("\"router-id\":\"" + id + "\""));
        if (!recorded.mibRoots().isEmpty()) {
            members.add(recorded.mibRoots().entrySet().stream()
                .map(root -> "{\"name\":\"" + root.getKey() + "\",\"root\":\"" + root.getValue() + "\"}")
                .collect(Collectors.joining(",", "\"mib-root\":[", "]")));
        }
        return members.toString();
    }
}
