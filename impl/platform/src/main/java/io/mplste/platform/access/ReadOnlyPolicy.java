/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.access;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a user without the admin role may do. Paths are below {@code /rests}; anything not listed is refused.
 * Nor may such a user set {@code commit} in an RPC's input, which is checked once the body is decoded.
 */
final class ReadOnlyPolicy {
    private static final Set<String> MODULES = Set.of("mplste-detours", "mplste-devices", "mplste-events",
        "mplste-intent", "mplste-mibs", "mplste-network", "mplste-ownership", "mplste-planning", "mplste-ted",
        "network-topology", "ietf-restconf-monitoring", "ietf-yang-library");
    private static final Set<String> RPCS = Set.of("mplste-devices:poll", "mplste-intent:check-sync",
        "mplste-paths:audit", "mplste-paths:compute-path", "mplste-paths:sweep-failures", "mplste-paths:trace",
        "mplste-paths:diagnose-tunnel", "mplste-paths:tunnel-route", "mplste-paths:what-if",
        "mplste-planning:optimize", "mplste-events:open-stream");

    private static final Pattern DATA = Pattern.compile("/data/([\\w-]+):.*", Pattern.DOTALL);
    private static final Pattern ABOUT_THE_API =
        Pattern.compile("/?|/(streams|modules|operations|yang-library-version)(/.*)?");
    private static final Pattern COLON = Pattern.compile("%3[aA]");
    private static final String OPERATIONS = "/operations/";

    private ReadOnlyPolicy() {
    }

    static boolean mayRead(final String path) {
        final var plain = withColons(path);
        final var data = DATA.matcher(plain);
        // A mount point leads to another system's data
        return data.matches() ? MODULES.contains(data.group(1)) && !plain.contains("yang-ext:mount")
            : ABOUT_THE_API.matcher(plain).matches();
    }

    static boolean mayCall(final String path) {
        return path.startsWith(OPERATIONS) && RPCS.contains(withColons(path).substring(OPERATIONS.length()));
    }

    private static String withColons(final String path) {
        return COLON.matcher(path).replaceAll(":");
    }
}
