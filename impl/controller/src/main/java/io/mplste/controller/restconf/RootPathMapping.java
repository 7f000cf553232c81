/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.restconf;

import javax.servlet.ServletContext;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets {@code /rests}, which is the path that discovery gives, be answered without a redirect to {@code /rests/}. */
@Component(service = {})
public final class RootPathMapping {
    @Activate
    public RootPathMapping(@Reference(target = "(osgi.web.contextpath=/rests)") final ServletContext restconf) {
        // The service is a wrapper, and a lookup by path gives Jetty's own context
        ContextHandler.getContextHandler(restconf.getContext(restconf.getContextPath())).setAllowNullPathInfo(true);
    }
}
