/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Optional;

/**
 * One field in which a router differs from intent.
 *
 * @param object the field in the router's own terms, such as {@code mplsFTNProtocol.7}
 * @param intended empty if the row should not exist
 * @param actual empty if the router lacks the row or the cell
 */
public record ItemDifference(String object, Optional<String> intended, Optional<String> actual) {
    @Override
    public String toString() {
        return object + " is " + actual.orElse("absent") + ", should be " + intended.orElse("absent");
    }
}
