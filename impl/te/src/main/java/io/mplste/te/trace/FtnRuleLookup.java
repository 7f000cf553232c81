/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import com.google.common.base.Strings;
import io.mplste.te.graph.OptionalLeaves;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** Reads a router's FTN rules in the order in which it tries them. */
public final class FtnRuleLookup {
    /** Stands for all interfaces. */
    public static final String ANY_INTERFACE = "*";

    private FtnRuleLookup() {
    }

    /** The rules in service in one interface's own list. */
    public static List<FtnRule> listedOn(final Device device, final String interfaceName) {
        final var map = device.nonnullFtnMap().get(new FtnMapKey(interfaceName));
        return map == null ? List.of() : map.nonnullRule().stream().filter(entry -> entry.getIndex() != null)
            .map(entry -> device.nonnullFtnRule().get(new FtnRuleKey(entry.getIndex())))
            .filter(rule -> rule != null && !Boolean.FALSE.equals(rule.getActive())).toList();
    }

    /** Whether the rule redirects packets to something that does not exist. */
    public static boolean isDangling(final FtnRule rule) {
        return rule.getAction() != FtnRule.Action.Drop
            && (OptionalLeaves.isTrue(rule.getDangling()) || rule.getTunnel() == null && rule.getLsp() == null);
    }

    public static String name(final FtnRule rule) {
        return Strings.isNullOrEmpty(rule.getName()) ? "#" + rule.getIndex() : rule.getName();
    }
}
