/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.maintenance;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.ShellFutures;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.input.TimeParser;
import io.mplste.cli.path.NetworkPartsCommand;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.window.MemberBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "add-maintenance",
    description = "Add a maintenance window, and show what it will move and what it cannot.",
    detailedDescription = "--link, --node, --srlg and --member may be repeated. A time has a zone, as in "
        + "2027-01-09T01:00Z, or counts from now, as in +2h. Without --start, tunnels begin to move at once.")
public final class AddMaintenanceCommand extends NetworkPartsCommand {
    private static final Duration STATUS_PAUSE = Duration.ofMillis(200);
    private static final int STATUS_READS = 150;

    @Option(name = "--start", description = "When tunnels begin to move off.")
    private String start = "now";

    @Option(name = "--end", description = "When they begin to return.")
    private String end;

    @Option(name = "--duration", description = "How long the window lasts, as in 1h30m, in place of --end.")
    private String duration;

    @Option(name = "--description", description = "What the work is.")
    private String description;

    @Argument(name = "window", required = true, description = "A name for the window.")
    private String name;

    @Override
    protected void run() {
        final var request = request();
        // The status lags behind, and that of a window just removed must not pass for this one's
        awaitBriefly(() -> !datastore().hasStatus(request.key())
            || datastore().windows().stream().map(Window::getName).anyMatch(name::equals));
        datastore().add(request);
        awaitBriefly(() -> datastore().hasStatus(request.key()));
        final var window = datastore().window(name);
        show(() -> WindowTables.json(yang(), List.of(window)), () -> WindowTables.print(printer(), window));
    }

    private Window request() {
        if (namesNothing()) {
            throw new CommandFailedException("Give at least one --link, --node, --srlg or --member.");
        } else if (end == null == (duration == null)) {
            throw new CommandFailedException("Give either --end or --duration.");
        }
        final var now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        final var from = TimeParser.time("--start", start, now);
        final var until = end == null ? from.plus(TimeParser.duration("--duration", duration))
            : TimeParser.time("--end", end, now);
        if (!until.isAfter(from) || !until.isAfter(now)) {
            throw new CommandFailedException("The window would end at " + until + ", which is "
                + (until.isAfter(from) ? "in the past." : "not after its start at " + from + "."));
        }
        final var parts = parts();
        final var window = new WindowBuilder()
            .setStart(ArgumentParser.checked("The start", from.toString(), DateAndTime::new))
            .setEnd(ArgumentParser.checked("The end", until.toString(), DateAndTime::new))
            .setLink(parts.getLink()).setNode(parts.getNode()).setSrlg(parts.getSrlg())
            .setMember(parts.nonnullMember().values().stream().map(member -> new MemberBuilder(member).build())
                .collect(BindingMap.toOrderedMap()));
        ArgumentParser.checked("The name", name, window::setName);
        ArgumentParser.checked("--description", description, window::setDescription);
        return window.build();
    }

    private static void awaitBriefly(final BooleanSupplier condition) {
        for (int reads = 0; reads < STATUS_READS && !condition.getAsBoolean(); reads++) {
            ShellFutures.pause(STATUS_PAUSE);
        }
    }
}
