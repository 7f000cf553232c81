/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import io.mplste.mib.codec.NamedVarbind;
import io.mplste.spi.IntentItemId;
import java.util.List;

/**
 * One SNMP SET request.
 *
 * @param items the items that it serves
 * @param provisional whether it depends on the agent's reaction to an earlier SET, so that it may get other values or
 *     may not be needed
 */
public record SetRequest(List<IntentItemId> items, List<NamedVarbind> bindings, boolean provisional) {
    public SetRequest {
        items = List.copyOf(items);
        bindings = List.copyOf(bindings);
    }
}
