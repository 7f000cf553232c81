/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * Turns varbinds into rows of the YANG tables and back, for any table that the schema describes. Start at
 * {@link io.mplste.mib.codec.MibCodec}.
 */
@NonNullByDefault
package io.mplste.mib.codec;

import org.eclipse.jdt.annotation.NonNullByDefault;
