/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import static io.mplste.lab.net.IgpEncoding.bytesPerSecond;
import static io.mplste.lab.net.IgpEncoding.each;
import static io.mplste.lab.net.IgpEncoding.number;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Bytes;
import io.mplste.lab.net.SimulatedIsisLsp.Tlv;
import io.mplste.lab.topology.Ip;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The TLVs of a router's and of a pseudonode's LSP (RFC 1195, 5301, 5305, 5307 and 8570). */
final class IsisTlvBuilder {
    private static final int AREA_ADDRESSES = 1;
    private static final int EXTENDED_IS_REACHABILITY = 22;
    private static final int PROTOCOLS_SUPPORTED = 129;
    private static final int INTERFACE_ADDRESS = 132;
    private static final int TE_ROUTER_ID = 134;
    private static final int EXTENDED_IP_REACHABILITY = 135;
    private static final int HOST_NAME = 137;
    private static final int SRLG = 138;

    private static final int MAX_VALUE = 255;
    private static final int MAX_SRLGS = 59;
    private static final long MAX_TE_METRIC = 0xFF_FFFF;
    private static final int PRIVATE_AFI = 0x49;
    private static final int IPV4_NLPID = 0xCC;

    private IsisTlvBuilder() {
    }

    /** A router's TLVs at the level of some of its links. Those that belong in fragment 0 come first. */
    static List<Tlv> ofRouter(final SimulatedRouter router, final List<SimulatedAdjacency> links) {
        final boolean te = router.network().spec().teExtensions();
        final byte[] name = router.name().getBytes(StandardCharsets.UTF_8);
        final var tlvs = new ArrayList<>(List.of(
            Tlv.of(AREA_ADDRESSES, number(5, 1), number(PRIVATE_AFI, 1), Iterables.getLast(router.areas()).octets()),
            Tlv.of(PROTOCOLS_SUPPORTED, number(IPV4_NLPID, 1)),
            Tlv.of(HOST_NAME, Arrays.copyOf(name, Math.min(name.length, MAX_VALUE))),
            Tlv.of(INTERFACE_ADDRESS, router.id().octets())));
        if (te) {
            tlvs.add(Tlv.of(TE_ROUTER_ID, router.id().octets()));
        }
        tlvs.addAll(packed(EXTENDED_IS_REACHABILITY, links.stream().map(link ->
            neighbour(link.isisNeighbourId(), link.spec().routing().metric(), te ? teSubTlvs(link) : new byte[0]))));
        if (te) {
            links.forEach(link -> tlvs.addAll(srlgs(link)));
        }
        tlvs.addAll(packed(EXTENDED_IP_REACHABILITY, Stream.concat(Stream.of(prefix(router.id(), Integer.SIZE, 0)),
            links.stream().filter(link -> link.address().isV4()).map(link ->
                prefix(link.subnet(), SimulatedAdjacency.PREFIX_LENGTH, link.spec().routing().metric())))));
        return tlvs;
    }

    static List<Tlv> ofPseudonode(final SimulatedAdjacency segment) {
        return packed(EXTENDED_IS_REACHABILITY,
            segment.attached().stream().map(end -> neighbour(end.router().isis().nodeId(0), 0, new byte[0])));
    }

    private static byte[] neighbour(final byte[] id, final long metric, final byte[] subTlvs) {
        return Bytes.concat(id, number(metric, 3), number(subTlvs.length, 1), subTlvs);
    }

    private static byte[] prefix(final Ip address, final int length, final long metric) {
        return Bytes.concat(number(metric, 4), number(length, 1), address.octets());
    }

    private static byte[] teSubTlvs(final SimulatedAdjacency adjacency) {
        final var link = adjacency.advertisement();
        final var bandwidth = link.bandwidth();
        return each(Stream.of(
            Tlv.of(3, number(link.attributes().groups(), 4)),
            Tlv.of(4, IgpEncoding.interfaceIds(link.ends())),
            Tlv.of(6, link.ends().local().octets()),
            Tlv.of(8, link.ends().remote().octets()),
            Tlv.of(9, bytesPerSecond(bandwidth.maximum())),
            Tlv.of(10, bytesPerSecond(bandwidth.reservable())),
            Tlv.of(11, each(bandwidth.unreserved(), IgpEncoding::bytesPerSecond)),
            Tlv.of(18, number(Math.min(link.attributes().metric(), MAX_TE_METRIC), 3)),
            Tlv.of(20, IgpEncoding.protection(link), number(0, 1)),
            Tlv.of(21, IgpEncoding.switchingCapability(link)),
            Tlv.of(33, IgpEncoding.delay(adjacency.spec()))).filter(tlv -> !tlv.hex().isEmpty()).toList(), Tlv::encode);
    }

    private static List<Tlv> srlgs(final SimulatedAdjacency link) {
        final var ends = link.advertisement().ends();
        final boolean numbered = ends.localId() == 0;
        final byte[] identity = numbered
            ? Bytes.concat(number(ends.local().number(), 4), number(ends.remote().number(), 4))
            : IgpEncoding.interfaceIds(ends);
        return Lists.partition(link.teLink().srlgs(), MAX_SRLGS).stream().map(srlgs ->
            Tlv.of(SRLG, link.isisNeighbourId(), number(numbered ? 1 : 0, 1), identity,
                each(srlgs, srlg -> number(srlg, 4)))).toList();
    }

    /** As few TLVs as hold the entries, in their order. */
    private static List<Tlv> packed(final int type, final Stream<byte[]> entries) {
        return split(entries.toList(), entry -> entry.length, MAX_VALUE).stream()
            .map(part -> Tlv.of(type, each(part, entry -> entry))).toList();
    }

    /** Cuts a list wherever the sizes of its items would add up to more than a limit. */
    static <T> List<List<T>> split(final List<T> items, final ToIntFunction<T> size, final int limit) {
        final var parts = new ArrayList<List<T>>();
        int room = 0;
        for (var item : items) {
            if (size.applyAsInt(item) > room) {
                parts.add(new ArrayList<>());
                room = limit;
            }
            Iterables.getLast(parts).add(item);
            room -= size.applyAsInt(item);
        }
        return parts;
    }
}
