/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/**
 * How a router's IS-IS starts.
 *
 * @param lspSize the most octets in one LSP
 */
public record IsisSpec(boolean overload, int lspSize) {
    static final IsisSpec DEFAULT = new IsisSpec(false, 1492);

    static IsisSpec read(final YamlSection section, final NetworkSpec network) {
        final boolean overload = section.flag("overload", DEFAULT.overload);
        if (overload && !network.hasIsis()) {
            throw section.get("overload").error("needs 'igp: isis' or 'igp: both'");
        }
        return new IsisSpec(overload, (int) section.number("lsp-size", 512, DEFAULT.lspSize, DEFAULT.lspSize));
    }
}
