/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.LsdbVerifier;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ModuleData;
import io.mplste.mib.read.TableData;
import io.mplste.spi.DeviceTed;
import java.util.List;

/** Reads the TED of one device from every TED MIB that it serves. */
public final class TedMibReader {
    /** The modules whose tables hold the TED, and so are read from few devices. */
    public static final ImmutableList<String> MODULES = ImmutableList.of("OSPF-MIB", "TED-DRAFT01-MIB", "TED-MIB",
        "ISIS-MIB", "CISCO-IETF-ISIS-MIB", "TIMETRA-ISIS-NG-MIB");
    /** What a {@link io.mplste.mib.read.MibReader} needs to read their link-state databases. */
    public static final ImmutableMap<String, LsdbVerifier> VERIFIERS = ImmutableMap.<String, LsdbVerifier>builder()
        .put("OSPF-MIB", new OspfLsdbVerifier()).putAll(IsisLsdbDialect.FORMS).build();

    private TedMibReader() {
    }

    /** The device's copy of the TED. Where several MIBs show an advertisement, the most complete one is used. */
    public static DeviceTed read(final MibSnapshot snapshot, final DialectWarnings warnings) {
        final var deviceTed = new DeviceTed.Builder();
        new OspfLsdbDialect(deviceTed, warnings).read(snapshot);
        new IsisLsdbDialect(deviceTed, warnings).read(snapshot);
        IsisAdjacencyDialect.read(snapshot, deviceTed);
        new DraftTedDialect(snapshot, warnings).advertisements().forEach(deviceTed::add);
        new StdTedDialect(snapshot, warnings).advertisements().forEach(deviceTed::add);
        return deviceTed.build();
    }

    /** The tables of {@link #MODULES} that a device serves, without what is read from every device. */
    public static List<TableData> tables(final MibSnapshot snapshot) {
        return MODULES.stream().map(snapshot::moduleData).filter(ModuleData::isServed)
            .flatMap(module -> module.tables().stream()).filter(data -> !data.table().isAlwaysRead()).toList();
    }
}
