/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

/**
 * What a session has cost since it was opened.
 *
 * @param requests datagrams sent, retries included
 * @param timeouts attempts that were not answered in time
 */
public record SessionStatistics(long requests, long timeouts) {
    public SessionStatistics plus(final SessionStatistics other) {
        return new SessionStatistics(requests + other.requests, timeouts + other.timeouts);
    }
}
