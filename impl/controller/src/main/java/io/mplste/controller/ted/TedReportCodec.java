/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.cluster.MessageCodec;
import io.mplste.spi.AreaTed;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.LsaVersion;
import io.mplste.spi.TeAdvertisement;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataInput;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataOutput;

/** Serializes a {@link TedReport} for the cluster's leader. An optional value is written as a list of at most one. */
final class TedReportCodec {
    private static final InstanceIdentifier<Ted> TED = InstanceIdentifier.create(Ted.class);

    private final BindingNormalizedNodeSerializer serializer;

    private TedReportCodec(final BindingNormalizedNodeSerializer serializer) {
        this.serializer = serializer;
    }

    static MessageCodec<TedReport> of(final BindingNormalizedNodeSerializer serializer) {
        final var codec = new TedReportCodec(serializer);
        return MessageCodec.of(codec::writeReport, codec::readReport);
    }

    private void writeReport(final NormalizedNodeDataOutput out, final TedReport report) throws IOException {
        out.writeUTF(report.device());
        writeList(out, Stream.ofNullable(report.identity().routerId()).toList(), NormalizedNodeDataOutput::writeUTF);
        out.writeBoolean(report.identity().configured());
        writeList(out, report.identity().tunnelEnds(), NormalizedNodeDataOutput::writeUTF);
        writeList(out, Stream.ofNullable(report.identity().systemId()).toList(), NormalizedNodeDataOutput::writeUTF);
        out.writeUTF(report.outcome().name());
        writeList(out, report.ted().areas(), this::writeArea);
    }

    private TedReport readReport(final NormalizedNodeDataInput in) throws IOException {
        return new TedReport(in.readUTF(),
            new DeviceIdentity(Iterables.getFirst(readList(in, NormalizedNodeDataInput::readUTF), null),
                in.readBoolean(), readList(in, NormalizedNodeDataInput::readUTF),
                Iterables.getFirst(readList(in, NormalizedNodeDataInput::readUTF), null)),
            TedReport.Outcome.valueOf(in.readUTF()), new DeviceTed(readList(in, this::readArea)));
    }

    private void writeArea(final NormalizedNodeDataOutput out, final AreaTed area) throws IOException {
        out.writeUTF(area.area());
        writeList(out, area.routers(), NormalizedNodeDataOutput::writeUTF);
        writeList(out, area.borderRouters(), NormalizedNodeDataOutput::writeUTF);
        writeList(out, area.advertisements().values(), this::writeAdvertisement);
    }

    private AreaTed readArea(final NormalizedNodeDataInput in) throws IOException {
        return new AreaTed(in.readUTF(), ImmutableSet.copyOf(readList(in, NormalizedNodeDataInput::readUTF)),
            ImmutableSet.copyOf(readList(in, NormalizedNodeDataInput::readUTF)),
            Maps.uniqueIndex(readList(in, this::readAdvertisement), TeAdvertisement::id));
    }

    private void writeAdvertisement(final NormalizedNodeDataOutput out, final TeAdvertisement lsa) throws IOException {
        out.writeUTF(lsa.id().area());
        out.writeUTF(lsa.id().router());
        out.writeUTF(lsa.id().linkStateId());
        writeList(out, Stream.ofNullable(lsa.version()).toList(), (unused, version) -> {
            out.writeInt(version.sequence());
            out.writeInt(version.checksum());
            out.writeBoolean(version.maxAge());
        });
        writeList(out, Stream.ofNullable(lsa.routerAddress()).toList(),
            (unused, address) -> out.writeUTF(address.stringValue()));
        writeList(out, lsa.links(), (unused, link) -> out.writeNormalizedNode(
            serializer.toNormalizedDataObject(TED.child(Link.class, link.key()), link).node()));
        out.writeBoolean(lsa.partial());
        writeList(out, lsa.nodes(), (unused, node) -> out.writeNormalizedNode(
            serializer.toNormalizedDataObject(TED.child(Node.class, node.key()), node).node()));
    }

    private TeAdvertisement readAdvertisement(final NormalizedNodeDataInput in) throws IOException {
        return new TeAdvertisement(new TeAdvertisement.Id(in.readUTF(), in.readUTF(), in.readUTF()),
            Iterables.getFirst(
                readList(in, unused -> new LsaVersion(in.readInt(), in.readInt(), in.readBoolean())), null),
            Iterables.getFirst(readList(in, unused -> IetfInetUtil.ipAddressFor(in.readUTF())), null),
            readList(in, unused -> readEntry(in, Link.QNAME, Link.class)), in.readBoolean(),
            readList(in, unused -> readEntry(in, Node.QNAME, Node.class)));
    }

    private <T> T readEntry(final NormalizedNodeDataInput in, final QName list, final Class<T> type)
            throws IOException {
        final var node = in.readNormalizedNode();
        final var path = YangInstanceIdentifier.of(Ted.QNAME, list).node(node.name());
        return type.cast(requireNonNull(serializer.fromNormalizedNode(path, node)).getValue());
    }

    private static <T> void writeList(final NormalizedNodeDataOutput out, final Collection<T> items,
            final MessageCodec.Writer<T> writer) throws IOException {
        out.writeInt(items.size());
        for (var item : items) {
            writer.write(out, item);
        }
    }

    private static <T> ImmutableList<T> readList(final NormalizedNodeDataInput in, final MessageCodec.Reader<T> reader)
            throws IOException {
        final var items = ImmutableList.<T>builder();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read(in));
        }
        return items.build();
    }
}
