/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.spi.IntentItemId;
import java.util.Optional;

/**
 * A row that an item needs.
 *
 * @param row the cells that matter to the item
 * @param borrowed whether the row belongs to the agent or another manager, and only these cells are the item's
 */
record DesiredRow(IntentItemId item, String role, MibRow row, Optional<MibRow> anchor, boolean borrowed) {
}
