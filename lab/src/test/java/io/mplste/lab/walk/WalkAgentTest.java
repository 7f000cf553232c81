/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

class WalkAgentTest {
    private static final String IF_TYPE = "1.3.6.1.2.1.2.2.1.3";

    @Test
    void servesAWalkInOrderAndRefusesToChangeIt(@TempDir final Path folder) throws IOException {
        final var file = Files.writeString(folder.resolve("r.snmprec"), """
            # mplste:no-such-instance 1.3.6.1.2.1.122.1.2.1.1.2.0
            1.3.6.1.2.1.2.2.1.3.10|2|161
            1.3.6.1.2.1.2.2.1.3.2|2|6
            """);
        try (var lab = WalkLab.start(WalkFileReader.read(List.of(file), false), 0);
                var snmp = new Snmp(new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")))) {
            snmp.listen();
            final var target = new CommunityTarget<>(new UdpAddress("127.0.0.1/" + lab.routers().get(0).port()),
                new OctetString("private"));
            target.setVersion(SnmpConstants.version2c);
            target.setTimeout(30_000);

            final var set = new PDU(PDU.SET, List.of(new VariableBinding(new OID(IF_TYPE + ".2"), new Integer32(1))));
            assertThat(snmp.send(set, target).getResponse().getErrorStatus()).isEqualTo(PDU.notWritable);

            final var bulk = request(PDU.GETBULK, IF_TYPE);
            bulk.setMaxRepetitions(Integer.MAX_VALUE);
            assertThat(snmp.send(bulk, target).getResponse().getVariableBindings())
                .extracting(VariableBinding::getVariable)
                .containsExactly(new Integer32(6), new Integer32(161), Null.endOfMibView);

            final var get = request(PDU.GET, IF_TYPE + ".3", "1.3.6.1.2.1.122.1.2.1.1.2.0", "1.3.6.1.2.1.14.1.1.0");
            assertThat(snmp.send(get, target).getResponse().getVariableBindings())
                .extracting(VariableBinding::getVariable)
                .containsExactly(Null.noSuchInstance, Null.noSuchInstance, Null.noSuchObject);
        }
    }

    private static PDU request(final int type, final String... oids) {
        return new PDU(type, Stream.of(oids).map(oid -> new VariableBinding(new OID(oid))).toList());
    }
}
