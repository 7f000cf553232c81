/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedInterface;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.PseudowireSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the draft and the RFC pseudowire MIBs share: the pseudowire table, its states and its notifications. */
abstract sealed class PwMib extends SimulatedMib permits DraftPwMib, RfcPwMib {
    static final int TE = 0;
    static final int NON_TE = 1;
    static final int LABEL_ONLY = 2;

    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final int MPLS = 1;
    private static final int SIGNALLED_BY_ID = 2;
    private static final int FIRST_LABEL = 500_000;

    private record State(int status, long created, long since) {
    }

    final MplsTeMib tunnels;
    final String prefix = form.pick("pwVc", "pw");
    final String pseudowires = prefix + "Table";
    final String bindings = prefix + "MplsTable";
    final String bindingType = prefix + "MplsMplsType";

    private final Map<Long, State> states = new HashMap<>();

    PwMib(final AgentMibs mibs, final MplsTeMib tunnels) {
        super(mibs);
        this.tunnels = tunnels;
    }

    /** Writes a start-up pseudowire's outer tunnels, into its binding row or beside it. */
    abstract void bind(PseudowireSpec spec, AgentRow binding);

    /** Whether one of the TE tunnels that a pseudowire is bound to is up. */
    abstract boolean hasTunnelUp(AgentRow binding);

    /** The interfaces that carry a pseudowire with the PW label only. */
    abstract Stream<Long> ports(AgentRow binding);

    @Override
    List<String> writable() {
        return List.of(pseudowires, bindings, prefix + "UpDownNotifEnable", prefix + "DeletedNotifEnable",
            prefix + "NotifRate");
    }

    @Override
    List<String> required() {
        return List.of(prefix + "Type", prefix + "Owner", prefix + "PsnType", prefix + "PeerAddr");
    }

    @Override
    void install() {
        scalar(prefix + "IndexNext", mibs.freeIndex(pseudowires, 1, index -> false)::read);
        notificationSwitch(prefix + "UpDownNotifEnable");
        notificationSwitch(prefix + "DeletedNotifEnable");
        config.add(row(prefix + "NotifRate", 0).configured());
        for (var spec : router.spec().services().pseudowires()) {
            config.add(row(pseudowires, spec.index()).put(prefix + "Name", spec.name()).put(prefix + "ID", spec.id())
                .put(prefix + "Type", spec.type()).put(prefix + "Owner", SIGNALLED_BY_ID).put(prefix + "PsnType", MPLS)
                .put(prefix + "PeerAddrType", spec.peer().type()).put(prefix + "PeerAddr", spec.peer().octets())
                .put(form.pick("pwVcInboundVcLabel", "pwInboundLabel"), FIRST_LABEL + spec.index())
                .put(form.pick("pwVcOutboundVcLabel", "pwOutboundLabel"), FIRST_LABEL + spec.id() % FIRST_LABEL)
                .configured());
            final var binding = newBinding(spec.index());
            if (!spec.tunnels().isEmpty()) {
                binding.put(bindingType, spec.lsp().isPresent() ? SmiEncoding.bits(TE, NON_TE) : SmiEncoding.bits(TE));
            }
            spec.port().ifPresent(port -> binding.put(bindingType, SmiEncoding.bits(LABEL_ONLY)));
            bind(spec, binding);
            config.add(binding);
        }
    }

    private AgentRow newBinding(final long index) {
        return row(bindings, index).put(bindingType, SmiEncoding.bits(NON_TE))
            .put(prefix + "MplsLocalLdpID", ldpId(router.id()))
            .put(form.pick("pwVcMplsLocalLdpEntityID", "pwMplsLocalLdpEntityIndex"), 1).configured();
    }

    private static byte[] ldpId(final Ip address) {
        return Arrays.copyOf(SmiEncoding.ofInt(address.number()), 6);
    }

    static boolean has(final AgentRow binding, final String column, final int bit) {
        return SmiEncoding.hasBit(binding.octets(column), bit);
    }

    @Override
    void cascade(final AgentTransaction transaction) {
        transaction.destroyed(pseudowires)
            .forEach(gone -> config.find(bindings, gone.index()).ifPresent(transaction::remove));
        // The router makes a binding row for every pseudowire over MPLS, and again if a reboot lost it
        transaction.changes(pseudowires, bindings).stream()
            .flatMap(change -> config.find(pseudowires, change.index()).stream())
            .filter(row -> row.get(prefix + "PsnType") != null && row.number(prefix + "PsnType") == MPLS
                && config.find(bindings, row.index()).isEmpty())
            .forEach(row -> transaction.put(newBinding(row.arc(0))));
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        for (var change : transaction.writes(pseudowires)) {
            checkAddress(change, prefix + "PeerAddrType", prefix + "PeerAddr");
        }
        for (var change : transaction.writes(bindings)) {
            final var row = change.row();
            change.require(!has(row, bindingType, LABEL_ONLY)
                || !has(row, bindingType, TE) && !has(row, bindingType, NON_TE),
                bindingType, "the PW label alone cannot be combined with an outer tunnel");
        }
    }

    @Override
    void boot() {
        states.clear();
    }

    @Override
    void commit(final AgentTransaction transaction) {
        for (var gone : transaction.destroyed(pseudowires)) {
            states.remove(gone.arc(0));
            if (isOn(prefix + "DeletedNotifEnable")) {
                mibs.send(prefix + "Deleted", gone, prefix + "Type", prefix + "ID", prefix + "PeerAddrType",
                    prefix + "PeerAddr");
            }
        }
        onNetworkChange();
    }

    @Override
    void onNetworkChange() {
        for (var row : config.of(pseudowires)) {
            final int status = operStatus(row);
            final var before = states.get(row.arc(0));
            if (before == null || before.status != status) {
                final long now = router.upTime();
                states.put(row.arc(0), new State(status, before == null ? now : before.created, now));
                if ((before != null && before.status == UP) != (status == UP) && isOn(prefix + "UpDownNotifEnable")) {
                    // The first and the last pseudowire of a range
                    final var column = prefix + "OperStatus";
                    mibs.send(prefix + (status == UP ? "Up" : "Down"), row.copy().put(column, status), column, column);
                }
            }
        }
    }

    private int operStatus(final AgentRow pseudowire) {
        if (!pseudowire.isActive() || pseudowire.number(prefix + "AdminStatus") != UP) {
            return DOWN;
        }
        final boolean carried = config.find(bindings, pseudowire.index()).filter(binding ->
            has(binding, bindingType, NON_TE) || has(binding, bindingType, TE) && hasTunnelUp(binding)
                || has(binding, bindingType, LABEL_ONLY)
                    && ports(binding).anyMatch(port -> router.at(port).filter(SimulatedInterface::isUp).isPresent()))
            .isPresent();
        // lowerLayerDown has another number in each form
        return carried ? UP : form.pick(7, 6);
    }

    @Override
    void derive(final AgentRowStore rows) {
        for (var row : config.of(pseudowires)) {
            final var state = states.getOrDefault(row.arc(0), new State(DOWN, 0, 0));
            rows.add(row.copy().put(prefix + "OperStatus", state.status).put(prefix + "CreateTime", state.created)
                .put(prefix + "LastChange", state.since)
                .live(prefix + "UpTime", () -> state.status == UP ? router.upTime() - state.since : 0)
                .fill(column -> !column.writable()));
            config.find(bindings, row.index()).ifPresent(binding -> rows.add(binding.copy()
                .put(prefix + "MplsPeerLdpID", ldpId(Ip.of(row.octets(prefix + "PeerAddr"))))));
        }
    }
}
