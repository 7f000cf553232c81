/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.Events;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event.Subject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "events", description = "List the latest events, oldest first.")
public final class EventsCommand extends MplsteCommand {
    @Option(name = "--last", description = "How many to show. The controller keeps 1000.")
    private String last = "20";

    @Option(name = "--subject",
        description = "tunnel, pseudowire, bundle, ted-link, ted-node, device, drift or maintenance.")
    @Completion(value = StringsCompleter.class,
        values = {"tunnel", "pseudowire", "bundle", "ted-link", "ted-node", "device", "drift", "maintenance"})
    private String subject;

    @Argument(name = "device", description = "Only this router's.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Override
    protected void run() {
        final var count = (int) ArgumentParser.number("--last", last, Integer.MAX_VALUE);
        final var kind = ArgumentParser.choice("--subject", subject, Subject.values());
        final var matching = CellFormat.sorted(datastore().events().nonnullEvent(), Event::getSequence).stream()
            .filter(event -> device == null || device.equals(event.getDevice()))
            .filter(event -> kind == null || kind == event.getSubject())
            .toList();
        // A device that was removed still has its events; any other unknown name is a mistake
        if (device != null && matching.isEmpty()) {
            datastore().device(device);
        }
        final var events = matching.subList(Math.max(0, matching.size() - count), matching.size());
        show(() -> yang().tree(Events.class, new EventsBuilder().setEvent(BindingMap.ordered(events)).build()),
            () -> printer().table(events)
                .column("Time", Event::getTime)
                .column("Device", Event::getDevice)
                .column("Subject", Event::getSubject)
                .column("Name", Event::getName)
                .column("Change", Event::getChange)
                .column("Detail", Event::getDetail)
                .printOr("No events."));
    }
}
