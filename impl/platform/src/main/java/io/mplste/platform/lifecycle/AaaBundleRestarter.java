/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.lifecycle;

import com.google.common.base.Strings;
import io.mplste.common.concurrent.NamedExecutors;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Restarts an AAA bundle that has not registered its service. Two of them drop their configuration if it arrives before
 * their constructor has returned, which on a busy machine leaves OpenDaylight without RESTCONF.
 */
@Component(service = {})
public final class AaaBundleRestarter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AaaBundleRestarter.class);
    private static final int FIRST_CHECK_SECONDS = 20;
    // On a busy machine a restarted bundle often loses the same race again
    private static final int INTERVAL_SECONDS = 10;
    private static final int LAST_CHECK_SECONDS = 120;
    private static final Map<String, String> SERVICE_BY_BUNDLE = Map.of(
        "org.opendaylight.aaa.password-service-impl", "org.opendaylight.aaa.api.password.service.PasswordHashService",
        "org.opendaylight.aaa.encrypt-service-impl", "org.opendaylight.aaa.encrypt.AAAEncryptionService");

    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-aaa-watchdog");

    /** The datastore is all that those bundles wait for, so the time counts from its arrival. */
    @Activate
    public AaaBundleRestarter(final BundleContext context, @Reference final DataBroker datastore) {
        for (int seconds = FIRST_CHECK_SECONDS; seconds <= LAST_CHECK_SECONDS; seconds += INTERVAL_SECONDS) {
            timer.schedule(() -> restartStalled(context), seconds, TimeUnit.SECONDS);
        }
        timer.schedule(timer::shutdown, LAST_CHECK_SECONDS, TimeUnit.SECONDS);
    }

    @Deactivate
    @Override
    public void close() {
        timer.shutdownNow();
    }

    static void restartStalled(final BundleContext context) {
        for (var bundle : context.getBundles()) {
            final var service = SERVICE_BY_BUNDLE.get(Strings.nullToEmpty(bundle.getSymbolicName()));
            if (service != null && bundle.getState() == Bundle.ACTIVE && context.getServiceReference(service) == null) {
                LOG.warn("Restarting {}, which has not started its service", bundle.getSymbolicName());
                try {
                    bundle.stop(Bundle.STOP_TRANSIENT);
                    bundle.start(Bundle.START_TRANSIENT);
                } catch (BundleException e) {
                    LOG.error("Could not restart {}", bundle.getSymbolicName(), e);
                }
            }
        }
    }
}
