/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShellPrinterTest {
    @Test
    void controlCharactersAreSpeltOutAndOtherTextIsKept() {
        final var bytes = new ByteArrayOutputStream();
        final var name = "Zürich" + (char) Ascii.ESC + "[2J\nx" + Character.toString(0x202E);

        new ShellPrinter(bytes).table(List.of(name)).column("Name", row -> row).printOr("");

        assertThat(bytes.toString(StandardCharsets.UTF_8).lines()).hasSize(3).last()
            .isEqualTo(String.join("\\", "Zürich", "u001b[2J", "u000ax", "u202e"));
    }
}
