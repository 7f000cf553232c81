/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.discovery;

import io.mplste.platform.servlet.AaaAuthenticator;
import javax.servlet.ServletException;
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

/**
 * Serves {@code /.well-known/host-meta}, with authentication. OpenDaylight's own servlet fails there, as it cannot make
 * a session cookie. The exact paths here take precedence over its wildcard.
 */
@Component(service = {})
public final class HostMetaRegistration implements AutoCloseable {
    private final HttpServiceRuntime runtime;
    private final Registration registration;

    @Activate
    public HostMetaRegistration(@Reference final WebServer server, @Reference final WebContextSecurer securer,
            @Reference final HttpServiceRuntime runtime) throws ServletException {
        this.runtime = runtime;
        final var context = WebContext.builder()
            .name("mplste-host-meta")
            .contextPath("/.well-known")
            .supportsSessions(false)
            .addServlet(ServletDetails.builder()
                .servlet(new HostMetaServlet(new AaaAuthenticator(securer)))
                .addUrlPattern("/host-meta").addUrlPattern("/host-meta.json").build());
        registration = server.registerWebContext(context.build());
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        // This call returns once the context is removed, which must happen before the bundle stops
        runtime.getRuntimeDTO();
    }
}
