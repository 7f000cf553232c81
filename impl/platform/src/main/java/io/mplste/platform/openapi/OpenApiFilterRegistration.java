/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import java.util.Map;
import javax.servlet.Filter;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.runtime.HttpServiceRuntime;
import org.osgi.service.http.whiteboard.HttpWhiteboardConstants;

/** Puts {@link OpenApiFilter} into the web context of OpenDaylight's generator, whenever that is installed. */
@Component(service = { })
public final class OpenApiFilterRegistration implements AutoCloseable {
    private final HttpServiceRuntime runtime;
    private final ServiceRegistration<Filter> registration;

    @Activate
    public OpenApiFilterRegistration(@Reference final DOMSchemaService schemaService,
            @Reference final HttpServiceRuntime runtime, final BundleContext bundle) {
        this.runtime = runtime;
        registration = bundle.registerService(Filter.class, new OpenApiFilter(schemaService),
            FrameworkUtil.asDictionary(Map.of(
                HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_SELECT,
                "(" + HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_PATH + "=/openapi)",
                HttpWhiteboardConstants.HTTP_WHITEBOARD_FILTER_PATTERN, "/api/v3/*",
                // After authentication, where the web server can add it without restarting the other filters
                Constants.SERVICE_RANKING, -1)));
    }

    @Deactivate
    @Override
    public void close() {
        registration.unregister();
        // This call returns once the filter is removed, which must happen before the bundle stops
        runtime.getRuntimeDTO();
    }
}
