/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;

/**
 * The status of one item of intent.
 *
 * @param reason why it is not in sync, or what is worth knowing although it is; else empty
 */
public record ItemSyncStatus(ItemKind kind, String name, ItemState state, String reason) {
}
