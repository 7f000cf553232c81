/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;

/**
 * Names one item of a device's intent. Items sort in the order in which they are created.
 *
 * @param kind the kind of item
 * @param name its name, which is empty for the notification switches
 */
public record IntentItemId(ItemKind kind, String name) implements Comparable<IntentItemId> {
    /** The notification switches, which count as one item. */
    public static final IntentItemId NOTIFICATIONS = new IntentItemId(ItemKind.Notifications, "");

    @Override
    public int compareTo(final IntentItemId other) {
        return kind == other.kind ? name.compareTo(other.name) : kind.compareTo(other.kind);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? kind.getName() : kind.getName() + " '" + name + "'";
    }
}
