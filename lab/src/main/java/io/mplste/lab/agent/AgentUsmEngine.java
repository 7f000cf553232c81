/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.fault.ActiveFaults;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.topology.AgentSpec;
import io.mplste.lab.topology.RouterSpec;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.SNMP4JSettings;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.DefaultCounterListener;
import org.snmp4j.mp.MPv3;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.security.nonstandard.PrivAES192With3DESKeyExtension;
import org.snmp4j.security.nonstandard.PrivAES256With3DESKeyExtension;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** One router's SNMPv3 identity and users. */
final class AgentUsmEngine {
    // The documentation enterprise of RFC 5612, and the format for plain octets
    private static final String ID_PREFIX = "80007ed905";
    private static final SecurityProtocols PROTOCOLS = protocols();

    private final RouterSpec spec;
    private final ActiveFaults faults;

    private int boots = 1;
    private int generation;

    AgentUsmEngine(final RouterSpec spec, final ActiveFaults faults) {
        this.spec = spec;
        this.faults = faults;
    }

    private static SecurityProtocols protocols() {
        // Report a wrong password or user in the clear, as net-snmp does; snmp4j would sign the report
        SNMP4JSettings.setReportSecurityLevelStrategy(SNMP4JSettings.ReportSecurityLevelStrategy.noAuthNoPrivIfNeeded);
        final var protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.maxCompatibility);
        protocols.addPrivacyProtocol(new PrivAES192With3DESKeyExtension());
        protocols.addPrivacyProtocol(new PrivAES256With3DESKeyExtension());
        return protocols;
    }

    byte[] id() {
        final var configured = spec.agent().engineId();
        final var base = faults.has(FaultKind.SHARED_ENGINE_ID) ? ID_PREFIX + "00"
            : configured.isEmpty() ? ID_PREFIX + HexFormat.of().formatHex(spec.id().octets()) : configured;
        final byte[] id = HexFormat.of().parseHex(base);
        id[id.length - 2] ^= (byte) generation;
        return id;
    }

    void reboot() {
        boots = faults.has(FaultKind.RESET_BOOTS) ? 1 : boots + 1;
        if (faults.has(FaultKind.NEW_ENGINE_ID)) {
            generation++;
        }
    }

    /** The message processing for the engine as it is now, with its time at zero. */
    MPv3 start() {
        final var counters = new CounterSupport();
        counters.addCounterListener(new DefaultCounterListener());
        final var usm = new USM(PROTOCOLS, new OctetString(id()), boots, counters);
        for (var user : spec.agent().users()) {
            usm.addUser(new UsmUser(new OctetString(user.name()), protocol(user.auth()), password(user.authPassword()),
                protocol(user.privacy()), password(user.privacyPassword())));
        }
        return new MPv3(id(), null, PROTOCOLS, SecurityModels.getCollection(new SecurityModel[] {usm}), counters);
    }

    static int level(final AgentSpec.User user) {
        if (user.auth() == AgentSpec.Auth.NONE) {
            return SecurityLevel.NOAUTH_NOPRIV;
        }
        return user.privacy() == AgentSpec.Privacy.NONE ? SecurityLevel.AUTH_NOPRIV : SecurityLevel.AUTH_PRIV;
    }

    private static @Nullable OctetString password(final String text) {
        return text.isEmpty() ? null : new OctetString(text.getBytes(StandardCharsets.UTF_8));
    }

    private static @Nullable OID protocol(final AgentSpec.Auth auth) {
        return switch (auth) {
            case NONE -> null;
            case SHA1 -> AuthSHA.ID;
            case SHA224 -> AuthHMAC128SHA224.ID;
            case SHA256 -> AuthHMAC192SHA256.ID;
            case SHA384 -> AuthHMAC256SHA384.ID;
            case SHA512 -> AuthHMAC384SHA512.ID;
        };
    }

    private static @Nullable OID protocol(final AgentSpec.Privacy privacy) {
        return switch (privacy) {
            case NONE -> null;
            case AES128 -> PrivAES128.ID;
            case AES192 -> PrivAES192.ID;
            case AES256 -> PrivAES256.ID;
            case AES192_CISCO -> PrivAES192With3DESKeyExtension.ID;
            case AES256_CISCO -> PrivAES256With3DESKeyExtension.ID;
        };
    }
}
