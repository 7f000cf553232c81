/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.dashboard;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;

import javax.servlet.ServletException;
import org.junit.jupiter.api.Test;
import org.opendaylight.aaa.web.WebContextSecurer;
import org.opendaylight.aaa.web.WebServer;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.http.runtime.HttpServiceRuntime;

class DashboardWebContextTest {
    @Test
    void waitsForTheWebServerToRemoveItsContext() throws ServletException {
        final var registration = mock(Registration.class);
        final var runtime = mock(HttpServiceRuntime.class);
        final var securer = mock(WebContextSecurer.class);
        final var server = mock(WebServer.class);
        doReturn(registration).when(server).registerWebContext(any());

        new DashboardWebContext(server, securer, runtime, new DashboardServlet()).close();

        final var order = inOrder(registration, runtime);
        order.verify(registration).close();
        order.verify(runtime).getRuntimeDTO();
    }
}
