/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.access;

import io.mplste.controller.intent.validation.IntentValidator;
import java.util.Map;
import java.util.Set;

/** A list's key, its mandatory leaves, and the most entries that it can have. */
record ListRule(String key, Set<String> mandatory, int maxEntries) {
    private static final ListRule NAMED = keyedBy("name");
    private static final int MAX_DEVICES = 10_000;

    /** The lists of {@code mplste-intent}, by name. */
    static final Map<String, ListRule> OF_INTENT = Map.ofEntries(
        Map.entry("device", NAMED),
        Map.entry("admin-group", keyedBy("name", "bit")),
        Map.entry("te-link", NAMED),
        Map.entry("component", NAMED),
        Map.entry("tunnel", keyedBy("name", "destination")),
        Map.entry("path", NAMED),
        Map.entry("hop", keyedBy("index")),
        Map.entry("pseudowire", keyedBy("name", "id", "peer")),
        Map.entry("pw-binding", keyedBy("pseudowire")),
        Map.entry("ftn-rule", NAMED),
        Map.entry("ftn-map", keyedBy("interface")));

    /** The lists of {@code mplste-devices}, by name. */
    static final Map<String, ListRule> OF_DEVICES = Map.of(
        "device", new ListRule("name", Set.of("host", "credentials"), MAX_DEVICES),
        "mib-root", new ListRule("name", Set.of("root"), 64));

    private static ListRule keyedBy(final String key, final String... mandatory) {
        return new ListRule(key, Set.of(mandatory), IntentValidator.MAX_ITEMS);
    }
}
