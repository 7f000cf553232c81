/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import io.mplste.fuzz.FuzzTarget;
import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.SnmpPdu;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.snmp4j.smi.VariableBinding;

/** A list of bindings. What is read can be written, as the answer to an inform is, and then reads the same. */
public final class BerTarget implements FuzzTarget {
    @Override
    public List<byte[]> seeds() {
        final var bindings = SnmpSamples.bindings();
        return Stream.concat(Stream.of(bindings), bindings.stream().map(List::of)).map(BerTarget::encode).toList();
    }

    @Override
    public boolean accepts(final byte[] input) {
        final List<VariableBinding> bindings;
        try {
            bindings = SnmpPdu.decodeBindings(BerCodec.reader(input));
        } catch (IOException e) {
            return false;
        }
        assertEquals(bindings, assertDoesNotThrow(() -> SnmpPdu.decodeBindings(BerCodec.reader(encode(bindings)))));
        // Warnings show values as text
        bindings.forEach(binding -> assertNotNull(binding.getVariable().getSyntaxString() + binding));
        return true;
    }

    private static byte[] encode(final List<VariableBinding> bindings) {
        return BerCodec.sequence(bindings.stream().map(BerCodec::encode).toArray(byte[][]::new));
    }
}
