/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Refuses intent that no router could hold, or that names what does not exist, before it is stored. */
@NonNullByDefault
package io.mplste.controller.intent.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
