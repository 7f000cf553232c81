/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/** A path's role, in the order of preference. A standby is signalled ahead of need; a secondary is not. */
public enum PathType {
    PRIMARY, STANDBY, SECONDARY
}
