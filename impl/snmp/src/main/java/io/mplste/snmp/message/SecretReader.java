/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import io.mplste.snmp.Secret;

/**
 * Gives the bytes of a community or password. {@link Secret} hides them from other packages, so the client passes this
 * to the classes that need them.
 */
@FunctionalInterface
public interface SecretReader {
    byte[] reveal(Secret secret);
}
