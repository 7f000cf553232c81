/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli;

import com.google.common.base.Throwables;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for MD-SAL on the shell's thread. The controller bounds its own work, and Ctrl-C ends the wait. */
public final class ShellFutures {
    private ShellFutures() {
    }

    public static <T> T await(final Future<T> reply) {
        try {
            return reply.get();
        } catch (ExecutionException e) {
            throw new CommandFailedException(
                Objects.requireNonNullElse(Throwables.getRootCause(e).getMessage(), e.toString()), e);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** Waits a while, and tells whether the reply is there, be it a failure. */
    public static boolean endsWithin(final Future<?> reply, final Duration time) {
        try {
            reply.get(time.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return reply.isDone();
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    public static void pause(final Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static CommandFailedException interrupted(final InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new CommandFailedException("Stopped waiting. The controller may still carry the request out.", cause);
    }
}
