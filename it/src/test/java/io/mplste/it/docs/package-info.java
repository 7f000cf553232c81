/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Reads the README and the pages under docs/, so that their links and examples can be tested. */
@NonNullByDefault
package io.mplste.it.docs;

import org.eclipse.jdt.annotation.NonNullByDefault;
