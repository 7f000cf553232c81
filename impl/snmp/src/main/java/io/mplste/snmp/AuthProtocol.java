/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

/** The SNMPv3 authentication protocols: HMAC-MD5 and HMAC-SHA-1 (RFC 3414) and HMAC-SHA-2 (RFC 7860). */
public enum AuthProtocol {
    SHA1,
    SHA224,
    SHA256,
    SHA384,
    SHA512,
    /** Weak; for old routers that have nothing else. */
    MD5
}
