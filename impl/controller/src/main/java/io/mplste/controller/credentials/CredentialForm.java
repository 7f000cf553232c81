/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import com.google.common.io.ByteStreams;
import io.mplste.spi.DeviceCredentials;
import java.util.List;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SnmpVersion;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.UsmProfile;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.CredentialsBuilder;

/** Credentials as the user gave them, and their stored form before encryption. Absent parts are empty. */
final class CredentialForm {
    private static final int MAX_LENGTH = 255;

    private final String community;
    private final String user;
    private final String context;
    private final String authProtocol;
    private final String authPassword;
    private final String privProtocol;
    private final String privPassword;

    /** The order of the fields is the stored format. */
    private CredentialForm(final List<String> fields) {
        community = fields.get(0);
        user = fields.get(1);
        context = fields.get(2);
        authProtocol = fields.get(3);
        authPassword = fields.get(4);
        privProtocol = fields.get(5);
        privPassword = fields.get(6);
    }

    /** Checks the input. An {@link IllegalArgumentException} names what is wrong, and never quotes a secret. */
    static CredentialForm of(final SetCredentialsInput input) {
        final var auth = input.getAuthProtocol();
        final var priv = input.getPrivProtocol();
        final var fields = Stream.of(input.getCommunity(), input.getUser(), input.getContext(),
            auth == null ? "" : auth.getName(), input.getAuthPassword(),
            priv == null ? "" : priv.getName(), input.getPrivPassword()).map(Strings::nullToEmpty).toList();
        checkArgument(fields.stream().allMatch(field -> field.length() <= MAX_LENGTH),
            "A community or password has at most %s characters", MAX_LENGTH);
        final var form = new CredentialForm(fields);
        checkArgument(form.community.isEmpty() != form.user.isEmpty(),
            "Give either a community (SNMPv2c) or a user (SNMPv3)");
        checkArgument(form.community.isEmpty() || fields.stream().skip(1).allMatch(String::isEmpty),
            "A community takes no SNMPv3 settings");
        checkArgument(form.authProtocol.isEmpty() == form.authPassword.isEmpty(),
            "auth-protocol and auth-password go together");
        checkArgument(form.privProtocol.isEmpty() == form.privPassword.isEmpty(),
            "priv-protocol and priv-password go together");
        return form;
    }

    static CredentialForm decode(final byte[] bytes) {
        final var in = ByteStreams.newDataInput(bytes);
        return new CredentialForm(Stream.generate(in::readUTF).limit(7).toList());
    }

    byte[] encode() {
        final var out = ByteStreams.newDataOutput();
        List.of(community, user, context, authProtocol, authPassword, privProtocol, privPassword)
            .forEach(out::writeUTF);
        return out.toByteArray();
    }

    DeviceCredentials toCredentials() {
        return user.isEmpty() ? new DeviceCredentials.Community(community)
            : new DeviceCredentials.User(user, context, UsmProfile.AuthProtocol.forName(authProtocol), authPassword,
                UsmProfile.PrivProtocol.forName(privProtocol), privPassword);
    }

    /** The parts that are not secret. */
    CredentialsBuilder describe() {
        return new CredentialsBuilder()
            .setVersion(user.isEmpty() ? SnmpVersion.V2c : SnmpVersion.V3)
            .setUser(Strings.emptyToNull(user))
            .setContext(Strings.emptyToNull(context))
            .setAuthProtocol(UsmProfile.AuthProtocol.forName(authProtocol))
            .setPrivProtocol(UsmProfile.PrivProtocol.forName(privProtocol));
    }
}
