/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/** Servlet support that the filters and servlets share: authentication by AAA, and buffered requests. */
@NonNullByDefault
package io.mplste.platform.servlet;

import org.eclipse.jdt.annotation.NonNullByDefault;
