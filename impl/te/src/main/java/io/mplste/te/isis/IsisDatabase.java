/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import com.google.common.collect.Multimaps;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;

/**
 * One router's link state database for one level. Its links name routers by their system IDs, which the merger
 * replaces once it knows the TE router IDs of all. Not thread-safe.
 */
public final class IsisDatabase {
    private final int level;
    private final String scope;
    private final Map<String, IsisLsp> lsps = new TreeMap<>();
    private final List<TeAdvertisement.Id> damaged = new ArrayList<>();

    /** An empty database. The instance is 0, unless the router tells several IS-IS instances apart. */
    public IsisDatabase(final int level, final int instance) {
        this.level = level;
        scope = IsisIds.level(level) + (instance == 0 ? "" : "-instance-" + instance);
    }

    /** Adds an LSP. Of two instances of one, the newer stays. */
    public void add(final IsisLsp lsp) {
        lsps.merge(IsisIds.lsp(lsp.id()), lsp, BinaryOperator.maxBy(Comparator.comparing(IsisLsp::version)));
    }

    /** Records that the router has an LSP that could not be read. */
    public void addDamaged(final byte[] lspId) {
        damaged.add(IsisNodeParser.id(scope, lspId));
    }

    /**
     * Decodes the LSPs.
     *
     * @param warnings receives an LSP's ID and what was left out of it, worded to follow "The LSP" and that ID
     */
    public void addTo(final DeviceTed.Builder deviceTed, final BiConsumer<String, String> warnings) {
        final var byNode = Multimaps.index(lsps.values(), lsp -> IsisIds.node(lsp.id()));
        for (var fragments : Multimaps.asMap(byNode).values()) {
            final var node = new IsisNodeParser(fragments, warnings);
            node.advertisements(scope, IsisIds.level(level)).forEach(deviceTed::add);
            if (node.isRouter()) {
                final boolean border = level == 1 && fragments.get(0).isFromLevel2System();
                node.names().forEach(name -> deviceTed.addRouter(scope, name, border));
            }
        }
        damaged.forEach(deviceTed::addDamaged);
    }
}
