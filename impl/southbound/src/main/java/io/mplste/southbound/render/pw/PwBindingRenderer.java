/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.pw;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.render.lookup.ExistingItemLookup;
import io.mplste.southbound.render.lookup.LspRowLookup;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.IntentItemId;
import io.mplste.te.address.IpAddresses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBindingBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.pw.binding.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.pw.binding.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ExpMode;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** What the two forms of a binding share: the settings in the row that the agent makes for each pseudowire. */
abstract class PwBindingRenderer extends ItemRenderer<PwBinding> {
    private static final int LDP_ID_LENGTH = 6;

    private final PwMibForm form;

    PwBindingRenderer(final PwMibForm form) {
        super(ItemKind.PwBinding, PwBinding.class);
        this.form = form;
    }

    /** The tables that hold a pseudowire's transport: the tunnel, LSP or interface that carries it. */
    abstract List<WritableTable> transportTables(MibSchema schema);

    /** Declares the transport of the pseudowire, for a binding that names one. */
    abstract void renderTransport(PwBinding binding, MibRow pseudowire, List<MibRow> tunnels, DesiredRowsBuilder rows)
        throws RenderException;

    /** In an adoption, gives the values that the transport cells get once the binding is removed. */
    abstract void adoptTransport(long pwIndex, DesiredRowsBuilder rows);

    @Override
    public final boolean isServed(final MibSnapshot snapshot) {
        return form.isServed(snapshot);
    }

    @Override
    public final List<WritableTable> tables(final MibSchema schema) {
        return ImmutableList.<WritableTable>builder().add(WritableTable.of(form.mpls(schema, "")))
            .addAll(transportTables(schema)).build();
    }

    @Override
    public final List<MibTable> reads(final MibSchema schema) {
        return List.of(form.pseudowires(schema), form.mpls(schema, "Outbound"), TunnelRowLookup.table(schema));
    }

    @Override
    public final void render(final PwBinding binding, final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        final var name = binding.getPseudowire().getValue();
        final var planned = rows.publishedBy(new IntentItemId(ItemKind.Pseudowire, name));
        final var pseudowire = planned.isPresent() ? planned.orElseThrow() : PwRowLookup.of(form, device).named(name);
        final var tunnels = tunnels(binding, rows);
        final var types = mplsTypes(binding, !tunnels.isEmpty());
        final var settings = setMplsColumns(binding, MibRowBuilder.of(form.mpls(device.schema(), ""),
            form.indexOf(pseudowire)));
        rows.borrow(settings.set(form.object("MplsMplsType"), types.isEmpty() ? null : types).build(), pseudowire);
        if (!types.isEmpty()) {
            renderTransport(binding, pseudowire, tunnels, rows);
        }
    }

    @Override
    public final Collection<String> names(final DeviceTables device) {
        return Multimaps.filterValues(ExistingItemLookup.of(device).pseudowires(), pseudowire ->
            !pseudowire.nonnullOuter().isEmpty()).keySet();
    }

    @Override
    public final PwBinding adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var device = rows.device();
        final var found = ExistingItemLookup.of(device).pseudowire(name);
        final var binding = new PwBindingBuilder().setPseudowire(new ItemName(name)).setExpMode(found.getExpMode())
            .setExp(found.getExp()).setTtl(found.getTtl())
            .setLdpId(found.getLdpId() != null && found.getLdpId().endsWith(":0") ? found.getLdpId() : null);
        final var names = new ArrayList<ItemName>();
        final var ids = new ArrayList<TunnelId>();
        for (var outer : found.nonnullOuter()) {
            if (outer.getTunnelId() != null) {
                // RFC 5602 reports the instance in use, and is bound to the tunnel as a whole
                final var id = new TunnelIdBuilder(outer.getTunnelId())
                    .setInstance(form == PwMibForm.RFC ? Uint32.ZERO : outer.getTunnelId().getInstance()).build();
                TunnelRowLookup.of(device).nameOf(id).map(ItemName::new).ifPresentOrElse(names::add, () -> ids.add(id));
            } else if (outer.getLsp() != null && !LspRowLookup.isSignalled(outer.getLsp(), device)) {
                binding.setLsp(new ItemName(outer.getLsp()));
            } else if (outer.getInterface() != null) {
                binding.setInterface(new ItemName(outer.getInterface()));
            }
        }
        if (binding.getLsp() == null && found.getTransport() != null
            && found.getTransport().contains(PseudowireState.Transport.NonTe)) {
            binding.setNonTe(true);
        }
        final long index = found.getIndex().toJava();
        rows.adopt("", MibRowBuilder.of(form.mpls(device.schema(), ""), index)
            .set(form.object("MplsMplsType"), Set.of("mplsNonTe")).build());
        adoptTransport(index, rows);
        return binding.setTunnel(names.isEmpty() ? null : names).setTunnelId(Maps.uniqueIndex(ids, TunnelId::key))
            .build();
    }

    /** The row of the pseudowire with this index. */
    final RowId pseudowire(final DeviceTables device, final long index) {
        return RowId.withFirstIndex(form.pseudowires(device.schema()), index);
    }

    /** The pseudowire's row, and the rows that the tunnel with these indexes requires. */
    final List<RowId> pseudowireAndTunnel(final DeviceTables device, final long pwIndex, final long tunnel,
            final long instance, final byte[] local, final byte[] peer) {
        final var used = Lists.newArrayList(pseudowire(device, pwIndex));
        if (local.length == IpAddresses.IPV4_LENGTH && peer.length == local.length && !IpAddresses.isZero(peer)) {
            used.addAll(TunnelRowLookup.of(device).requiredRows(new TunnelIdBuilder().setIndex(Uint32.valueOf(tunnel))
                .setInstance(Uint32.valueOf(instance)).setIngress(IpAddresses.ipv4(local))
                .setEgress(IpAddresses.ipv4(peer)).build()));
        }
        return used;
    }

    private static List<MibRow> tunnels(final PwBinding binding, final DesiredRowsBuilder rows) throws RenderException {
        final var tunnels = new ArrayList<MibRow>();
        for (var name : requireNonNullElse(binding.getTunnel(), List.<ItemName>of())) {
            tunnels.add(TunnelRowLookup.of(rows.device()).named(name.getValue(), rows));
        }
        for (var id : binding.nonnullTunnelId().values()) {
            tunnels.add(TunnelRowLookup.of(rows.device()).withIndexes(id));
        }
        return tunnels;
    }

    private Set<String> mplsTypes(final PwBinding binding, final boolean hasTunnels) throws RenderException {
        final var types = new HashSet<String>();
        if (hasTunnels) {
            types.add("mplsTe");
        }
        if (binding.getLsp() != null || Boolean.TRUE.equals(binding.getNonTe())) {
            types.add("mplsNonTe");
        }
        if (binding.getInterface() != null) {
            if (!types.isEmpty()) {
                throw new RenderException("'interface' cannot be combined with an outer tunnel or LSP");
            }
            types.add(form == PwMibForm.RFC ? "pwOnly" : "vcOnly");
        }
        return Set.copyOf(types);
    }

    private MibRowBuilder setMplsColumns(final PwBinding binding, final MibRowBuilder cells) {
        final var mode = binding.getExpMode() == null && binding.getExp() != null ? ExpMode.Specified
            : binding.getExpMode();
        if (mode != null) {
            final var column = form.object("MplsExpBitsMode");
            cells.set(column, cells.build().table().object(column).labels().get(mode.getIntValue()))
                .set(form.object("MplsExpBits"), mode == ExpMode.Specified ? binding.getExp() : Uint8.ZERO);
        }
        final var ldpId = binding.getLdpId();
        if (ldpId != null) {
            cells.set(form.object("MplsLocalLdpID"), Arrays.copyOf(
                IpAddresses.octets(new Ipv4Address(ldpId.substring(0, ldpId.indexOf(':')))), LDP_ID_LENGTH));
        }
        return cells.set(form.object("MplsTtl"), binding.getTtl());
    }
}
