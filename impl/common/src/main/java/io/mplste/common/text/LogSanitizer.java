/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.text;

import com.google.common.base.CharMatcher;

/** Removes control characters from untrusted text, so that it cannot forge a log line or control a terminal. */
public final class LogSanitizer {
    private LogSanitizer() {
    }

    public static String sanitize(final String text) {
        return CharMatcher.javaIsoControl().replaceFrom(text, ' ');
    }
}
