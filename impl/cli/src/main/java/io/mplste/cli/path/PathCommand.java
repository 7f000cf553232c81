/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.path;

import com.google.common.collect.ImmutableSet;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.AdminGroupCompleter;
import io.mplste.cli.complete.TedLinkCompleter;
import io.mplste.cli.complete.TedNodeCompleter;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.network.NodeNameFormatter;
import io.mplste.cli.text.BandwidthFormat;
import io.mplste.cli.text.DelayFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.compute.path.output.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "path",
    description = "Compute the cheapest path, several, or a diverse pair. Fails if there is none.")
public final class PathCommand extends MplsteCommand {
    private static final Pattern MASK = Pattern.compile("\\d+|0[xX]\\p{XDigit}+");

    @Option(name = "--bandwidth", description = "What each link must have unreserved, as in 10G or 250M.")
    private String bandwidth;

    @Option(name = "--priority", description = "The setup priority, from 0 to 7.", valueToShowInHelp = "7")
    private String priority;

    @Option(name = "--te-class", description = "The TE class, from 0 to 7, on links with DiffServ-aware TE.")
    private String teClass;

    @Option(name = "--metric", description = "What to minimise: te, igp or delay.", valueToShowInHelp = "te")
    @Completion(value = StringsCompleter.class, values = {"te", "igp", "delay"})
    private String metric;

    @Option(name = "--include-any", multiValued = true, description = "Admin groups of which a link needs one: a name "
        + "or a mask. Repeat the option for more.")
    @Completion(AdminGroupCompleter.class)
    private List<String> includeAny = List.of();

    @Option(name = "--include-all", multiValued = true, description = "Admin groups that a link needs all of.")
    @Completion(AdminGroupCompleter.class)
    private List<String> includeAll = List.of();

    @Option(name = "--exclude", multiValued = true, description = "Admin groups that a link may not have.")
    @Completion(AdminGroupCompleter.class)
    private List<String> exclude = List.of();

    @Option(name = "--include-any-bit", multiValued = true, description = "As --include-any, by a group's number, "
        + "which may be above 31.")
    private List<String> includeAnyBits;

    @Option(name = "--include-all-bit", multiValued = true, description = "As --include-all, by a group's number.")
    private List<String> includeAllBits;

    @Option(name = "--exclude-bit", multiValued = true, description = "As --exclude, by a group's number.")
    private List<String> excludeBits;

    @Option(name = "--avoid-node", multiValued = true, description = "A router to keep off.")
    @Completion(TedNodeCompleter.class)
    private List<String> avoidNodes;

    @Option(name = "--avoid-link", multiValued = true, description = "A TED link to keep off.")
    @Completion(TedLinkCompleter.class)
    private List<String> avoidLinks;

    @Option(name = "--avoid-srlg", multiValued = true, description = "A shared risk link group to keep off.")
    private List<String> avoidSrlgs;

    @Option(name = "--via", multiValued = true, description = "A router to pass. Repeat it for more, in order.")
    @Completion(TedNodeCompleter.class)
    private List<String> waypoints;

    @Option(name = "--max-hops", description = "The most hops of a path.")
    private String maxHops;

    @Option(name = "--max-cost", description = "The greatest cost of a path.")
    private String maxCost;

    @Option(name = "--max-delay", description = "The greatest delay of a path, as in 5ms or 250us.")
    private String maxDelay;

    @Option(name = "--switching", description = "What each link must switch, as in psc-1 or tdm.")
    private String switching;

    @Option(name = "--protection", description = "The weakest protection of a link, as in dedicated-1-for-1.")
    private String protection;

    @Option(name = "--count", aliases = "-k", description = "How many paths to find.", valueToShowInHelp = "1")
    private String count;

    @Option(name = "--diverse", description = "Find two paths that share no link, node or srlg.")
    @Completion(value = StringsCompleter.class, values = {"link", "node", "srlg"})
    private String diversity;

    @Argument(index = 0, name = "source", required = true,
        description = "The head end: a device name, router ID, host name, system ID or address.")
    @Completion(TedNodeCompleter.class)
    private String source;

    @Argument(index = 1, name = "destination", required = true, description = "The tail end.")
    @Completion(TedNodeCompleter.class)
    private String destination;

    @Override
    protected void run() {
        final var output = call(ComputePath.class, request());
        final var paths = output.nonnullPath();
        show(() -> yang().output("compute-path", output), () -> {
            if (!paths.isEmpty()) {
                print(output);
            }
            printer().warnings(output.getWarning());
        });
        if (paths.isEmpty()) {
            final var noPath = output.nonnullNoPath();
            throw new CommandFailedException("No path: " + noPath.getMessage() + (noPath.getMaxBandwidth() == null ? ""
                : "\nThe most that fits is " + BandwidthFormat.format(noPath.getMaxBandwidth()) + ".")
                + (noPath.getMinDelay() == null ? ""
                    : "\nThe least delay is " + DelayFormat.format(noPath.getMinDelay()) + "."));
        }
    }

    private void print(final ComputePathOutput output) {
        final var nodeNames = new NodeNameFormatter(datastore().ted());
        final var table = printer().table(output.nonnullPath())
            .number("Cost", Path::getCost)
            .number("Hops", Path::getHopCount)
            .bandwidth("Available", Path::getAvailableBandwidth);
        if (output.nonnullPath().stream().anyMatch(path -> path.getDelay() != null)) {
            table.number("Delay", path -> DelayFormat.format(path.getDelay()));
        }
        table.column("Route", nodeNames::route).printOr("No path.");
        if (Boolean.FALSE.equals(output.getProven())) {
            printer().line("The search met its limit, so a better answer may exist.");
        }
        printer().warnIfStale(output.getStale());
    }

    private ComputePathInput request() {
        return new ComputePathInputBuilder()
            .setSource(ArgumentParser.node(source))
            .setDestination(ArgumentParser.node(destination))
            .setBandwidth(bandwidth == null ? null : BandwidthFormat.parse(bandwidth))
            .setSetupPriority(ArgumentParser.priority(priority))
            .setTeClass(ArgumentParser.uint8("--te-class", teClass, 7))
            .setMetric(ArgumentParser.choice("--metric", metric, PathMetric.values()))
            .setIncludeAny(mask(includeAny)).setIncludeAnyGroup(names(includeAny))
            .setIncludeAll(mask(includeAll)).setIncludeAllGroup(names(includeAll))
            .setExclude(mask(exclude)).setExcludeGroup(names(exclude))
            .setIncludeAnyBit(numbers("--include-any-bit", includeAnyBits))
            .setIncludeAllBit(numbers("--include-all-bit", includeAllBits))
            .setExcludeBit(numbers("--exclude-bit", excludeBits))
            .setAvoidNode(ArgumentParser.all(avoidNodes, ArgumentParser::node))
            .setAvoidLink(ArgumentParser.all(avoidLinks, Function.identity()))
            .setAvoidSrlg(numbers("--avoid-srlg", avoidSrlgs))
            .setWaypoint(waypoints == null ? null : waypoints.stream().map(ArgumentParser::node).toList())
            .setMaxHops(ArgumentParser.checked("--max-hops", maxHops,
                hops -> new ComputePathInputBuilder().setMaxHops(ArgumentParser.uint16("--max-hops", hops))
                    .getMaxHops()))
            .setMaxCost(maxCost == null ? null
                : Uint64.valueOf(ArgumentParser.number("--max-cost", maxCost, Long.MAX_VALUE)))
            .setMaxDelay(maxDelay == null ? null : DelayFormat.parse(maxDelay))
            .setSwitchingCapability(ArgumentParser.choice("--switching", switching, SwitchingCapability.values()))
            .setProtection(ArgumentParser.choice("--protection", protection, ProtectionType.values()))
            .setK(ArgumentParser.uint16("--count", count))
            .setDiversity(ArgumentParser.choice("--diverse", diversity, Diversity.values()))
            .build();
    }

    private static Set<Uint32> numbers(final String option, final List<String> texts) {
        return ArgumentParser.all(texts, text -> ArgumentParser.uint32(option, text));
    }

    private static Uint32 mask(final List<String> groups) {
        return Uint32.valueOf(groups.stream().filter(MASK.asMatchPredicate())
            .mapToLong(mask -> ArgumentParser.uint32("The mask", mask).toJava())
            .reduce(0, (left, right) -> left | right));
    }

    private static Set<String> names(final List<String> groups) {
        return groups.stream().filter(MASK.asMatchPredicate().negate()).collect(ImmutableSet.toImmutableSet());
    }
}
