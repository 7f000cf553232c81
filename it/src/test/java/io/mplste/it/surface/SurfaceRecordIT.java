/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The comparison itself: which changes break a release, and which do not. */
class SurfaceRecordIT {
    private static final String TEXT = """
        command mplste:poll
            --json; argument 0 device
        java io.mplste.spi.Listener
            requires changed(); void changed()
        """;
    private static final SurfaceRecord RELEASED = SurfaceRecord.parse(TEXT);

    @Test
    void textSurvivesParsing() {
        assertThat(RELEASED.toText()).isEqualTo(TEXT);
    }

    @Test
    void removalBreaksARelease() {
        assertThat(SurfaceRecord.parse(TEXT.replace("--json; ", "")).breachesOf(RELEASED))
            .containsExactly("no longer offered: command mplste:poll: --json");
    }

    @Test
    void newAbstractMethodBreaksARelease() {
        assertThat(SurfaceRecord.parse(TEXT + "    requires closed(); void closed()").breachesOf(RELEASED))
            .containsExactly("newly required: java io.mplste.spi.Listener: requires closed()");
    }

    @Test
    void leavesMayMoveIntoAGroupingUnlessTheirTypesHaveClasses() {
        final var released = SurfaceRecord.parse("""
            yang m/rpc/input
                a type string; b type enumeration; c type uint8
            """);
        final var moved = SurfaceRecord.parse("""
            yang m/rpc/input
                uses g
            yang m/grouping(g)
                a type string; b type enumeration; d type string; requires d
            yang m/grouping(unused)
                c type uint8
            """);

        assertThat(moved.breachesOf(released)).containsExactly(
            "no longer offered: yang m/rpc/input: b type enumeration",
            "no longer offered: yang m/rpc/input: c type uint8", "newly required: yang m/rpc/input: requires d");
    }

    @Test
    void additionsAndDroppedRequirementsBreakNothing() {
        final var offered = SurfaceRecord.parse(TEXT.replace("requires changed()", "void closed()"));
        offered.require("command mplste:ping", "argument 0 device");

        assertThat(offered.breachesOf(RELEASED)).isEmpty();
        assertThat(offered.without(RELEASED).describe()).containsExactly("command mplste:ping",
            "command mplste:ping: requires argument 0 device", "java io.mplste.spi.Listener: void closed()");
    }
}
