/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.datastore;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.opendaylight.mdsal.common.api.PostCanCommitStep;
import org.opendaylight.mdsal.common.api.PostPreCommitStep;

/**
 * The steps of a three-phase commit that follow validation. The last starts an action, and the writer's reply waits
 * for that until the timeout. The datastore gives a cohort five seconds for each step.
 */
public record AfterCommit(Supplier<CompletableFuture<?>> action, Duration timeout)
        implements PostCanCommitStep, PostPreCommitStep {
    @Override
    public ListenableFuture<? extends PostPreCommitStep> preCommit() {
        return Futures.immediateFuture(this);
    }

    @Override
    public ListenableFuture<?> commit() {
        // The datastore treats any result other than null as a further step
        final var finished = SettableFuture.<Void>create();
        action.get().orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
            .whenComplete((done, failure) -> finished.set(null));
        return finished;
    }

    @Override
    public ListenableFuture<?> abort() {
        return Futures.immediateVoidFuture();
    }
}
