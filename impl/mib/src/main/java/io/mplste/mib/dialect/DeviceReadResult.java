/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import com.google.common.collect.ImmutableListMultimap;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/**
 * The network state that the dialects read from the MIB tables of one device.
 *
 * @param state the device with an empty name, and without what takes more than one snapshot: staleness and rates
 * @param warnings what could not be interpreted, by the name of its MIB module
 */
public record DeviceReadResult(Device state, ImmutableListMultimap<String, String> warnings) {
}
