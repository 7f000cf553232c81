/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.lookup;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;

/** What a router holds, in the common model and by name, for adoption. */
public final class ExistingItemLookup {
    private final DeviceState state;
    private final ImmutableListMultimap<String, FtnRule> ftnRules;
    private final ImmutableListMultimap<String, Pseudowire> pseudowires;

    private ExistingItemLookup(final MibSnapshot snapshot) {
        state = DeviceStateReader.read(snapshot).state();
        ftnRules = byName(state.nonnullFtnRule().values(), FtnRule::getName);
        pseudowires = byName(state.nonnullPseudowire().values(), Pseudowire::getName);
    }

    public static ExistingItemLookup of(final DeviceTables device) {
        return device.view(ExistingItemLookup.class, ExistingItemLookup::new);
    }

    /** The only match for a name. If there is none or several, the item fails. */
    public static <T> T only(final List<T> found, final String pluralNoun, final String name) throws RenderException {
        if (found.size() != 1) {
            throw new RenderException("The router has " + (found.isEmpty() ? "no" : found.size()) + " " + pluralNoun
                + " named '" + name + "'");
        }
        return found.get(0);
    }

    public ListMultimap<String, FtnRule> ftnRules() {
        return ftnRules;
    }

    public FtnRule ftnRule(final String name) throws RenderException {
        return only(ftnRules.get(name), "FTN rules", name);
    }

    public Map<String, FtnMap> ftnMaps() {
        return Maps.uniqueIndex(state.nonnullFtnMap().values(), FtnMap::getInterface);
    }

    public ListMultimap<String, Pseudowire> pseudowires() {
        return pseudowires;
    }

    public Pseudowire pseudowire(final String name) throws RenderException {
        return only(pseudowires.get(name), "pseudowires", name);
    }

    private static <T> ImmutableListMultimap<String, T> byName(final Collection<T> items,
            final Function<T, @Nullable String> name) {
        return Multimaps.index(items.stream().filter(item -> name.apply(item) != null).toList(), name::apply);
    }
}
