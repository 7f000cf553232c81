/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

/**
 * The SNMPv3 privacy protocols. AES-192 and AES-256 can need more key than the authentication hash yields, and agents
 * extend it in one of two ways: the plain constants are Blumenthal's, the {@code CISCO} ones Reeder's.
 */
public enum PrivProtocol {
    AES128,
    AES192,
    AES256,
    AES192_CISCO,
    AES256_CISCO,
    /** Weak; for old routers that have nothing else. */
    DES
}
