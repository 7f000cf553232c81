/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.path;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.text.CellFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Audit;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "audit",
    description = "Look for configuration that is unlikely to do what was meant. Fails if any is found.")
public final class AuditCommand extends MplsteCommand {
    @Argument(name = "device", description = "Only this router and its links.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Override
    protected void run() {
        final var output = call(Audit.class, new AuditInputBuilder().setDevice(device).build());
        final var findings = output.nonnullFinding();
        show(() -> yang().output("audit", output), () -> {
            printer().table(findings)
                .column("Kind", Finding::getKind)
                .column("Device", Finding::getDevice)
                .column("Subject", Finding::getSubject)
                .column("Finding", Finding::getMessage)
                .printOr("Nothing was found.");
            printer().warnIfStale(output.getStale());
        });
        if (!findings.isEmpty()) {
            throw new CommandFailedException(CellFormat.count(findings.size(), "finding") + ".");
        }
    }
}
