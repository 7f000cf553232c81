/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import com.google.common.base.Ascii;
import com.google.common.collect.HashMultiset;
import com.google.common.net.InetAddresses;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OctetString;

/** Names routers after their walks. A name is safe as it stands in a URL, in JSON and in a shell. */
final class WalkRouterNamer {
    private static final int MAX_LENGTH = 64;
    private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9][\\w.-]{0," + (MAX_LENGTH - 1) + "}");

    private WalkRouterNamer() {
    }

    /** For each walk, the first of its candidates that no other walk has; else its last one, with a number. */
    static List<String> of(final List<RouterWalk> walks) {
        final var candidates = walks.stream().map(WalkRouterNamer::candidates).toList();
        final var wanted = HashMultiset.<String>create();
        candidates.forEach(wanted::addAll);
        final var taken = new HashSet<String>();
        final var names = new ArrayList<String>();
        for (var own : candidates) {
            final var stem = own.stream().filter(name -> wanted.count(name) == 1).findFirst()
                .orElse(own.get(own.size() - 1));
            var name = stem;
            for (int number = 2; taken.contains(name) || !name.equals(stem) && wanted.contains(name); number++) {
                name = stem + "-" + number;
            }
            taken.add(name);
            names.add(name);
        }
        return names;
    }

    /** The recorded name, sysName without and with its domain, and the file's name. */
    private static List<String> candidates(final RouterWalk walk) {
        final var system = Optional.ofNullable(walk.values().get(SnmpConstants.sysName))
            .filter(OctetString.class::isInstance)
            .map(value -> new String(((OctetString) value).getValue(), StandardCharsets.ISO_8859_1).trim());
        final var host = system.filter(name -> !InetAddresses.isInetAddress(name))
            .map(name -> name.replaceFirst("(?s)\\..*", ""));
        final var file = String.valueOf(walk.file().getFileName()).replaceFirst("\\.[A-Za-z]\\w*$", "")
            .replaceAll("[^\\w.-]+", "-").replaceAll("^[-_.]+|-+$", "");
        return Stream.of(walk.settings().name(), host, system,
                Optional.of(file.isEmpty() ? "router" : Ascii.truncate(file, MAX_LENGTH, "")))
            .flatMap(Optional::stream).filter(SAFE.asMatchPredicate()).distinct().toList();
    }
}
