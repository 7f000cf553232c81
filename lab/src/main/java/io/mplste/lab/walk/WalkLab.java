/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import com.google.common.io.Closer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Walks that are being served, each as a read-only router. */
public final class WalkLab implements AutoCloseable {
    private final List<WalkAgent> routers = new ArrayList<>();

    private WalkLab() {
    }

    /** Starts the routers on consecutive ports, in the order given; on free ones if the first is 0. */
    public static WalkLab start(final List<RouterWalk> walks, final int basePort) throws IOException {
        if (basePort < 0 || basePort + walks.size() > 1 << 16) {
            throw new IllegalArgumentException("the routers' ports must lie below 65536");
        }
        final var names = WalkRouterNamer.of(walks);
        final var lab = new WalkLab();
        try {
            for (int i = 0; i < walks.size(); i++) {
                lab.routers.add(new WalkAgent(names.get(i), walks.get(i), basePort == 0 ? 0 : basePort + i));
            }
        } catch (IOException e) {
            lab.close();
            throw e;
        }
        return lab;
    }

    public List<WalkAgent> routers() {
        return List.copyOf(routers);
    }

    @Override
    public void close() throws IOException {
        try (var closer = Closer.create()) {
            routers.forEach(router -> closer.register(router::close));
        }
    }
}
