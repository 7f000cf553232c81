/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import io.mplste.te.graph.NetworkSnapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

/** Validates intent, for both the apply RPC and direct writes to the datastore. */
public final class IntentValidator {
    /** The maximum number of items, of all kinds together, in the intent of one device. */
    static final int MAX_ITEMS = 20_000;
    /** The maximum number of entries in all the FTN maps of one device. */
    static final int MAX_MAPPINGS = 50_000;

    private final ValidationErrors errors = new ValidationErrors();

    /** Validates the change of one device's intent, and collects the errors for {@link #refusal()}. */
    public IntentValidator check(final String device, final DeviceIntent before, final DeviceIntent after,
            final DeviceFacts facts) {
        final var entryErrors = errors.in("Device", device);
        if (fits(after, entryErrors)) {
            TeLinkValidator.check(after, entryErrors);
            TunnelValidator.check(before, after, facts, entryErrors);
            PseudowireValidator.check(after, entryErrors);
            FtnRuleValidator.check(after, entryErrors);
            ReferenceValidator.check(before, after, facts, entryErrors);
        }
        return this;
    }

    /** Also holds the nodes and links that the change names anew against the TED, which it gets only if it must. */
    public IntentValidator checkAgainstTed(final String device, final DeviceIntent before, final DeviceIntent after,
            final Supplier<NetworkSnapshot> network) {
        RouteConstraintsValidator.checkNames(before, after, Suppliers.memoize(network::get),
            errors.in("Device", device));
        return this;
    }

    /** Why the changes that were checked cannot be stored; empty when they can. */
    public Optional<String> refusal() {
        return errors.summary();
    }

    /** The path of the entry that has the first error. */
    YangInstanceIdentifier refusedPath() {
        return errors.firstPath();
    }

    /** The number of items, counted without decoding them. */
    public static int sizeOf(final DeviceIntent intent) {
        return Stream.of(intent.nonnullAdminGroup(), intent.nonnullTeLink(), intent.nonnullTunnel(),
            intent.nonnullPseudowire(), intent.nonnullPwBinding(), intent.nonnullFtnRule(), intent.nonnullFtnMap())
            .mapToInt(Map::size).sum();
    }

    private static boolean fits(final DeviceIntent intent, final ValidationErrors errors) {
        final int items = sizeOf(intent);
        if (items > MAX_ITEMS) {
            errors.add("the intent has " + items + " items, and the limit is " + MAX_ITEMS);
            return false;
        }
        final int mappings = intent.nonnullFtnMap().values().stream()
            .mapToInt(map -> requireNonNullElse(map.getRule(), List.of()).size()).sum();
        if (mappings > MAX_MAPPINGS) {
            errors.add("the FTN maps have " + mappings + " entries, and the limit is " + MAX_MAPPINGS);
            return false;
        }
        return true;
    }
}
