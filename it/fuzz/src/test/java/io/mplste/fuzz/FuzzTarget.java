/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import java.util.List;

/** One parser, as the fuzzer sees it. A target lies in its parser's package, and is listed in {@link TargetEntry}. */
public interface FuzzTarget {
    /** Inputs from which the fuzzer starts. The parser accepts each, and they are the same at every call. */
    List<byte[]> seeds();

    /** Words of the format, for a parser whose comparisons the fuzzer cannot see. */
    default List<String> words() {
        return List.of();
    }

    /**
     * Parses an input, and checks what must hold of the result. It catches the parser's declared refusal and nothing
     * else, so whatever it throws is a finding.
     *
     * @return whether the parser accepted the input
     */
    boolean accepts(byte[] input);
}
