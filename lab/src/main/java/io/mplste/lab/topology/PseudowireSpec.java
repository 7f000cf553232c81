/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.List;
import java.util.Optional;

/**
 * A pseudowire of the start-up configuration. With no tunnel, LSP or interface it follows LDP.
 *
 * @param type the IANA pseudowire type
 * @param port the interface that carries it with the PW label only
 */
public record PseudowireSpec(String place, String name, long index, long id, Ip peer, long type,
        List<TunnelSpec> tunnels, Optional<LspSpec> lsp, Optional<String> port) {

    private static final int ETHERNET = 5;

    static PseudowireSpec read(final YamlSection section, final int position, final TopologyNames names,
            final RouterSpec.Targets targets) {
        return new PseudowireSpec(section.location(), section.get("name").text(),
            section.number("index", 1, YamlValue.MAX_UNSIGNED, position),
            section.get("id").number(0, YamlValue.MAX_UNSIGNED),
            names.address(section.get("peer")), section.number("type", 0, 32_767, ETHERNET),
            section.list("tunnels").stream().map(name -> name.oneOf(targets.tunnels())).toList(),
            section.find("lsp").map(name -> name.oneOf(targets.lsps())),
            section.find("interface").map(YamlValue::text));
    }
}
