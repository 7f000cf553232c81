/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.path;

import com.google.common.base.Ascii;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.complete.InterfaceCompleter;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.network.NodeNameFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Trace;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutput;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "trace",
    description = "Tell which FTN rule takes a packet, and where it goes. No packet is sent.")
public final class TraceCommand extends MplsteCommand {
    private static final Map<String, String> PROTOCOLS =
        Map.of("icmp", "1", "tcp", "6", "udp", "17", "gre", "47", "esp", "50", "icmpv6", "58", "sctp", "132");

    @Option(name = "--source", description = "The source address.")
    private String source;

    @Option(name = "--protocol", description = "A number, or icmp, tcp, udp, gre, esp, icmpv6 or sctp.")
    @Completion(value = StringsCompleter.class, values = {"icmp", "tcp", "udp", "gre", "esp", "icmpv6", "sctp"})
    private String protocol;

    @Option(name = "--source-port", description = "The source port.")
    private String sourcePort;

    @Option(name = "--port", aliases = "--destination-port", description = "The destination port.")
    private String port;

    @Option(name = "--dscp", description = "The DiffServ code point.")
    private String dscp;

    @Option(name = "--exp", description = "The EXP bits.")
    private String exp;

    @Argument(index = 0, name = "device", required = true, description = "The router.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Argument(index = 1, name = "interface", required = true, description = "Where the packet arrives.")
    @Completion(InterfaceCompleter.class)
    private String ingress;

    @Argument(index = 2, name = "destination", required = true, description = "The destination address.")
    private String destination;

    @Override
    protected void run() {
        final var output = call(Trace.class, new TraceInputBuilder()
            .setDevice(ArgumentParser.node(device))
            .setInterface(ingress)
            .setSource(ArgumentParser.address("--source", source))
            .setDestination(ArgumentParser.address("The destination", destination))
            .setProtocol(protocol == null ? null : ArgumentParser.uint8("--protocol",
                PROTOCOLS.getOrDefault(Ascii.toLowerCase(protocol), protocol), 255))
            .setSourcePort(ArgumentParser.uint16("--source-port", sourcePort))
            .setDestinationPort(ArgumentParser.uint16("--port", port))
            .setDscp(ArgumentParser.uint8("--dscp", dscp, 63))
            .setExp(ArgumentParser.uint8("--exp", exp, 7))
            .build());
        show(() -> yang().output("trace", output), () -> print(output));
    }

    private void print(final TraceOutput output) {
        printer().table(List.of(output))
            .column("Outcome", TraceOutput::getOutcome)
            .column("Rule", trace -> trace.nonnullRule().getName())
            .column("Applied on", trace -> trace.nonnullRule().getInterface())
            .column("Into", trace -> trace.getTunnel() == null ? trace.getLsp() : trace.getTunnel())
            .column("State", TraceOutput::getOperStatus)
            .column(Boolean.TRUE.equals(output.getEstimated()) ? "Estimated route" : "Route",
                trace -> new NodeNameFormatter(datastore().ted()).route(trace.getRoute()))
            .printOr("No answer.");
        output.nonnullUndecidedRule().forEach(rule -> printer().line("The earlier rule "
            + Objects.requireNonNullElse(rule.getName(), rule.getIndex())
            + " compares a field that was not given, and might take the packet."));
        printer().warnIfStale(output.getStale());
    }
}
