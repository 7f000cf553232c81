/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes settings take effect by restarting Karaf. OpenDaylight deadlocks if its web server is reconfigured live. */
record KarafRestart(Bundle framework) {
    private static final Logger LOG = LoggerFactory.getLogger(KarafRestart.class);

    /** From now on, files in {@code etc/} can be changed without being applied. */
    static KarafRestart prepare(final BundleContext context) throws BundleException {
        for (var bundle : context.getBundles()) {
            if ("org.apache.felix.fileinstall".equals(bundle.getSymbolicName())) {
                bundle.stop(Bundle.STOP_TRANSIENT);
            }
        }
        return new KarafRestart(context.getBundle(Constants.SYSTEM_BUNDLE_ID));
    }

    /** Waits a moment, so that the command's answer gets out. */
    void begin() {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(() -> {
            System.setProperty("karaf.restart", "true");
            try {
                framework.stop();
            } catch (BundleException e) {
                LOG.error("Could not restart. Stop and start the controller by hand", e);
            }
        });
    }
}
