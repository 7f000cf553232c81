/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.EffectBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Finding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.FindingBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Route;

/** Collects the parts of an effect. */
final class EffectCollector {
    private static final int MAX_WARNINGS = 20;

    private final List<Route> routes = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void add(final Route route) {
        routes.add(route);
    }

    void add(final Finding.Kind kind, final String device, final String subject, final String message) {
        findings.add(new FindingBuilder().setKind(kind).setDevice(device).setSubject(subject).setMessage(message)
            .build());
    }

    void warn(final String warning) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(warning);
        }
    }

    Effect build(final List<Link> links) {
        routes.sort(Comparator.comparing(Route::requireDevice).thenComparing(Route::requireTunnel));
        findings.sort(Comparator.comparing(Finding::requireKind).thenComparing(Finding::requireDevice)
            .thenComparing(Finding::requireSubject));
        return new EffectBuilder().setRoute(routes).setLink(links).setFinding(findings)
            .setWarning(warnings.isEmpty() ? null : List.copyOf(warnings)).build();
    }
}
