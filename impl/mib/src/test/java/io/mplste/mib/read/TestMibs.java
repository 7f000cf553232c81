/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.schema.MibSchema;
import io.mplste.snmp.SnmpSession;
import java.util.regex.Pattern;
import org.opendaylight.mdsal.binding.dom.codec.impl.BindingCodecContext;
import org.opendaylight.mdsal.binding.runtime.api.BindingRuntimeContext;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.snmp4j.smi.OID;

/** The schema and codec without OSGi, and snapshots from text, for tests. */
public final class TestMibs {
    private static final BindingRuntimeContext RUNTIME = BindingRuntimeHelpers.createRuntimeContext(
        BindingRuntimeHelpers.loadModuleInfos().stream()
            .filter(info -> info.getName().getNamespace().toString().startsWith("urn:mplste:mib")).toList());
    private static final MibCodec CODEC =
        new MibCodec(MibSchema.of(RUNTIME.modelContext()), new BindingCodecContext(RUNTIME));

    private TestMibs() {
    }

    /** The MIB translations, and no other YANG. */
    public static EffectiveModelContext modelContext() {
        return RUNTIME.modelContext();
    }

    public static MibCodec codec() {
        return CODEC;
    }

    public static MibSchema schema() {
        return CODEC.schema();
    }

    /** A reader that decodes on the calling thread. */
    public static MibReader reader() {
        return new MibReader(Runnable::run, TedMibReader.VERIFIERS);
    }

    /** The snapshot of an agent with these cells; see {@link RecordedAgent}. */
    public static MibSnapshot snapshot(final String snmprec) {
        return read(new RecordedAgent(snmprec));
    }

    /** Reads all of a device for the first time. */
    public static MibSnapshot read(final SnmpSession session) {
        return read(session, MibSnapshot.empty(CODEC));
    }

    /** Reads all of a device again. */
    public static MibSnapshot read(final SnmpSession session, final MibSnapshot previous) {
        return reader().read(session, previous, MibSelection.all().inFull()).join();
    }

    /** A dotted OID, or one such as {@code TE-MIB::tePathName.7.1} or {@code TE-MIB::tePathTable}. */
    public static OID oid(final String text) {
        final var named = Pattern.compile("(.+)::(\\w+)\\.?(.*)").matcher(text);
        if (!named.matches()) {
            return new OID(text);
        }
        for (var table : schema().module(named.group(1)).tables()) {
            if (table.name().equals(named.group(2))) {
                return schema().oid(table);
            }
            final var object = table.findObject(named.group(2)).filter(found -> found.relativeOid().size() > 0);
            if (object.isPresent()) {
                return schema().oid(table, object.orElseThrow()).append(new OID(named.group(3)));
            }
        }
        throw new IllegalArgumentException("No such object: " + text);
    }
}
