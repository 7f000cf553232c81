/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import io.mplste.it.harness.BuiltDistribution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Reads the Maven coordinates from the poms, and the settings from the bundles' metatype documents. */
final class PackagingSurface {
    private PackagingSurface() {
    }

    static void addCoordinates(final SurfaceRecord surface) throws IOException {
        final var root = BuiltDistribution.sourceRoot();
        for (var module : elements(parse(Files.readAllBytes(root.resolve("pom.xml"))), "module")) {
            final var pom = parse(Files.readAllBytes(root.resolve(module.getTextContent()).resolve("pom.xml")));
            if (elements(pom, "maven.install.skip").isEmpty() && !module.getTextContent().startsWith("examples/")) {
                // The first artifact ID is the parent's
                final var subject = "maven io.mplste:" + elements(pom, "artifactId").get(1).getTextContent();
                surface.add(subject, elements(pom, "packaging").get(0).getTextContent());
                elements(pom, "configuration").stream().flatMap(plugin -> elements(plugin, "classifier").stream())
                    .forEach(classifier -> surface.add(subject, "classifier " + classifier.getTextContent()));
            }
        }
    }

    static void addSettings(final SurfaceRecord surface, final JarFile bundle) throws IOException {
        for (var entry : Collections.list(bundle.entries())) {
            if (entry.getName().matches("OSGI-INF/metatype/.*\\.xml")) {
                final var metatype = parse(bundle.getInputStream(entry).readAllBytes());
                for (var designate : elements(metatype, "Designate")) {
                    elements(metatype, "AD").forEach(setting -> surface.add("settings " + designate.getAttribute("pid"),
                        setting.getAttribute("id") + " " + setting.getAttribute("type")));
                }
            }
        }
    }

    private static Element parse(final byte[] xml) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    private static List<Element> elements(final Element parent, final String name) {
        final var nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index)).toList();
    }
}
