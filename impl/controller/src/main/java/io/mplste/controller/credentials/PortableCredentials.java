/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

/** Checks the encrypted credentials that leave an installation in an export, or enter one. */
public interface PortableCredentials {
    /**
     * Returns credentials in the stored form that needs only the key file. It may block.
     *
     * @throws CredentialsException if this installation cannot decrypt them
     */
    byte[] toPortable(String name, byte[] encrypted) throws CredentialsException;
}
