/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Tries each input a second time, with one piece of it repeated many times. That shows recursion, and work which grows
 * faster than the input. Short inputs hide both.
 */
final class StretchedTarget implements FuzzTarget {
    private static final int ADDED_OCTETS = 128 << 10;
    private static final int[] PIECE_LENGTHS = {1, 1, 1, 2, 3, 4, 8, 16, 40};

    private final FuzzTarget target;

    StretchedTarget(final FuzzTarget target) {
        this.target = target;
    }

    @Override
    public List<byte[]> seeds() {
        return target.seeds();
    }

    @Override
    public List<String> words() {
        return target.words();
    }

    @Override
    public boolean accepts(final byte[] input) {
        if (input.length > 0) {
            target.accepts(stretch(input));
        }
        return target.accepts(input);
    }

    /** The input itself picks the piece, so that every mutation tries another, and a finding can be replayed. */
    private static byte[] stretch(final byte[] input) {
        final var random = new SplittableRandom(Arrays.hashCode(input));
        final int start = random.nextInt(input.length);
        final int length = Math.min(PIECE_LENGTHS[random.nextInt(PIECE_LENGTHS.length)], input.length - start);
        final var stretched = new ByteArrayOutputStream();
        stretched.write(input, 0, start);
        for (int added = 0; added < ADDED_OCTETS; added += length) {
            stretched.write(input, start, length);
        }
        stretched.write(input, start, input.length - start);
        return stretched.toByteArray();
    }
}
