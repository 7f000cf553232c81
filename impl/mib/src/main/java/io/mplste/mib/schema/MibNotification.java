/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import java.util.List;

/**
 * A notification of a MIB module.
 *
 * @param module the name of its module, such as {@code TE-MIB}
 * @param name the MIB's own name, such as {@code teTunnelDown}
 * @param objects the names of the objects that it carries, in order and each once
 */
public record MibNotification(String module, String name, List<String> objects) {
    public MibNotification {
        objects = List.copyOf(objects);
    }
}
