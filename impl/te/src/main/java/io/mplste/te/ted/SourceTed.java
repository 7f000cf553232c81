/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import io.mplste.spi.DeviceTed;

/**
 * The TED of one source device, as last read.
 *
 * @param ted what the device reported
 * @param readOrder greater for a later read
 * @param stale whether the last attempt to read it failed
 */
public record SourceTed(DeviceTed ted, long readOrder, boolean stale) {
}
