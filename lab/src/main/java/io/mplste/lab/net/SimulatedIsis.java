/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import com.google.common.collect.Lists;
import com.google.common.primitives.Bytes;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.TopologyException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One router's IS-IS. The links of area 0.0.0.0 are at level 2, and those of any other area at level 1. */
public final class SimulatedIsis {
    private static final int LEVEL_1 = 1;
    private static final int LEVEL_2 = 2;
    private static final int OVERLOAD = 0x04;
    private static final int ATTACHED = 0x08;
    private static final int MAX_OCTET = 255;

    private final SimulatedRouter router;
    // Holds the purges too, so that an LSP that comes back goes on with the next sequence number
    private final Map<SimulatedIsisLsp.Key, SimulatedIsisLsp> lsps = new HashMap<>();

    private boolean overloaded;
    private boolean reversed;

    SimulatedIsis(final SimulatedRouter router) {
        this.router = router;
        overloaded = router.spec().isis().overload();
    }

    public static int levelOf(final Ip area) {
        return area.number() == 0 ? LEVEL_2 : LEVEL_1;
    }

    /** The number that a router gives to a segment while it is the designated one there; 0 for any other link. */
    public static int pseudonodeOf(final SimulatedLink.End end) {
        return end.router().ends().stream().filter(each -> each.link().spec().isMultiAccess()).toList().indexOf(end)
            + 1;
    }

    /** The router ID's digits, as is the custom: 192.0.2.1 gives 1920.0000.2001. */
    public Ip systemId() {
        return Ip.of(HexFormat.of().parseHex(Bytes.asList(router.id().octets()).stream()
            .map(octet -> String.format(Locale.ROOT, "%03d", Byte.toUnsignedInt(octet)))
            .collect(Collectors.joining())));
    }

    /** The ID of the router itself, or of one of its pseudonodes. */
    public byte[] nodeId(final int pseudonode) {
        return Bytes.concat(systemId().octets(), IgpEncoding.number(pseudonode, 1));
    }

    /** 1 or 2 for a router that is at one level, and 3 for one that is at both. */
    public int levels() {
        return router.areas().stream().mapToInt(SimulatedIsis::levelOf).sum();
    }

    public List<SimulatedIsisLsp> lsps() {
        return List.copyOf(lsps.values());
    }

    public boolean isOverloaded() {
        return overloaded;
    }

    public void setOverloaded(final boolean overloaded) {
        if (!router.network().spec().hasIsis()) {
            throw new IllegalArgumentException("the overload bit needs 'igp: isis' or 'igp: both'");
        }
        this.overloaded = overloaded;
        router.changed();
    }

    /** Turns round the order of the TLVs in each LSP. The LSPs say the same, but a mix of old and new does not. */
    public void reorder() {
        reversed = !reversed;
        router.changed();
    }

    /** Brings the LSPs up to date, and returns whether any changed. */
    boolean originate() {
        if (router.areas().stream().filter(area -> levelOf(area) == LEVEL_1).count() > 1) {
            throw new TopologyException(router.spec().place(),
                "with IS-IS, " + router.name() + " can be in only one area besides 0.0.0.0");
        }
        final var contents = new HashMap<SimulatedIsisLsp.Key, SimulatedIsisLsp.Content>();
        final var adjacencies = SimulatedAdjacency.of(router);
        for (var area : router.areas()) {
            final var links = adjacencies.stream().filter(link -> link.spec().area().equals(area)).toList();
            contents.putAll(fragments(area, 0, IsisTlvBuilder.ofRouter(router, links)));
            links.stream().filter(SimulatedAdjacency::isDesignated).forEach(segment ->
                contents.putAll(fragments(area, pseudonodeOf(segment.end()), IsisTlvBuilder.ofPseudonode(segment))));
        }
        lsps.keySet().forEach(key -> contents.putIfAbsent(key, new SimulatedIsisLsp.Content(isType(), List.of())));
        contents.entrySet().removeIf(entry -> lsps.containsKey(entry.getKey())
            && lsps.get(entry.getKey()).content().equals(entry.getValue()));
        contents.forEach(this::replace);
        return !contents.isEmpty();
    }

    private void replace(final SimulatedIsisLsp.Key key, final SimulatedIsisLsp.Content content) {
        final long last = lsps.containsKey(key) ? lsps.get(key).sequence() : 0;
        // A purge keeps the number: among equal numbers, the LSP without lifetime is the newer
        lsps.put(key, new SimulatedIsisLsp(key, content.tlvs().isEmpty() ? last : last + 1, content,
            router.network().clock()));
    }

    private Map<SimulatedIsisLsp.Key, SimulatedIsisLsp.Content> fragments(final Ip area, final int pseudonode,
            final List<SimulatedIsisLsp.Tlv> tlvs) {
        final var parts = IsisTlvBuilder.split(tlvs, tlv -> tlv.encode().length,
            router.spec().isis().lspSize() - SimulatedIsisLsp.HEADER);
        if (parts.size() > MAX_OCTET + 1 || pseudonode > MAX_OCTET) {
            throw new TopologyException(router.spec().place(),
                router.name() + " has more links than IS-IS has fragments or pseudonodes for");
        }
        final int flags = (overloaded ? OVERLOAD : 0)
            | (levelOf(area) == LEVEL_1 && levels() != LEVEL_1 ? ATTACHED : 0);
        final var fragments = new HashMap<SimulatedIsisLsp.Key, SimulatedIsisLsp.Content>();
        for (var part : parts) {
            final int fragment = fragments.size();
            fragments.put(new SimulatedIsisLsp.Key(area, systemId(), pseudonode, fragment),
                new SimulatedIsisLsp.Content(isType() | (pseudonode == 0 && fragment == 0 ? flags : 0),
                    reversed ? Lists.reverse(part) : part));
        }
        return fragments;
    }

    // The header has no value for level 2 alone
    private int isType() {
        return levels() | LEVEL_1;
    }
}
