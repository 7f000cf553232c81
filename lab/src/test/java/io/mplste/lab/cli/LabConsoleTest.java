/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.lab.Lab;
import io.mplste.lab.fault.Fault;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LabConsoleTest {
    @Test
    void runsCommandsAndNamesMistakes() throws IOException {
        try (var lab = Lab.start(Topology.builtIn("pair"))) {
            final var console = new LabConsole(lab);
            assertThat(console.run("routers"))
                .startsWith("router pe1 " + lab.router("pe1").port() + " 192.0.2.1 draft");
            assertThat(console.run("fail pe1-pe2")).isEqualTo("ok");
            assertThat(console.run("walk pe2 teTunnelState")).isEqualTo("teTunnelState.16777217=3");
            assertThat(console.run("inject pe1 too-big 484")).isEqualTo("ok");
            assertThat(lab.router("pe1").faults()).containsExactly(Fault.parse("too-big 484"));
            assertThat(console.run("fail")).isEqualTo("error: expected fail LINK");
            assertThat(console.run("reboot pe9")).isEqualTo("error: no router is called pe9");
        }
    }
}
