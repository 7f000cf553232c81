/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.text.CellFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.FtnRuleState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AddressRange;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PortRange;
import org.opendaylight.yangtools.yang.common.Uint64;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "ftn",
    description = "List FTN rules in the order in which each interface tries them, then those that none uses.")
public final class FtnCommand extends NetworkStateCommand {
    private record Line(String ingress, Integer position, FtnRule rule, Uint64 rate) {
    }

    @Override
    DeviceBuilder select(final DeviceState router, final DeviceBuilder part) {
        return part.setFtnRule(router.getFtnRule()).setFtnMap(router.getFtnMap());
    }

    @Override
    void print(final List<Device> routers) {
        printer().table(itemsOf(routers, FtnCommand::lines))
            .column("Device", DeviceItem::device)
            .column("Interface", row -> row.item().ingress)
            .number("Order", row -> row.item().position)
            .number("Index", row -> row.item().rule.getIndex())
            .column("Rule", row -> row.item().rule.getName())
            .column("Active", row -> row.item().rule.getActive())
            .column("Match", row -> match(row.item().rule))
            .column("Action", row ->
                row.item().rule.getAction() == FtnRuleState.Action.Drop ? "drop" : target(row.item().rule))
            .bandwidth("Rate", row -> row.item().rate)
            .printOr("No FTN rules.");
    }

    private static List<Line> lines(final Device router) {
        final var lines = new ArrayList<Line>();
        final var unused = new HashMap<>(router.nonnullFtnRule());
        for (var map : CellFormat.sorted(router.nonnullFtnMap(), FtnMap::getInterface)) {
            final var ingress = map.getInterface() + (Boolean.TRUE.equals(map.getBroken()) ? " (list broken)" : "");
            var position = 0;
            for (var entry : map.nonnullRule()) {
                final var key = new FtnRuleKey(entry.getIndex());
                unused.remove(key);
                position++;
                lines.add(new Line(ingress, position,
                    router.nonnullFtnRule().getOrDefault(key, new FtnRuleBuilder().withKey(key).build()),
                    entry.nonnullTraffic().getBitRate()));
            }
        }
        CellFormat.sorted(unused, FtnRule::getIndex).forEach(rule -> lines.add(new Line(null, null, rule, null)));
        return lines;
    }

    private static String match(final FtnRule rule) {
        if (rule.getActive() == null) {
            return "(no such rule)";
        }
        final var terms = new LinkedHashMap<String, Object>();
        terms.put("from", rule.getSource() == null ? range(rule.nonnullSourceRange()) : rule.getSource());
        terms.put("to", rule.getDestination() == null ? range(rule.nonnullDestinationRange()) : rule.getDestination());
        terms.put("protocol", rule.getProtocol());
        terms.put("source-port", range(rule.nonnullSourcePort()));
        terms.put("port", range(rule.nonnullDestinationPort()));
        terms.put("dscp", rule.getDscp());
        terms.put("exp", rule.getExp());
        terms.values().removeIf(Objects::isNull);
        return terms.isEmpty() ? "any" : Joiner.on(' ').withKeyValueSeparator(' ')
            .join(Maps.transformValues(terms, CellFormat::text));
    }

    private static String range(final AddressRange range) {
        return range(range.getMin(), range.getMax());
    }

    private static String range(final PortRange range) {
        return range(range.getMin(), range.getMax());
    }

    private static String range(final Object min, final Object max) {
        if (Objects.equals(min, max)) {
            return min == null ? null : CellFormat.text(min);
        }
        return CellFormat.text(min) + "-" + CellFormat.text(max);
    }
}
