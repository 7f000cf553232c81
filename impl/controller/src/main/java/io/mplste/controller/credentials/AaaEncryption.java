/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.aaa.encrypt.AAAEncryptionService;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Tracks OpenDaylight's encryption service as optional, so that mplste neither waits for it nor stops with it. */
@Component(service = AaaEncryption.class)
public final class AaaEncryption {
    /** The service starts at about the same time as mplste. Without a wait, an upgrade would show devices as failed. */
    private static final Duration START_TIMEOUT = Duration.ofSeconds(30);

    private final long startDeadline = System.nanoTime() + START_TIMEOUT.toNanos();
    private final CountDownLatch started = new CountDownLatch(1);
    private final AtomicReference<@Nullable AAAEncryptionService> current = new AtomicReference<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void bindService(final AAAEncryptionService service) {
        current.set(service);
        started.countDown();
    }

    void unbindService(final AAAEncryptionService service) {
        current.compareAndSet(service, null);
    }

    /** The service, if it runs. Just after the start it blocks for a while. */
    Optional<AAAEncryptionService> find() {
        try {
            if (!started.await(startDeadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return Optional.empty();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(current.get());
    }
}
