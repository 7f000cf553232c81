/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.collect.ImmutableMap;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.LsdbEntry;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.spi.DeviceTed;
import io.mplste.te.isis.IsisDatabase;
import io.mplste.te.lsa.InvalidLsaException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.isis.mib.rev270102.mibs.device.cisco.ietf.isis.mib.CiiLSPSummaryEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisLSPSummaryEntry;

/** The IS-IS LSPs of a router, in any of the three forms. */
record IsisLsdbDialect(DeviceTed.Builder deviceTed, DialectWarnings warnings) {
    /** The forms, by the name of their module. */
    static final ImmutableMap<String, IsisLspForm> FORMS = ImmutableMap.of(
        "ISIS-MIB", new IsisTlvForm(IsisLSPSummaryEntry.class, "isisLSP"),
        "CISCO-IETF-ISIS-MIB", new IsisTlvForm(CiiLSPSummaryEntry.class, "ciiLSP"),
        "TIMETRA-ISIS-NG-MIB", new IsisPduForm());

    private record Scope(int level, int instance) {
    }

    void read(final MibSnapshot snapshot) {
        FORMS.forEach((module, form) -> LsdbEntry.of(snapshot.moduleData(module)).stream()
            .collect(Collectors.groupingBy(
                entry -> new Scope(IsisLspForm.level(entry.summary()), form.instance(entry.summary())),
                LinkedHashMap::new, Collectors.toList()))
            .forEach((scope, entries) -> read(form, scope, entries)));
    }

    private void read(final IsisLspForm form, final Scope scope, final List<LsdbEntry> entries) {
        // Cisco's index also has a value for no level
        if (scope.level() == 0) {
            return;
        }
        final var database = new IsisDatabase(scope.level(), scope.instance());
        for (var entry : entries) {
            try {
                database.add(form.lsp(entry));
            } catch (InvalidLsaException e) {
                // The reader has dropped its payload, and warned with the true cause
                database.addDamaged(IsisLspForm.id(entry.summary()));
            }
        }
        database.addTo(deviceTed, (id, problem) -> warnings.add(form.summaryType(),
            MibWarningCollector.kindOf(problem),
            () -> IsisLspForm.describe(scope.level(), id) + ' ' + problem));
    }
}
