/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write;

import io.mplste.mib.plan.Planner;
import java.util.List;

/** All writers. */
public final class Writers {
    private Writers() {
    }

    /** The planner for every form that can be written. Of the forms of one kind, the preferred one comes first. */
    public static Planner planner() {
        return new Planner(List.of());
    }
}
