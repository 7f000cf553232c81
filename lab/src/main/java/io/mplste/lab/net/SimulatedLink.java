/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.LinkSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A link of the topology, with the interfaces and cables that it is made of. */
public final class SimulatedLink {
    /** One member at one end: its TE link and its ports, the working one first. */
    public record Member(LinkSpec.Member spec, SimulatedInterface teLink, List<SimulatedInterface> ports) {
        public Member {
            ports = List.copyOf(ports);
        }
    }

    /** One router's end of a link. {@code top} is the bundle, or else the only member's TE link. */
    public record End(SimulatedLink link, SimulatedRouter router, Ip address, SimulatedInterface top,
            List<Member> members) {
        public End {
            members = List.copyOf(members);
        }

        /** The other end of a link; on a segment, the designated router's end. */
        public End peer() {
            return link.ends.get(link.spec.isMultiAccess() || link.ends.get(0).router != router ? 0 : 1);
        }

        /** OSPF's link ID: the neighbour's router ID, or the designated router's address. */
        public Ip linkId() {
            return link.spec.isMultiAccess() ? peer().address : peer().router.id();
        }

        public Ip remoteAddress() {
            return link.spec.isMultiAccess() ? Ip.NONE : peer().address;
        }
    }

    private static final long FIRST_SUBNET = 0x0A00_0000L;
    private static final int SUBNET_SIZE = 16;

    private final LinkSpec spec;
    private final long position;
    private final List<End> ends = new ArrayList<>();
    private final List<List<SimulatedCable>> cables = new ArrayList<>();

    SimulatedLink(final LinkSpec spec, final long position) {
        this.spec = spec;
        this.position = position;
    }

    public LinkSpec spec() {
        return spec;
    }

    /** Cuts or restores every cable. */
    public void setFailed(final boolean failed) {
        cables.forEach(ofMember -> ofMember.forEach(cable -> cable.setCut(failed)));
    }

    /** Cuts the working cable of a member, counted from 1. */
    public void failMember(final int member) {
        if (member < 1 || member > cables.size()) {
            throw new IllegalArgumentException(spec.name() + " has members 1 to " + cables.size());
        }
        cables.get(member - 1).get(0).setCut(true);
    }

    List<End> ends() {
        return ends;
    }

    End endOf(final SimulatedRouter router) {
        return ends.stream().filter(end -> end.router == router).findFirst().orElseThrow();
    }

    /** A number that no other end in the network has. */
    long numberOf(final SimulatedRouter router) {
        return position * SUBNET_SIZE + ends.indexOf(endOf(router)) + 1;
    }

    void build(final List<SimulatedRouter> routers) {
        for (var router : routers) {
            final boolean namedAfterEnds = routers.size() == 2 && spec.name().equals(String.join("-", spec.ends()));
            final var end = buildEnd(router, namedAfterEnds ? routers.get(1 - ends.size()).name() : spec.name());
            ends.add(end);
            router.attach(end);
        }
        for (int member = 0; member < spec.members().size(); member++) {
            final var ofMember = new ArrayList<SimulatedCable>();
            for (int port = 0; port < ends.get(0).members.get(member).ports.size(); port++) {
                ofMember.add(join(member, port));
            }
            cables.add(ofMember);
        }
    }

    private SimulatedCable join(final int member, final int port) {
        final var ports = ends.stream().map(end -> end.members.get(member).ports.get(port)).toList();
        final var cable = new SimulatedCable(this, ports);
        ports.forEach(each -> each.plugIn(cable));
        return cable;
    }

    private End buildEnd(final SimulatedRouter router, final String label) {
        final var top = router.add((spec.bundle() ? "bundle-" : "te-") + label, SimulatedInterface.Kind.TE_LINK, 0);
        final var members = new ArrayList<Member>();
        for (var member : spec.members()) {
            final var suffix = spec.bundle() ? label + "." + (members.size() + 1) : label;
            final var teLink = spec.bundle() ? router.add("te-" + suffix, SimulatedInterface.Kind.TE_LINK, 0) : top;
            final var kind = member.guarded() ? SimulatedInterface.Kind.OPTICAL : SimulatedInterface.Kind.ETHERNET;
            members.add(new Member(member, teLink, Stream.of("", "p").limit(member.guarded() ? 2 : 1)
                .map(role -> router.add("xe-" + suffix + role, kind, member.bandwidth())).toList()));
        }
        return new End(this, router,
            spec.unnumbered() ? Ip.NONE : Ip.v4(FIRST_SUBNET + position * SUBNET_SIZE + ends.size() + 1), top, members);
    }
}
