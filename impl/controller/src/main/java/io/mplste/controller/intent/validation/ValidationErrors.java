/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;

/** Collects validation errors, each with the location of the intent item that has it. */
final class ValidationErrors {
    private static final int MAX_SHOWN = 10;

    private static final Map<String, String> KEY_BY_LIST = Map.of("pw-binding", "pseudowire", "ftn-map", "interface",
        "hop", "index");

    private record Entry(String text, YangInstanceIdentifier path) {
    }

    private final List<Entry> entries;
    private final String location;
    private final YangInstanceIdentifier path;

    ValidationErrors() {
        this(new ArrayList<>(), "", YangInstanceIdentifier.of(Intent.QNAME));
    }

    private ValidationErrors(final List<Entry> entries, final String location, final YangInstanceIdentifier path) {
        this.entries = entries;
        this.location = location;
        this.path = path;
    }

    /** A view that adds errors for an entry of a list at this location. The kind is the list's name. */
    ValidationErrors in(final String kind, final Object key) {
        final var list = QName.create(Intent.QNAME, kind.toLowerCase(Locale.ROOT));
        return new ValidationErrors(entries, (location.isEmpty() ? "" : location + ", ") + kind + " '" + key + "'",
            path.node(list).node(NodeIdentifierWithPredicates.of(list,
                QName.create(list, KEY_BY_LIST.getOrDefault(kind, "name")), key)));
    }

    ValidationErrors in(final String kind, final ItemName name) {
        return in(kind, name.getValue());
    }

    void add(final String message) {
        entries.add(new Entry(location + ": " + message, path));
    }

    void addIf(final boolean wrong, final String message) {
        if (wrong) {
            add(message);
        }
    }

    /** Routers limit text in octets, whereas YANG counts characters. */
    void limitOctets(final String leaf, final String text, final int limit) {
        final int length = text.getBytes(StandardCharsets.UTF_8).length;
        if (length > limit) {
            add("the " + leaf + " is too long: it has " + length + " octets, and the MIB takes " + limit);
        }
    }

    /** The addresses that are not null must be of one family and have no zone, which routers cannot be given. */
    void checkAddressFamily(final @Nullable IpAddress... addresses) {
        final var given = Arrays.stream(addresses).filter(Objects::nonNull).toList();
        addIf(given.stream().map(address -> address.getIpv4Address() == null).distinct().count() > 1,
            "it mixes the address families IPv4 and IPv6");
        given.stream().map(IpAddress::stringValue).filter(text -> text.contains("%"))
            .forEach(text -> add("the address " + text + " has a zone"));
    }

    /** The first errors in alphabetical order, so that the same request always gets the same answer. */
    Optional<String> summary() {
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        final var shown = entries.stream().map(Entry::text).sorted().limit(MAX_SHOWN).collect(Collectors.joining("; "));
        return Optional.of(entries.size() > MAX_SHOWN ? shown + "; and " + (entries.size() - MAX_SHOWN) + " more"
            : shown);
    }

    /** The path of the entry that has the first error of the summary. */
    YangInstanceIdentifier firstPath() {
        return entries.stream().min(Comparator.comparing(Entry::text)).map(Entry::path).orElse(path);
    }

    static long countGiven(final @Nullable Object... values) {
        return Arrays.stream(values).filter(Objects::nonNull).count();
    }
}
