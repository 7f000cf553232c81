/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import java.time.Duration;

/**
 * What a device has cost since it was added.
 *
 * @param duration how long the last whole poll that it answered took
 * @param overdue whether a poll that was due a whole interval ago has not ended
 */
public record PollStatistics(long polls, long failedPolls, long requests, long timeouts, Duration duration,
        boolean overdue) {
}
