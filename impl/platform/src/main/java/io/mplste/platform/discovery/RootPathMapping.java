/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.discovery;

import javax.servlet.ServletContext;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Lets {@code /rests}, which is the path that discovery gives, be answered without a redirect to {@code /rests/}. */
@Component(service = {})
public final class RootPathMapping {
    // Optional, since no bundle declares this service and the feature would not resolve
    @Reference(target = "(osgi.web.contextpath=/rests)", cardinality = ReferenceCardinality.OPTIONAL,
        policy = ReferencePolicy.DYNAMIC)
    void bindContext(final ServletContext restconf) {
        // The service is a wrapper, and a lookup by path gives Jetty's own context
        ContextHandler.getContextHandler(restconf.getContext(restconf.getContextPath())).setAllowNullPathInfo(true);
    }

    void unbindContext(final ServletContext restconf) {
        // The setting ends with the context
    }
}
