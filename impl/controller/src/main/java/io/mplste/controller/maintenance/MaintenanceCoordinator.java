/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.maintenance;

import io.mplste.common.datastore.OperationalStore;
import io.mplste.controller.schedule.StoredDetours;
import io.mplste.te.maintenance.MaintenancePlanner;
import io.mplste.te.maintenance.MaintenancePreview;
import io.mplste.te.maintenance.MaintenanceWindow;
import io.mplste.te.maintenance.ObservedNetwork;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.MaintenanceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowKey;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** The leader's work for maintenance windows, for one term. One thread calls it, and its calls block. */
final class MaintenanceCoordinator {
    static final InstanceIdentifier<Maintenance> STATUS = InstanceIdentifier.create(Maintenance.class);

    /** How long a preview may hold up the reply to a write, and the moves. */
    private static final Duration QUICK_PREVIEW = Duration.ofSeconds(1);
    private static final Duration FULL_PREVIEW = Duration.ofSeconds(20);
    /** Previews take at most about a tenth of one processor. */
    private static final int PREVIEW_REST = 10;

    private final MaintenanceStore store;
    private final Supplier<ObservedNetwork> networks;
    private final OperationalStore operational;
    private final Consumer<WindowAnnouncements.Announcement> events;
    private final MaintenancePlanner planner = new MaintenancePlanner();
    private List<MaintenanceWindow> previewed = List.of();
    private MaintenancePreview preview = MaintenancePreview.NONE;
    private long previewDue = System.nanoTime();
    private Optional<Maintenance> published = Optional.empty();

    MaintenanceCoordinator(final MaintenanceStore store, final Supplier<ObservedNetwork> networks,
            final OperationalStore operational, final Consumer<WindowAnnouncements.Announcement> events) {
        this.store = store;
        this.networks = networks;
        this.operational = operational;
        this.events = events;
    }

    /**
     * Plans a round, publishes the status, and stores the moves.
     *
     * @param onPublished is called once the status can be read
     * @param interrupted whether something is waiting that is more urgent than a preview
     * @return whether there is a window that is not over
     */
    boolean run(final Runnable onPublished, final BooleanSupplier interrupted) throws IOException {
        final var stored = store.read();
        final var windows = stored.windows();
        final var now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        if (stored.detours().equals(StoredDetours.NONE) && windows.stream().noneMatch(any -> now.isBefore(any.end()))) {
            publish(stored, new MaintenancePlanner.Plan(Map.of(), Map.of()), now);
            onPublished.run();
            return false;
        }
        final var network = networks.get();
        final var plan = planner.plan(network, windows, stored.detours().paths(), now);
        final boolean edited = !windows.equals(previewed);
        if (edited) {
            previewed = windows;
            preview = preview(network, plan, now, QUICK_PREVIEW, () -> false);
        }
        // Before the detours are stored, since the configuration takes no commit while a writer's reply waits
        publish(stored, plan, now);
        onPublished.run();

        final var announcements = new WindowAnnouncements(windows, stored.detours().windows(), plan, network.graph(),
            now);
        store.save(stored, new StoredDetours(announcements.progress, plan.detours()));
        announcements.events.forEach(events);

        // A long preview would hold up the next round of moves
        if (!plan.isMoving(now) && (edited ? !preview.isComplete() : System.nanoTime() - previewDue >= 0)) {
            final var full = preview(network, plan, now, FULL_PREVIEW, interrupted);
            if (interrupted.getAsBoolean()) {
                previewDue = System.nanoTime();
            } else {
                preview = full;
                publish(stored, plan, now);
            }
        }
        return true;
    }

    private MaintenancePreview preview(final ObservedNetwork network, final MaintenancePlanner.Plan plan,
            final Instant now, final Duration limit, final BooleanSupplier interrupted) {
        final long start = System.nanoTime();
        final var result = planner.preview(network, previewed, plan, now,
            () -> System.nanoTime() - start < limit.toNanos() && !interrupted.getAsBoolean());
        previewDue = System.nanoTime() + PREVIEW_REST * (System.nanoTime() - start);
        return result;
    }

    /** An entry has its status, and the leaves that the datastore insists on. */
    private void publish(final MaintenanceStore.Contents stored, final MaintenancePlanner.Plan plan,
            final Instant now) {
        final var tree = new MaintenanceBuilder().setWindow(stored.windows().stream().map(window -> {
            final var configured = stored.configured().orElseThrow().nonnullWindow().get(new WindowKey(window.name()));
            return new WindowBuilder().setName(window.name()).setStart(configured.getStart())
                .setEnd(configured.getEnd()).setStatus(preview.status(window, plan, now)).build();
        }).collect(BindingMap.toMap())).build();
        if (!published.equals(Optional.of(tree))) {
            (stored.windows().isEmpty() ? operational.delete(STATUS) : operational.put(STATUS, tree)).join();
            published = Optional.of(tree);
        }
    }
}
