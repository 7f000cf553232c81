/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalEngineIdTest {
    @TempDir
    private Path folder;

    @Test
    void eachInstallationMakesItsOwnAndKeepsIt() {
        final var first = LocalEngineId.keptIn(folder.resolve("first"));

        assertThat(first.toHexString()).startsWith("80:00:00:00:05:");
        assertThat(first.length()).isEqualTo(12);
        assertThat(LocalEngineId.keptIn(folder.resolve("first"))).isEqualTo(first);
        assertThat(LocalEngineId.keptIn(folder.resolve("second"))).isNotEqualTo(first);
    }

    @Test
    void aFolderThatCannotBeWrittenDoesNotStopTraps() {
        assertThat(LocalEngineId.keptIn(folder.resolve("absent/id")).length()).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"80000000ab", "0x80000000AB", "80:00:00:00:ab", "80 00 00 00 ab\n"})
    void isReadAsRoutersPrintIt(final String text) {
        assertThat(LocalEngineId.parse(text, "It").toHexString()).isEqualTo("80:00:00:00:ab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "80000000", "80000000abc", "controller"})
    void aDamagedFileIsNamedAndLeftAlone(final String text) throws IOException {
        final var file = Files.writeString(folder.resolve("id"), text);

        assertThatThrownBy(() -> LocalEngineId.keptIn(file)).hasMessageContaining(file + " is not 5 to 32 octets");
        assertThat(file).hasContent(text);
    }
}
