/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yangtools.yang.common.XMLNamespace;
import org.opendaylight.yangtools.yang.model.api.meta.EffectiveStatement;

/** The statements of {@code mplste-smi} that stand directly in one YANG statement. */
record SmiStatements(String owner, ListMultimap<String, String> arguments) {
    private static final XMLNamespace NAMESPACE = XMLNamespace.of("urn:mplste:smi");

    static SmiStatements of(final EffectiveStatement<?, ?> statement) {
        final var declared = requireNonNull(statement.getDeclared());
        final var arguments = ImmutableListMultimap.<String, String>builder();
        for (var child : declared.declaredSubstatements()) {
            final var keyword = child.statementDefinition().getStatementName();
            if (NAMESPACE.equals(keyword.getNamespace())) {
                arguments.put(keyword.getLocalName(), Strings.nullToEmpty(child.rawArgument()));
            }
        }
        return new SmiStatements(String.valueOf(declared.rawArgument()), arguments.build());
    }

    List<String> all(final String keyword) {
        return arguments.get(keyword);
    }

    boolean has(final String keyword) {
        return arguments.containsKey(keyword);
    }

    Optional<String> find(final String keyword) {
        return all(keyword).stream().findFirst();
    }

    String require(final String keyword) {
        return find(keyword).orElseThrow(() -> new IllegalArgumentException(owner + " lacks smi:" + keyword));
    }
}
