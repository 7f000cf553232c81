/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.ShellFutures;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.CredentialsCompleter;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Prefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Prefix;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.CancelDiscovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.CancelDiscoveryInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discover;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoveryReport;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.Router;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.Total;
import org.opendaylight.yangtools.yang.common.Uint32;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "discover",
    description = "Add the routers of the TED that answer, as monitor-only devices.",
    detailedDescription = "It contacts only addresses that the TED gives and that lie inside the prefixes. "
        + "Ctrl-C stops it, and the devices that were added stay.")
public final class DiscoverCommand extends MplsteCommand {
    @Option(name = "--prefix", multiValued = true,
        description = "A prefix inside which addresses may be contacted. Needed, and may be repeated.")
    private List<String> prefixes;

    @Option(name = "--credentials", multiValued = true,
        description = "The name of stored credentials. Needed, and may be repeated, in the order to try.")
    @Completion(CredentialsCompleter.class)
    private List<String> credentials;

    @Option(name = "--port", description = "The agents' UDP port.", valueToShowInHelp = "161")
    private String port;

    @Option(name = "--timeout", description = "Milliseconds to wait for a reply.", valueToShowInHelp = "2000")
    private String timeout;

    @Option(name = "--source-address", description = "The controller's address to send from.")
    private String sourceAddress;

    @Option(name = "--max-probe-rate", description = "The most probes in a second, up to 100.", valueToShowInHelp = "5")
    private String maxProbeRate;

    @Option(name = "--concurrency", description = "How many routers are tried at once, up to 64.",
        valueToShowInHelp = "16")
    private String concurrency;

    @Option(name = "--dry-run", description = "List what would be tried, and send nothing.")
    private boolean dryRun;

    @Option(name = "--cancel", description = "Stop the discovery that is running, whoever started it.")
    private boolean cancel;

    private String shownProgress = "";

    @Override
    protected void run() {
        if (cancel) {
            cancelRun();
            confirm("No discovery is running now.");
            return;
        }
        final var reply = start(Discover.class, request());
        awaitEnd(reply);
        final var output = resultOf(reply);
        show(() -> yang().output("discover", output), () -> print(output));
        if (!output.requireComplete()) {
            throw new CommandFailedException("Discovery is incomplete. " + output.getReason() + ".");
        }
    }

    private DiscoverInput request() {
        if (prefixes == null || credentials == null) {
            throw new CommandFailedException("Give at least one --prefix and one --credentials.");
        }
        final var input = new DiscoverInputBuilder().setCredentials(credentials.stream().distinct().toList())
            .setPrefix(ArgumentParser.all(prefixes, DiscoverCommand::prefix))
            .setSourceAddress(ArgumentParser.address("--source-address", sourceAddress)).setDryRun(dryRun);
        ArgumentParser.checked("--port", port, text -> input.setPort(ArgumentParser.uint16("--port", text)));
        setNumber("--timeout", timeout, input::setTimeout);
        setNumber("--max-probe-rate", maxProbeRate, input::setMaxProbeRate);
        setNumber("--concurrency", concurrency, input::setConcurrency);
        return input.build();
    }

    private static void setNumber(final String option, final String value,
            final Function<Uint32, DiscoverInputBuilder> setter) {
        ArgumentParser.checked(option, value, text -> setter.apply(ArgumentParser.uint32(option, text)));
    }

    private static IpPrefix prefix(final String text) {
        try {
            return text.contains(":") ? new IpPrefix(new Ipv6Prefix(text)) : new IpPrefix(new Ipv4Prefix(text));
        } catch (IllegalArgumentException e) {
            throw new CommandFailedException(
                ArgumentParser.invalid("--prefix", text, "is not a prefix such as 192.0.2.0/24").getMessage(), e);
        }
    }

    /** Shows the progress until the reply is there. Ctrl-C stops the run, whose reply then lists what it did. */
    private void awaitEnd(final Future<?> reply) {
        try {
            while (!ShellFutures.endsWithin(reply, Duration.ofSeconds(1))) {
                datastore().discovery().filter(status -> !dryRun && status.requireRunning())
                    .ifPresent(this::showProgress);
            }
        } catch (CommandFailedException e) {
            if (!Thread.interrupted()) {
                throw e;
            }
            cancelRun();
        }
    }

    private void cancelRun() {
        call(CancelDiscovery.class, new CancelDiscoveryInputBuilder().build());
    }

    private void showProgress(final Discovery status) {
        final var line = "Round " + status.getRounds() + ": " + totals(status);
        if (!line.equals(shownProgress)) {
            shownProgress = line;
            note(line);
        }
    }

    private void print(final DiscoverOutput output) {
        printer().<Router>table(CellFormat.sorted(output.nonnullRouter(),
                router -> router.requireOutcome().getName() + " " + router.getNode()))
            .column("Node", Router::getNode)
            .column("Name", Router::getName)
            .column("Outcome", Router::getOutcome)
            .column("Device", Router::getDevice)
            .column("Address", router -> router.getHost() == null ? router.getAddress() : router.getHost())
            .column("Credentials", Router::getCredentials)
            .column("Reason", Router::getReason)
            .printOr("The TED has no routers. Add one with mplste:add-device, and poll it.");
        if (!output.nonnullRouter().isEmpty()) {
            printer().line((dryRun ? "Dry run, nothing was sent: " : "") + totals(output));
        }
    }

    private static String totals(final DiscoveryReport report) {
        return CellFormat.text(CellFormat.sorted(report.nonnullTotal(), Total::getOutcome).stream()
            .map(total -> total.getRouters() + " " + total.getOutcome().getName()).toList())
            + "; " + CellFormat.count(report.requireProbes(), "probe") + ".";
    }
}
