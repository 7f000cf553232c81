/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ftn;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.lsp.ForwardingTargetResolver;
import io.mplste.mib.read.MibSnapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.ForwardingTarget;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.FtnRuleState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.Rule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.RuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.rule.TrafficBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The FTN rules of one device, and where they apply. */
public record FtnState(List<FtnRule> rules, List<FtnMap> maps) {
    /** The first of these MIBs that a device serves is used. */
    private static final List<FtnDialect> DIALECTS = List.of(new StdFtnDialect(), new DraftFtnDialect());

    public FtnState {
        rules = List.copyOf(rules);
        maps = List.copyOf(maps);
    }

    public static FtnState read(final MibSnapshot snapshot, final InterfaceTable interfaces,
            final ForwardingTargetResolver targets, final DialectWarnings warnings) {
        final var served = DIALECTS.stream().filter(dialect -> snapshot.serves(dialect.module())).findFirst();
        if (served.isEmpty()) {
            return new FtnState(List.of(), List.of());
        }
        final var dialect = served.orElseThrow();
        // Thousands of rules share a few targets
        final var resolved = new HashMap<String, ForwardingTarget>();
        final var rules = new LinkedHashMap<Uint32, FtnRule>();
        for (var rule : dialect.rules(snapshot, warnings)) {
            if (rule.getPointer() != null && rule.getAction() != FtnRuleState.Action.Drop) {
                rule.fieldsFrom(resolved.computeIfAbsent(rule.getPointer(), targets::ofPointer));
            }
            rules.put(rule.getIndex(), rule.build());
        }

        final var maps = new ArrayList<FtnMap>();
        Multimaps.index(dialect.mapRows(snapshot), FtnMapRow::ifIndex).asMap().forEach((ifIndex, rows) -> {
            final var name = requireNonNullElse(interfaces.nameOrNull(ifIndex), InterfaceTable.ALL);
            final var list = FtnRuleOrder.follow(rows);
            if (list.broken()) {
                warnings.add(dialect.module(), "map", () -> "The rules of interface " + name
                    + " do not form one list: " + list.rows().size() + " can be reached from its start");
            }
            maps.add(new FtnMapBuilder().setInterface(name).setBroken(list.broken())
                .setRule(list.rows().stream().map(row -> applied(row, rules.get(row.rule()))).toList()).build());
        });
        return new FtnState(List.copyOf(rules.values()), maps);
    }

    private static Rule applied(final FtnMapRow row, final @Nullable FtnRule rule) {
        return new RuleBuilder().setIndex(row.rule()).setName(rule == null ? null : rule.getName())
            .setTraffic(row.traffic().map(counters -> new TrafficBuilder(counters).build()).orElse(null)).build();
    }
}
