/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/**
 * One hop of an explicit route.
 *
 * @param address a router or one of its interfaces; none for an AS or for an interface ID alone
 * @param interfaceId the ID of an unnumbered link, or zero
 */
public record Hop(Ip address, long interfaceId, Kind kind) {
    /** How the route meets the hop. */
    public enum Kind { STRICT, LOOSE, AVOID }
}
