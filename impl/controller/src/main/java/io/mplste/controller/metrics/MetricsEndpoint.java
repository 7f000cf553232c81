/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.metrics;

import io.mplste.controller.device.Inventory;
import io.mplste.controller.intent.IntentView;
import io.mplste.controller.ted.TedView;
import io.mplste.controller.trap.TrapCounts;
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

/** Serves {@code /mplste/metrics} behind OpenDaylight's login. */
@Component(service = {}, immediate = true)
public final class MetricsEndpoint implements AutoCloseable {
    private final Registration registration;

    @Activate
    public MetricsEndpoint(@Reference final WebServer server, @Reference final WebContextSecurer securer,
            @Reference final Inventory inventory, @Reference final TedView ted, @Reference final IntentView intent,
            @Reference final TrapCounts traps) throws ServletException {
        final var servlet = new MetricsServlet(samples -> {
            for (var device : inventory.devices()) {
                HealthMetrics.addDevice(samples, device, intent.items(device.name()));
                // Old figures on a graph would pass for current ones
                device.view().network().filter(network -> !network.getStale())
                    .ifPresent(network -> NetworkMetrics.addDevice(samples, network));
            }
            HealthMetrics.addTraps(samples, traps);
            NetworkMetrics.addTed(samples, ted.current());
        });
        final var context = WebContext.builder().name("mplste metrics").contextPath("/mplste/metrics")
            .supportsSessions(false)
            .addServlet(ServletDetails.builder().servlet(servlet).addUrlPattern("/*").build());
        securer.requireAuthentication(context, "/*");
        registration = server.registerWebContext(context.build());
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
    }
}
