/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.TextFileDecoder;
import io.mplste.fuzz.FuzzTarget;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.Demand;
import org.opendaylight.yangtools.yang.common.Uint64;

/** A file of planned demands. Each has a name of its own, two different ends and some bandwidth. */
public final class DemandFileFuzzTarget implements FuzzTarget {
    private static final String MATRIX = """
        Busy hour in Mbit/s
        ;a;b;c;Total
        a;-;1,5;1.234,5;9
        b;2G;x;0
        c;1 000;1,500
        """;
    private static final String LIST = """
        Name,From,To,Bandwidth (kbps),Unit,Priority
        "d ""1""\",a,b,1.5E+03,,3
        ,a,b,"1,000,000",M
        ,a,b,250 Mbit/s
        """;

    @Override
    public List<byte[]> seeds() {
        return List.of(MATRIX.getBytes(StandardCharsets.UTF_8), LIST.getBytes(StandardCharsets.UTF_8),
            LIST.getBytes(StandardCharsets.UTF_16));
    }

    @Override
    public List<String> words() {
        return List.of("src", "dest", "bw", "sum", "MB/s", "Gibit", "e-99", "E99", "18446744073709551616", "a to b (2)",
            ".000", ",000", "'000", "\t");
    }

    @Override
    public boolean accepts(final byte[] input) {
        try {
            final var demands = DemandFileParser.parse(TextFileDecoder.decode(input, null), null);
            assertEquals(demands.size(), demands.stream().map(Demand::getName).distinct().count());
            assertFalse(demands.stream().anyMatch(demand -> demand.requireSource().equals(demand.getDestination())
                || Uint64.ZERO.equals(demand.requireBandwidth())));
            return true;
        } catch (CommandFailedException e) {
            return false;
        }
    }
}
