/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import com.google.common.collect.ImmutableSet;
import java.util.OptionalInt;

/**
 * How a {@link DeviceConnection} fares.
 *
 * @param warnings what needs an operator's attention although the router can be reached
 * @param requestRate the requests a second to which the southbound has slowed down, if the router drops the excess
 * @param requests how many requests it has sent since it was made, retries included
 * @param timeouts how many of those were not answered in time
 */
public record ConnectionStatus(ImmutableSet<String> warnings, OptionalInt requestRate, long requests, long timeouts) {
}
