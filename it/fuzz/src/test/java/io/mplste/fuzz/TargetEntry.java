/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import io.mplste.cli.device.InventoryCsvFuzzTarget;
import io.mplste.cli.intent.ChangeFileFuzzTarget;
import io.mplste.cli.optimize.DemandFileFuzzTarget;
import io.mplste.lab.topology.TopologyTarget;
import io.mplste.lab.walk.WalkTarget;
import io.mplste.mib.codec.MibIndexFuzzTarget;
import io.mplste.mib.codec.MibValueFuzzTarget;
import io.mplste.mib.dialect.MibDialectFuzzTarget;
import io.mplste.mib.dialect.ted.OspfLsaFuzzTarget;
import io.mplste.platform.restconf.RestconfTarget;
import io.mplste.snmp.BerTarget;
import io.mplste.snmp.PduTarget;
import io.mplste.snmp.TrapTarget;
import io.mplste.snmp.UsmTarget;
import io.mplste.te.isis.IsisLspFuzzTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A target and its limits.
 *
 * @param maxLength the octets in the longest input
 * @param shortRuns the inputs that CI tries; none for a target that only the long run has
 */
record TargetEntry(String name, Supplier<FuzzTarget> factory, int maxLength, int heapMib, int shortRuns) {
    static final List<TargetEntry> ALL = List.of(
        new TargetEntry("ber", BerTarget::new, 2048, 128, 30_000),
        new TargetEntry("pdu", PduTarget::new, 2048, 128, 30_000),
        new TargetEntry("usm", UsmTarget::new, 2048, 128, 10_000),
        new TargetEntry("trap", TrapTarget::new, 2048, 128, 10_000),
        new TargetEntry("lsa", OspfLsaFuzzTarget::new, 2048, 128, 20_000),
        new TargetEntry("lsp", IsisLspFuzzTarget::new, 2048, 128, 5000),
        new TargetEntry("index", MibIndexFuzzTarget::new, 512, 256, 20_000),
        new TargetEntry("cell", MibValueFuzzTarget::new, 512, 256, 20_000),
        new TargetEntry("dialect", MibDialectFuzzTarget::new, 32_768, 256, 500),
        new TargetEntry("walk", WalkTarget::new, 2048, 128, 10_000),
        new TargetEntry("topology", TopologyTarget::new, 2048, 128, 5000),
        new TargetEntry("inventory", InventoryCsvFuzzTarget::new, 2048, 128, 5000),
        new TargetEntry("demands", DemandFileFuzzTarget::new, 2048, 128, 5000),
        new TargetEntry("change", ChangeFileFuzzTarget::new, 4096, 256, 3000),
        new TargetEntry("restconf", RestconfTarget::new, 2048, 256, 3000),
        new TargetEntry("long-walk", () -> new StretchedTarget(new WalkTarget()), 512, 256, 0),
        new TargetEntry("long-inventory", () -> new StretchedTarget(new InventoryCsvFuzzTarget()), 512, 256, 0),
        new TargetEntry("long-demands", () -> new StretchedTarget(new DemandFileFuzzTarget()), 512, 256, 0),
        new TargetEntry("long-change", () -> new StretchedTarget(new ChangeFileFuzzTarget()), 2048, 256, 0),
        new TargetEntry("long-topology", () -> new StretchedTarget(new TopologyTarget()), 2048, 256, 0));

    static TargetEntry named(final String name) {
        return ALL.stream().filter(entry -> entry.name.equals(name)).findFirst()
            .orElseThrow(() -> new IllegalArgumentException("There is no target " + name + ". There are " + ALL));
    }

    /** The files of the inputs that once made this target fail. */
    List<Path> findings() throws IOException {
        final var folder = Path.of("src/test/findings", name);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
