/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * Answers RESTCONF (RFC 8040) and YANG Patch (RFC 8072) for mplste's modules, where OpenDaylight's server departs from
 * them. It is driven by the schema, and leaves the requests for all other modules to that server.
 */
@NonNullByDefault
package io.mplste.platform.restconf;

import org.eclipse.jdt.annotation.NonNullByDefault;
