/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the links between the pages, and from the pages to the sources. Needs no controller. */
class DocLinksIT {
    @ParameterizedTest
    @MethodSource("io.mplste.it.docs.MarkdownPage#all")
    void everyRelativeLinkAndAnchorResolves(final MarkdownPage page) {
        assertThat(page.relativeLinks().stream().filter(link -> !resolves(page, link)))
            .as("the broken links of %s", page).isEmpty();
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        final var readme = MarkdownPage.at("README.md");
        final var linked = readme.relativeLinks().stream().map(link -> targetFile(readme, link)).toList();

        assertThat(MarkdownPage.all()).filteredOn(page -> !linked.contains(page.file())).containsExactly(readme);
    }

    private static boolean resolves(final MarkdownPage page, final String link) {
        final var file = targetFile(page, link);
        final int hash = link.indexOf('#');
        return Files.exists(file)
            && (hash < 0 || new MarkdownPage(file).anchors().contains(link.substring(hash + 1)));
    }

    private static Path targetFile(final MarkdownPage page, final String link) {
        final var path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
    }
}
