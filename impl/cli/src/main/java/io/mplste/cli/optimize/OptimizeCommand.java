/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.collect.Lists;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.input.TimeParser;
import io.mplste.cli.network.NodeNameFormatter;
import io.mplste.cli.text.BandwidthFormat;
import io.mplste.cli.text.UtilizationFormat;
import java.time.Duration;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Optimize;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.Demand;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "optimize",
    description = "Find the routes that make the fullest link as empty as possible.",
    detailedDescription = "Nothing changes without --commit. Planned demands come from a CSV file: a matrix with "
        + "sources in its rows and destinations in its columns, or a list with the columns source, destination and "
        + "bandwidth.")
public final class OptimizeCommand extends MplsteCommand {
    private static final Duration MAX_TIME = Duration.ofMinutes(5);
    private static final int MAX_WAIT_SECONDS = 600;

    @Option(name = "--movable", description = "Which tunnels may move: all, routed (by the controller) or none. "
        + "The default is all, and with --commit routed.")
    @Completion(value = StringsCompleter.class, values = {"all", "routed", "none"})
    private String movable;

    @Option(name = "--load", description = "What makes a link full: reserved or measured.",
        valueToShowInHelp = "reserved")
    @Completion(value = StringsCompleter.class, values = {"reserved", "measured"})
    private String load;

    @Option(name = "--max-moves", description = "The most paths that may leave their routes.")
    private String maxMoves;

    @Option(name = "--target", description = "A fullest link that is good enough, as in 0.8 or, in quotes, '80%'.")
    private String target;

    @Option(name = "--time-limit", description = "How long to search, up to 5m.", valueToShowInHelp = "25s")
    private String timeLimit;

    @Option(name = "--commit", description = "Make the moves, all or none, and wait until they are made.")
    private boolean commit;

    @Option(name = "--plan-id", description = "With --commit, move only if the plan is still this earlier one.")
    private String planId;

    @Option(name = "--signalling-timeout", valueToShowInHelp = "90s",
        description = "With --commit, how long a path may take to come up on its new route, up to 10m.")
    private String signallingTimeout;

    @Option(name = "--step-interval", valueToShowInHelp = "0s",
        description = "With --commit, the pause between steps, up to 10m.")
    private String stepInterval;

    @Option(name = "--comment", description = "With --commit, a remark for the audit log.")
    private String comment;

    @Option(name = "--all", description = "Show every row of each table, and not just the first.")
    private boolean all;

    @Option(name = "--stdin", description = "Read the demands from standard input.")
    private boolean stdin;

    @Option(name = "--unit", description = "The unit of the file's plain numbers, as in Mbps.",
        valueToShowInHelp = "bit/s")
    @Completion(value = StringsCompleter.class, values = {"bps", "kbps", "Mbps", "Gbps"})
    private String unit;

    @Option(name = "--encoding", description = "The file's encoding, if it is not Unicode, as in windows-1252.")
    private String encoding;

    @Argument(name = "file", description = "A file of planned demands on the controller's host.")
    @Completion(FileCompleter.class)
    private String file;

    @Override
    protected void run() {
        final var request = new OptimizeInputBuilder()
            .setMovable(ArgumentParser.choice("--movable", movable, OptimizeInput.Movable.values()))
            .setLoad(ArgumentParser.choice("--load", load, OptimizeInput.Load.values()))
            .setMaxMoves(ArgumentParser.uint32("--max-moves", maxMoves))
            .setTargetUtilization(target == null ? null : UtilizationFormat.parse("--target", target))
            .setTimeLimit(timeLimit == null ? null : milliseconds())
            .setCommit(commit)
            .setSignallingTimeout(seconds("--signalling-timeout", signallingTimeout, 1))
            .setStepInterval(seconds("--step-interval", stepInterval, 0))
            .setPlanId(planId);
        ArgumentParser.checked("--comment", comment, request::setComment);
        final var demands = demands();
        // The sum shows a wrong unit at a glance, and "none" a forgotten --stdin
        note("Planned demands: " + (demands.isEmpty() ? "none."
            : demands.size() + ", with " + BandwidthFormat.formatSum(Lists.transform(demands, Demand::getBandwidth))
                + " in all."));
        final var output = call(Optimize.class, request.setDemand(BindingMap.ordered(demands)).build());
        show(() -> yang().output("optimize", output),
            () -> new OptimizeReport(printer(), output, new NodeNameFormatter(datastore().ted()), all).print());
    }

    private Uint32 milliseconds() {
        final var time = TimeParser.duration("--time-limit", timeLimit);
        if (time.isZero() || time.compareTo(MAX_TIME) > 0) {
            throw ArgumentParser.invalid("--time-limit", timeLimit, "must be from 1ms to 5m");
        }
        return Uint32.valueOf(time.toMillis());
    }

    private static Uint16 seconds(final String option, final String text, final int least) {
        if (text == null) {
            return null;
        }
        final var time = TimeParser.duration(option, text);
        if (time.getNano() != 0 || time.toSeconds() < least || time.toSeconds() > MAX_WAIT_SECONDS) {
            throw ArgumentParser.invalid(option, text, "must be whole seconds from " + least + "s to 10m");
        }
        return Uint16.valueOf(time.toSeconds());
    }

    /** Standard input is read only on request: ssh leaves it open, and most runs have no demands. */
    private List<Demand> demands() {
        if (stdin && file != null) {
            throw new CommandFailedException("Give either a file or --stdin.");
        } else if (stdin || file != null) {
            return DemandFileParser.parse(input().text(file, encoding), unit);
        } else if (unit != null || encoding != null) {
            throw new CommandFailedException("--unit and --encoding need a file of demands, or --stdin.");
        }
        return List.of();
    }
}
