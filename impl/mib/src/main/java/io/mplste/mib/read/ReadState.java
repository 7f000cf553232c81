/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

/** How the last attempt to read a table or module went. */
public enum ReadState {
    /** It was read, and may be empty. */
    OK,
    /** The agent does not serve it. */
    UNSUPPORTED,
    /** It could not be read. */
    FAILED,
    /** The table was not asked for. Modules are never in this state. */
    SKIPPED
}
