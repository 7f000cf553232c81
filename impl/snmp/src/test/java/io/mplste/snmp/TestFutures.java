/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ConditionFactory;

/** Waiting for futures, and limits for tests. */
public final class TestFutures {
    /** For tests in which nothing is lost, so that a busy machine cannot cause a retry. */
    public static final Limits PATIENT = Limits.DEFAULT.withTimeout(Duration.ofSeconds(30));
    /** For tests that sit through time-outs. */
    public static final Limits HASTY = Limits.DEFAULT.withTimeout(Duration.ofMillis(400)).withRetries(0);

    /** For tests that sit through time-outs, and need other requests answered in time. */
    public static final Limits BRISK = HASTY.withTimeout(Duration.ofSeconds(1));

    private TestFutures() {
    }

    /** Awaitility alone gives up after ten seconds, which a busy machine can need. */
    public static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(1));
    }

    public static <T> T valueOf(final CompletableFuture<T> future) {
        return future.orTimeout(1, TimeUnit.MINUTES).join();
    }

    public static <E extends SnmpException> E failureOf(final CompletableFuture<?> future, final Class<E> type) {
        final var failure = catchThrowable(() -> valueOf(future));
        assertThat(failure).isNotNull().cause().isInstanceOf(type);
        return type.cast(failure.getCause());
    }
}
