/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Apply;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Device;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "apply",
    description = "Apply a change of intent from a JSON file to its routers, all or nothing.",
    detailedDescription = "The file holds the input of the apply RPC, or intent as RESTCONF takes or gives it. "
        + "Bandwidths may be written as 10G or 250M.")
public final class ApplyCommand extends MplsteCommand {
    @Option(name = "--dry-run", description = "Show the effect and the SETs, and neither send nor store anything.")
    private boolean dryRun;

    @Option(name = "--comment", description = "A remark for the audit log.")
    private String comment;

    @Option(name = "--encoding", description = "The file's encoding, if it is not Unicode, as in windows-1252.")
    private String encoding;

    @Argument(name = "file", description = "A file on the controller's host. Without one, standard input.")
    @Completion(FileCompleter.class)
    private String file;

    @Override
    protected void run() {
        final var request = new ApplyInputBuilder(ChangeFileParser.parse(input().text(file, encoding), yang()));
        final var dry = dryRun || Boolean.TRUE.equals(request.getDryRun());
        ArgumentParser.checked("--comment", comment, request::setComment);
        final var output = call(Apply.class, request.setDryRun(dry).build());
        show(() -> yang().output("apply", output), () -> {
            printer().line(dry ? "Dry run: nothing was sent or stored." : "Applied.");
            EffectTables.print(printer(), output.nonnullEffect());
            output.nonnullDevice().forEach(device -> print(device, dry));
        });
    }

    private void print(final Device device, final boolean withSets) {
        final var sets = device.nonnullSet();
        printer().line(device.getName() + ": " + (sets.isEmpty() ? "nothing to write."
            : CellFormat.count(sets.size(), "object") + " in "
                + CellFormat.count(sets.stream().map(set -> set.getRequest()).distinct().count(), "SET") + "."));
        if (withSets) {
            printer().table(sets)
                .number("SET", set -> set.getRequest())
                .column("Object", set -> set.getObject())
                .column("OID", set -> set.getOid())
                .column("Type", set -> set.getType())
                .column("Value", set ->
                    set.getValue() + (Boolean.TRUE.equals(set.getProvisional()) ? " (provisional)" : ""))
                .append();
        }
    }
}
