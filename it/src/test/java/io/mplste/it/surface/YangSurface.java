/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.opendaylight.yangtools.yang.ir.IRArgument;
import org.opendaylight.yangtools.yang.ir.IRStatement;
import org.opendaylight.yangtools.yang.model.api.source.SourceIdentifier;
import org.opendaylight.yangtools.yang.model.spi.source.StringYangTextSource;
import org.opendaylight.yangtools.yang.parser.api.YangSyntaxErrorException;
import org.opendaylight.yangtools.yang.parser.rfc7950.repo.TextToIRTransformer;

/**
 * Reads the YANG modules as they are declared, with groupings unexpanded, because the bindings' names follow the
 * declarations. Ranges, lengths and patterns are left out, since a later release may widen them, and so are
 * extensions, such as a MIB object's OID, which only mplste reads.
 */
final class YangSurface {
    private static final Set<String> PARENTS = Set.of("action", "augment", "case", "choice", "container", "grouping",
        "input", "list", "notification", "output", "rpc", "typedef");
    private static final Set<String> LEFT_OUT = Set.of("contact", "description", "import", "include", "length", "must",
        "organization", "pattern", "prefix", "range", "reference", "status", "when", "yang-version");

    private YangSurface() {
    }

    static void addTo(final SurfaceRecord surface, final JarFile bundle) throws IOException, YangSyntaxErrorException {
        for (var entry : Collections.list(bundle.entries())) {
            if (entry.getName().matches("META-INF/yang/.*\\.yang")) {
                final var file = entry.getName().substring("META-INF/yang/".length());
                final var text = new String(bundle.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                final var module = TextToIRTransformer.transformText(
                    new StringYangTextSource(SourceIdentifier.ofYangFileName(file), text)).statement();
                // The file's name has the latest revision, which is part of the bindings' package
                surface.add("yang " + argument(module), "file " + file);
                addChildren(surface, "yang " + argument(module), "", module);
            }
        }
    }

    /** The owner is the leaf or other statement that the children describe, or is empty for the subject itself. */
    private static void addChildren(final SurfaceRecord surface, final String subject, final String owner,
            final IRStatement parent) {
        for (var child : parent.statements()) {
            final var keyword = child.keyword().identifier();
            final var argument = argument(child);
            final var statement = (keyword + " " + argument).strip();
            if (PARENTS.contains(keyword)) {
                final var path = subject + "/" + switch (keyword) {
                    case "augment", "grouping", "typedef" -> keyword + "(" + argument + ")";
                    default -> argument.isEmpty() ? keyword : argument;
                };
                surface.add(path, keyword);
                addChildren(surface, path, "", child);
                requireIfMandatory(surface, subject, child);
            } else if ("leaf".equals(keyword) || "leaf-list".equals(keyword)) {
                addChildren(surface, subject, argument + ("leaf".equals(keyword) ? " " : "[] "), child);
                requireIfMandatory(surface, subject, child);
            } else if (child.keyword().prefix() == null && !LEFT_OUT.contains(keyword) && !isMandatory(child)) {
                surface.add(subject, owner + ("presence".equals(keyword) ? keyword : statement));
                addChildren(surface, subject, "type".equals(keyword) ? owner : owner + argument + " ", child);
            }
        }
    }

    private static void requireIfMandatory(final SurfaceRecord surface, final String subject, final IRStatement node) {
        if (node.statements().stream().anyMatch(YangSurface::isMandatory)) {
            surface.require(subject, argument(node));
        }
    }

    private static boolean isMandatory(final IRStatement statement) {
        final var keyword = statement.keyword().identifier();
        return "mandatory".equals(keyword) && "true".equals(argument(statement)) || "min-elements".equals(keyword);
    }

    private static String argument(final IRStatement statement) {
        final var argument = statement.argument();
        if (argument instanceof IRArgument.Concatenation concatenation) {
            return concatenation.parts().stream().map(IRArgument.Single::string).collect(Collectors.joining());
        }
        return argument instanceof IRArgument.Single single ? single.string() : "";
    }
}
