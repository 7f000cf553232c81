/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The time that up-times and counters follow. It can be stopped and moved on, so that tests get exact rates. */
public final class LabClock {
    private long origin = System.nanoTime();
    private long offset;
    private boolean paused;

    public long millis() {
        return paused ? offset : offset + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - origin);
    }

    public void pause() {
        offset = millis();
        paused = true;
    }

    public void resume() {
        offset = millis();
        origin = System.nanoTime();
        paused = false;
    }

    public void advance(final Duration time) {
        offset += time.toMillis();
    }
}
