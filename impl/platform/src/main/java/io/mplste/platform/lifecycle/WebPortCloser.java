/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.lifecycle;

import java.util.Collection;
import javax.servlet.ServletContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.bundle.EventHook;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * Closes the web ports and their connections as the first step of a shutdown. The web server removes a context's
 * filters before its servlets, and in between it would serve RESTCONF without authentication. This hook has the highest
 * ranking, because Blueprint stops AAA from a hook of its own.
 */
@Component(immediate = true, property = Constants.SERVICE_RANKING + ":Integer=" + Integer.MAX_VALUE)
public final class WebPortCloser implements EventHook {
    @Reference(target = "(osgi.web.contextpath=/rests)", cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable ServletContext restconf;

    @Override
    public void event(final BundleEvent event, final Collection<BundleContext> listeners) {
        final var served = restconf;
        if (served != null && event.getType() == BundleEvent.STOPPING
                && event.getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
            // The service is a wrapper, and a lookup by path gives Jetty's own context
            final var server = ContextHandler.getContextHandler(served.getContext(served.getContextPath())).getServer();
            for (var connector : server.getConnectors()) {
                LifeCycle.stop(connector);
            }
        }
    }
}
