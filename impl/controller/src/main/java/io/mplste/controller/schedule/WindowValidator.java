/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.schedule;

import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.maintenance.MaintenanceWindow;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;

/** Says what is wrong with a maintenance window. Its names are not looked up, since the TED changes. */
final class WindowValidator {
    static final int MAX_WINDOWS = 200;
    static final int MAX_PARTS = 1000;

    private WindowValidator() {
    }

    static Optional<String> problem(final Window window) {
        final int parts = OptionalLeaves.all(window.getLink()).size() + OptionalLeaves.all(window.getNode()).size()
            + OptionalLeaves.all(window.getSrlg()).size() + window.nonnullMember().size();
        if (parts == 0) {
            return Optional.of("it names nothing; give at least one link, node, srlg or member");
        } else if (parts > MAX_PARTS) {
            return Optional.of("it names " + parts + " parts, and the limit is " + MAX_PARTS);
        }
        final var start = window.getStart();
        final var end = window.getEnd();
        if (start == null || end == null) {
            return Optional.of("it needs a start and an end");
        }
        try {
            return MaintenanceWindow.instant(end).isAfter(MaintenanceWindow.instant(start)) ? Optional.empty()
                : Optional.of("its end, " + end.getValue() + ", is not after its start, " + start.getValue());
        } catch (DateTimeParseException e) {
            return Optional.of("there is no such time as " + e.getParsedString());
        }
    }
}
