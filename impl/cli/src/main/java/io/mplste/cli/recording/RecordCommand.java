/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.recording;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.command.OutputFile;
import io.mplste.cli.complete.DeviceCompleter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Session;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutputBuilder;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "record", description = "Record what a router serves, for a bug report. "
    + "The recording holds your network's names and addresses, but no secrets. ./demo FILE serves it again.")
public final class RecordCommand extends MplsteCommand {
    private static final DateTimeFormatter STAMP =
        DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

    @Reference
    private Session console;

    @Option(name = "--without", multiValued = true, description = "Leave out the tables of this MIB module.")
    private List<String> without = List.of();

    @Argument(name = "device", required = true, description = "The router.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Argument(index = 1, name = "file", description = "A new file on the controller's host. Without it, a terminal "
        + "gets one named after the router, and a script gets the recording on standard output.")
    private String file;

    @Override
    protected void run() {
        if (file == null && console.getTerminal() == null) {
            final var output = record();
            show(() -> yang().output("record", output), () -> output.getSnmprec().lines().forEach(printer()::line));
            return;
        }
        // The name is checked first, since a recording can take minutes
        final var path = OutputFile.named(console, file != null ? file
            : device.replaceAll("[^\\w-]+", "_") + "-" + STAMP.format(Instant.now()) + ".snmprec");
        final var output = record();
        path.write(output.getSnmprec());
        show(() -> yang().output("record", new RecordOutputBuilder(output).setSnmprec(null).build()), () -> {
            printer().line("Wrote " + output.getValueCount() + " values to " + path + " on the controller's host.");
            if (output.getFailedTable() != null) {
                printer().line("These tables could not be read: " + String.join(", ", output.getFailedTable()));
            }
            printer().line(output.getNotice());
        });
    }

    private RecordOutput record() {
        return call(Record.class, new RecordInputBuilder().setDevice(device)
            .setWithout(without.isEmpty() ? null : Set.copyOf(without)).build());
    }
}
