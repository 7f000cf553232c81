/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.collect.Range;
import com.google.common.net.InetAddresses;
import com.google.common.primitives.Ints;
import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSyntax;
import io.mplste.mib.schema.MibTable;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

/** Generates the objects of the translated MIBs, values that they allow, and what a faulty agent might send. */
public final class SchemaArbitraries {
    private static final int LONGEST_KEY = 12;

    private SchemaArbitraries() {
    }

    public static List<MibTable> tables() {
        return TestMibs.schema().modules().stream().flatMap(module -> module.tables().stream()).toList();
    }

    static Arbitrary<MibTable> indexedTables() {
        return Arbitraries.of(tables().stream().filter(table -> !table.isScalars()).toList());
    }

    static Arbitrary<MibObject> objects() {
        return Arbitraries.of(tables().stream().flatMap(table -> table.objects().stream()).toList());
    }

    static Arbitrary<List<Object>> keys(final MibTable table) {
        return Combinators.combine(table.index().stream().map(SchemaArbitraries::value).toList()).as(List::copyOf);
    }

    static Arbitrary<Object> value(final MibObject object) {
        return switch (object.kind()) {
            case INT32 -> number(object, Integer.MIN_VALUE, Integer.MAX_VALUE).map(Long::intValue);
            case UINT32 -> number(object, 0, object.syntax() == MibSyntax.INTEGER32 && !object.isUnsigned()
                ? Integer.MAX_VALUE : Uint32.MAX_VALUE.toJava()).map(Uint32::valueOf);
            case UINT64 -> Arbitraries.longs().map(Uint64::fromLongBits);
            case BOOLEAN -> Arbitraries.of(true, false).asGeneric();
            case ENUMERATION -> Arbitraries.of(object.labels().values().asList()).asGeneric();
            case BITS -> Arbitraries.subsetOf(object.labels().values().asList()).asGeneric();
            case TEXT -> length(object).flatMap(length -> Arbitraries.strings().alpha().ofLength(length).asGeneric());
            case BINARY -> length(object).flatMap(length -> octets(length, length).asGeneric());
            case IP_ADDRESS -> octets(4, 4).map(address -> InetAddresses.toAddrString(
                InetAddresses.fromInteger(Ints.fromByteArray(address))));
            case OBJECT_IDENTIFIER -> arcs().map(arcs -> new OID("1.3").append(arcs).toDottedString());
        };
    }

    /** Sub-identifiers, most of which could be lengths or octets. */
    static Arbitrary<OID> arcs() {
        return Arbitraries.frequencyOf(Tuple.of(6, Arbitraries.integers().between(0, 6)),
                Tuple.of(3, Arbitraries.integers().between(0, 255)), Tuple.of(1, Arbitraries.integers()))
            .list().ofMaxSize(24).map(arcs -> new OID(Ints.toArray(arcs)));
    }

    /** Any value of any type. */
    static Arbitrary<Variable> variables() {
        return Arbitraries.oneOf(
            Arbitraries.integers().map(Integer32::new),
            Arbitraries.integers().map(bits -> new Gauge32(Integer.toUnsignedLong(bits))),
            Arbitraries.integers().map(bits -> new TimeTicks(Integer.toUnsignedLong(bits))),
            Arbitraries.longs().map(Counter64::new),
            octets(0, 40).map(OctetString::new),
            octets(0, 8).map(Opaque::new),
            octets(4, 4).map(IpAddress::new),
            arcs(),
            Arbitraries.just(new Null()));
    }

    static Arbitrary<byte[]> octets(final int min, final int max) {
        return Arbitraries.bytes().array(byte[].class).ofMinSize(min).ofMaxSize(max);
    }

    private static Arbitrary<Long> number(final MibObject object, final long min, final long max) {
        return Arbitraries.of(object.range().parts()).map(part -> part.intersection(Range.closed(min, max)))
            .flatMap(part -> Arbitraries.longs().between(part.lowerEndpoint(), part.upperEndpoint()));
    }

    private static Arbitrary<Integer> length(final MibObject object) {
        return Arbitraries.of(object.size().parts()).flatMap(part -> {
            final int min = part.hasLowerBound() ? part.lowerEndpoint().intValue() : 0;
            final int max = part.hasUpperBound() ? part.upperEndpoint().intValue() : Integer.MAX_VALUE;
            return Arbitraries.integers().between(min, Math.min(max, min + LONGEST_KEY));
        });
    }
}
