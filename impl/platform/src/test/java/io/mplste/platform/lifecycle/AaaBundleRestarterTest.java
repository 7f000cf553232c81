/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.lifecycle;

import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.endsWith;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import org.junit.jupiter.api.Test;
import org.mockito.Answers;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

class AaaBundleRestarterTest {
    @Test
    void restartsOnlyTheBundleWhoseServiceIsMissing() throws BundleException {
        final var stalled = active("org.opendaylight.aaa.password-service-impl");
        final var working = active("org.opendaylight.aaa.encrypt-service-impl");
        final var other = active("org.opendaylight.aaa.shiro");
        final var context = mock(BundleContext.class, Answers.RETURNS_MOCKS);
        doReturn(new Bundle[] {stalled, working, other}).when(context).getBundles();
        doReturn(null).when(context).getServiceReference(endsWith("PasswordHashService"));

        AaaBundleRestarter.restartStalled(context);

        final var order = inOrder(stalled);
        order.verify(stalled).stop(Bundle.STOP_TRANSIENT);
        order.verify(stalled).start(Bundle.START_TRANSIENT);
        verify(working, never()).stop(anyInt());
        verify(other, never()).stop(anyInt());
    }

    private static Bundle active(final String name) {
        final var bundle = mock(Bundle.class, Answers.RETURNS_MOCKS);
        doReturn(name).when(bundle).getSymbolicName();
        doReturn(Bundle.ACTIVE).when(bundle).getState();
        return bundle;
    }
}
