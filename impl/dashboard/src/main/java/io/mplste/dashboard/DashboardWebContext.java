/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.dashboard;

import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import org.opendaylight.aaa.web.ServletDetails;
import org.opendaylight.aaa.web.WebContext;
import org.opendaylight.aaa.web.WebContextSecurer;
import org.opendaylight.aaa.web.WebServer;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.runtime.HttpServiceRuntime;

/** Puts the page and the controller's metrics under {@code /mplste/}, behind the same login as RESTCONF. */
@Component(service = { })
public final class DashboardWebContext implements AutoCloseable {
    private final HttpServiceRuntime runtime;
    private final Registration registration;

    @Activate
    public DashboardWebContext(@Reference final WebServer server, @Reference final WebContextSecurer securer,
            @Reference final HttpServiceRuntime runtime,
            @Reference(target = "(mplste.path=/metrics)") final HttpServlet metrics) throws ServletException {
        this.runtime = runtime;
        final var context = WebContext.builder()
            .name("mplste-dashboard")
            .contextPath("/mplste")
            .supportsSessions(false)
            .addServlet(ServletDetails.builder().servlet(metrics).addUrlPattern("/metrics").build())
            .addServlet(ServletDetails.builder().servlet(new DashboardServlet()).addUrlPattern("/*").build());
        securer.requireAuthentication(context, "/*");
        registration = server.registerWebContext(context.build());
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        awaitRemoval();
    }

    /**
     * The web server removes a context on its own thread. If this bundle has stopped by then, the context stays half
     * removed, and RESTCONF later comes back without its login. The server answers a query on that same thread.
     */
    private void awaitRemoval() {
        runtime.getRuntimeDTO();
    }
}
