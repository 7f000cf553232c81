/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where a router's agent listens and whom it answers.
 *
 * @param engineId hex digits, or empty for an ID made from the router ID
 * @param trapUser the user that notifications are sent as; without one they are SNMPv2c traps
 */
public record AgentSpec(Ip host, String community, String readCommunity, List<User> users, String engineId,
        Optional<User> trapUser) {

    /** The authentication protocols. */
    public enum Auth { NONE, SHA1, SHA224, SHA256, SHA384, SHA512 }

    /** The privacy protocols. The Cisco forms extend a short key as the 3DES draft does. */
    public enum Privacy { NONE, AES128, AES192, AES256, AES192_CISCO, AES256_CISCO }

    /** An SNMPv3 user, who may read and write at exactly the security level that the protocols give. */
    public record User(String name, Auth auth, String authPassword, Privacy privacy, String privacyPassword) {
        static User read(final YamlSection section) {
            final var auth = section.choice("auth", Auth.NONE);
            final var privacy = section.choice("priv", Privacy.NONE);
            if (auth == Auth.NONE && privacy != Privacy.NONE) {
                throw section.error("'priv' needs 'auth'");
            }
            return new User(section.get("name").matching("[!-~]{1,32}", "up to 32 characters"),
                auth, auth == Auth.NONE ? "" : password(section.get("auth-password")),
                privacy, privacy == Privacy.NONE ? "" : password(section.get("priv-password")));
        }

        private static String password(final YamlValue value) {
            if (value.text().length() < 8) {
                throw value.error("needs at least 8 characters");
            }
            return value.text();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static AgentSpec read(final YamlSection section, final Ip id, final NetworkSpec network) {
        final var hostKey = network.listenOnIds() ? "id" : "host";
        final var host = section.find(hostKey).map(YamlValue::address)
            .orElse(network.listenOnIds() ? id : Ip.v4(0x7F00_0001L));
        if (!host.toInetAddress().isLoopbackAddress()) {
            throw section.get(hostKey).error("the lab listens on loopback addresses only");
        }
        final var users = section.each("users", (user, position) -> User.read(user));
        return new AgentSpec(host, section.text("community", "private"), section.text("read-community", "public"),
            users,
            section.find("engine-id").map(hex -> hex.matching("(\\p{XDigit}{2}){5,32}", "5 to 32 octets in hex"))
                .orElse(""),
            section.find("trap-user").map(name -> name.oneOf(
                users.stream().collect(Collectors.toMap(User::name, user -> user, (first, last) -> last)))));
    }
}
