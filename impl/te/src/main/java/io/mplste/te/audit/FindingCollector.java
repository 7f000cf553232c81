/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.FindingBuilder;

/** Collects the audit findings of one device. */
record FindingCollector(@Nullable String device, Consumer<Finding> sink) {
    private static final int MAX_NAMES = 10;

    void add(final Finding.Kind kind, final String subject, final String message) {
        sink.accept(new FindingBuilder().setKind(kind).setDevice(device).setSubject(subject).setMessage(message)
            .build());
    }

    /** Lists things in a message, and only counts those past the first few. */
    static String list(final Collection<?> things) {
        final var first = things.stream().limit(MAX_NAMES).map(Object::toString).collect(Collectors.joining(", "));
        return things.size() > MAX_NAMES ? first + " and " + (things.size() - MAX_NAMES) + " more" : first;
    }
}
