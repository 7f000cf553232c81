/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
/**
 * What a southbound implements, so that the controller can read and write routers without knowing their protocol. Start
 * at {@link io.mplste.spi.Southbound}.
 *
 * <p>The controller decides when a router is read, what it should hold and what is stored. The southbound talks to the
 * router, translates to and from the northbound model, and knows which writes bring about an intent. Methods that later
 * releases add to these interfaces have defaults.
 */
@NonNullByDefault
package io.mplste.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
