/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Map;

/** Counts the notifications that routers have sent, for the metrics. A southbound registers it in OSGi. */
@FunctionalInterface
public interface NotificationCounters {
    /**
     * Gives the counts.
     *
     * @return how many notifications have had each outcome, by its name in lower case, such as {@code accepted}; an
     *     outcome that none has had is given as 0
     */
    Map<String, Long> countsByOutcome();
}
