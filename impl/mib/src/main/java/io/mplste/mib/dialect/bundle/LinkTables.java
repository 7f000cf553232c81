/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ComponentBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The TE links and component links of one MIB form, before ifStackTable joins them. */
interface LinkTables {
    /** Each TE link by its ifIndex, with its ends, its protection and what the router reports of it. */
    Map<Uint32, TeLinkBuilder> links();

    /**
     * The component link at an ifIndex, with its roles and bandwidth, if the form has a row for it. Its
     * {@code counted} says only whether that row is in service.
     */
    Optional<ComponentBuilder> component(Uint32 ifIndex);
}
