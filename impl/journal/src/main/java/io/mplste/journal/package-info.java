/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * A repair of the datastore's crash recovery. The datastore loads it by name and is restarted whenever this bundle
 * changes, so it stays apart from the plugin.
 */
@NonNullByDefault
package io.mplste.journal;

import org.eclipse.jdt.annotation.NonNullByDefault;
