/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.schema.MibSchema;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Collects what the dialects could not interpret, a few lines for each MIB module. */
public final class DialectWarnings {
    private final MibSchema schema;
    private final Map<String, MibWarningCollector> modules = new TreeMap<>();

    public DialectWarnings(final MibSchema schema) {
        this.schema = requireNonNull(schema);
    }

    /**
     * Keeps the first message about a subject, and counts the later ones.
     *
     * @param source the type of a row or of a module's container, which tells the module
     */
    public void add(final Class<? extends DataObject> source, final String subject, final Supplier<String> message) {
        modules.computeIfAbsent(schema.table(source).module(), name -> new MibWarningCollector()).add(subject, message);
    }

    public ImmutableListMultimap<String, String> byModule() {
        final var lines = ImmutableListMultimap.<String, String>builder();
        modules.forEach((name, warnings) -> lines.putAll(name, warnings.toList()));
        return lines.build();
    }
}
