/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.metrics;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.mplste.api.TedService;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.intent.IntentView;
import io.mplste.spi.NotificationCounters;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import java.io.IOException;
import java.io.Serial;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Answers a scrape from memory. The dashboard's bundle owns the web context, and mounts this behind the login. */
@Component(service = HttpServlet.class, property = "mplste.path=/metrics")
@SuppressFBWarnings(value = "SE_BAD_FIELD", justification = "A servlet is serializable only by inheritance")
public final class MetricsServlet extends HttpServlet {
    @Serial
    private static final long serialVersionUID = 1L;

    private final DeviceInventory inventory;
    private final TedService ted;
    private final IntentView intent;
    private final NotificationCounters traps;

    @Activate
    public MetricsServlet(@Reference final DeviceInventory inventory, @Reference final TedService ted,
            @Reference final IntentView intent, @Reference final NotificationCounters traps) {
        this.inventory = inventory;
        this.ted = ted;
        this.intent = intent;
        this.traps = traps;
    }

    @Override
    protected void doGet(final HttpServletRequest request, final HttpServletResponse response) throws IOException {
        final var samples = new ScrapeSamples();
        for (var device : inventory.devices()) {
            HealthMetrics.addDevice(samples, device, intent.items(device.name()));
            // Stale values are left out, since a graph would show them as current
            device.network().filter(network -> !network.getStale())
                .ifPresent(network -> NetworkMetrics.addDevice(samples, network));
        }
        HealthMetrics.addTraps(samples, traps);
        NetworkMetrics.addTed(samples, ted.current());

        final var writer = PrometheusTextFormatWriter.create();
        response.setContentType(writer.getContentType());
        writer.write(response.getOutputStream(), samples.toSnapshots());
    }
}
