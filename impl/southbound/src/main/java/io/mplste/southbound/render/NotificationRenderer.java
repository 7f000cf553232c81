/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.IntentItemId;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Notifications;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.NotificationsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.link.bundling.mib.rev261220.mibs.device.LINKBUNDLINGMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.te.std.mib.rev261220.mibs.device.MPLSTESTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.draft04.mib.rev261220.mibs.device.PWDRAFT04MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.std.mib.rev261220.mibs.device.PWSTDMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.TEMIB;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** The agent's notification switches, in every module that it serves. */
final class NotificationRenderer extends ItemRenderer<Notifications> {
    private static final List<Switch> SWITCHES = List.of(
        new Switch("tunnel", Notifications::getTunnel, NotificationsBuilder::setTunnel, List.of(
            new Scalars(TEMIB.class, List.of("teNotificationEnable")),
            new Scalars(MPLSTESTDMIB.class, List.of("mplsTunnelNotificationEnable")))),
        new Switch("pseudowire", Notifications::getPseudowire, NotificationsBuilder::setPseudowire, List.of(
            new Scalars(PWSTDMIB.class, List.of("pwUpDownNotifEnable", "pwDeletedNotifEnable")),
            new Scalars(PWDRAFT04MIB.class, List.of("pwVcUpDownNotifEnable", "pwVcDeletedNotifEnable")))),
        new Switch("bundle", Notifications::getBundle, NotificationsBuilder::setBundle, List.of(
            new Scalars(LINKBUNDLINGMIB.class, List.of("linkBundlingNotifEnable")))));

    private record Scalars(Class<? extends DataObject> module, List<String> objects) {
        /** The module's scalars, if the agent shows any of these among them. */
        Optional<MibRow> shown(final DeviceTables device) {
            return device.rows(device.table(module)).stream()
                .filter(row -> objects.stream().anyMatch(object -> row.value(object) != null)).findFirst();
        }
    }

    /** One leaf of the intent. Of the modules that have it, the first that the router serves is used. */
    private record Switch(String name, Function<Notifications, @Nullable Boolean> getter,
            BiConsumer<NotificationsBuilder, Boolean> setter, List<Scalars> modules) {
        Optional<Scalars> served(final DeviceTables device) {
            return modules.stream().filter(scalars -> scalars.shown(device).isPresent()).findFirst();
        }
    }

    NotificationRenderer() {
        super(ItemKind.Notifications, Notifications.class);
    }

    @Override
    public boolean isServed(final MibSnapshot snapshot) {
        return modules().anyMatch(snapshot::serves);
    }

    @Override
    public List<WritableTable> tables(final MibSchema schema) {
        return modules().map(schema::table).map(WritableTable::of).toList();
    }

    @Override
    public void render(final Notifications item, final DesiredRowsBuilder rows) throws RenderException {
        for (var each : SWITCHES) {
            final var enabled = each.getter.apply(item);
            final var served = each.served(rows.device());
            if (enabled != null && served.isPresent()) {
                final var row = served.orElseThrow().shown(rows.device()).orElseThrow();
                final var cells = MibRowBuilder.at(row);
                served.orElseThrow().objects.stream().filter(object -> row.value(object) != null)
                    .forEach(object -> cells.set(object, enabled));
                rows.borrow(cells.build());
            } else if (Boolean.TRUE.equals(enabled)) {
                throw new RenderException("The router's MIBs have no switch for " + each.name + " notifications");
            }
        }
    }

    @Override
    public Collection<String> names(final DeviceTables device) {
        return enabled(device).findAny().map(any -> List.of(IntentItemId.NOTIFICATIONS.name())).orElse(List.of());
    }

    @Override
    public Notifications adopt(final String name, final DesiredRowsBuilder rows) {
        final var item = new NotificationsBuilder();
        enabled(rows.device()).forEach(each -> each.setter.accept(item, true));
        return item.build();
    }

    private static Stream<Switch> enabled(final DeviceTables device) {
        return SWITCHES.stream().filter(each -> each.served(device).filter(scalars -> scalars.objects.stream()
            .map(scalars.shown(device).orElseThrow()::value).noneMatch(Boolean.FALSE::equals)).isPresent());
    }

    private static Stream<Class<? extends DataObject>> modules() {
        return SWITCHES.stream().flatMap(each -> each.modules.stream()).map(Scalars::module);
    }
}
