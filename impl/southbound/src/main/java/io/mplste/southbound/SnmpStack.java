/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound;

import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.schema.MibSchema;
import io.mplste.snmp.SnmpClient;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The SNMP client and the MIB codec, which polling and trap reception share. */
@Component(service = SnmpStack.class)
public final class SnmpStack implements AutoCloseable {
    private final SnmpClient client = new SnmpClient();
    private final MibCodec codec;

    @Activate
    public SnmpStack(@Reference final DOMSchemaService schemas,
            @Reference final BindingNormalizedNodeSerializer serializer) {
        codec = new MibCodec(MibSchema.of(schemas.getGlobalContext()), serializer);
    }

    public SnmpClient client() {
        return client;
    }

    /** The codec for modules at their default roots. */
    public MibCodec codec() {
        return codec;
    }

    @Deactivate
    @Override
    public void close() {
        client.close();
    }
}
