/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.demo;

import com.google.common.io.Resources;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.cli.LabConsole;
import io.mplste.lab.demo.ControllerInstallation.Ports;
import io.mplste.lab.topology.Topology;
import io.mplste.lab.walk.RouterWalk;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What {@code ./demo} runs once all is built. Its first two arguments are the distribution and a folder to use. */
public final class Demo {
    private static final String USAGE = """
        Usage: ./demo [--free-ports] [--cluster] [--isis | [--skip-bad-lines] FILE...]
        Runs mplste against twelve simulated routers, all on loopback, until Ctrl-C. Each run starts afresh.
          FILE          a router's walk (snmprec, or snmpwalk -On), to serve in place of the simulated routers
          --skip-bad-lines  serve a walk without the lines that cannot be read
          --isis        simulate an IS-IS backbone instead, and add one of its routers, to discover the others from
          --cluster     run three controllers as one cluster, each with the next ports; this needs 6 GiB of memory
          --free-ports  use any free ports, in place of 8181 (HTTP), 8101 (ssh), 1162 (traps) and 16100 on (routers)""";
    private static final int FIRST_ROUTER_PORT = 16_100;
    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final PrintStream out;
    private final List<Ports> members;
    private final Ports ports;
    private final DemoRestconfClient restconf;

    private Demo(final PrintStream out, final List<Ports> members) {
        this.out = out;
        this.members = members;
        ports = members.get(0);
        restconf = new DemoRestconfClient(ports.http());
    }

    @SuppressWarnings("checkstyle:regexpSinglelineJava")
    public static void main(final String[] args) throws InterruptedException {
        final var words = List.of(args).subList(2, args.length);
        final var options = words.stream().filter(word -> word.startsWith("-")).toList();
        final var files = words.stream().filter(word -> !word.startsWith("-")).map(Path::of).toList();
        final boolean free = options.contains("--free-ports");
        final boolean isis = options.contains("--isis");
        if (!List.of("--free-ports", "--cluster", "--isis", "--skip-bad-lines").containsAll(options)
                || isis && !files.isEmpty()) {
            System.out.println(USAGE);
            System.exit(options.contains("--help") ? 0 : 2);
        }
        try {
            final var walks = WalkFileReader.read(files, options.contains("--skip-bad-lines"));
            walks.forEach(walk -> walk.notes().forEach(System.err::println));
            new Demo(System.out, IntStream.range(0, options.contains("--cluster") ? 3 : 1)
                .mapToObj(number -> free ? Ports.free() : Ports.standard(number)).toList())
                .run(Path.of(args[0]), Path.of(args[1]), free ? 0 : FIRST_ROUTER_PORT, isis, walks);
        } catch (IOException e) {
            System.err.println("demo: " + e.getMessage());
            System.exit(1);
        }
    }

    private void run(final Path distribution, final Path folder, final int firstRouterPort, final boolean isis,
            final List<RouterWalk> walks) throws IOException, InterruptedException {
        final var topology = isis ? Topology.builtIn("isis") : Topology.demo();
        final int routers = walks.isEmpty() ? topology.routers().size() : walks.size();
        requireFree("TCP", members.stream().flatMapToInt(member -> IntStream.of(member.http(), member.ssh())),
            LoopbackPorts::isTcpFree);
        final var routerPorts = firstRouterPort == 0 || isis ? IntStream.empty()
            : IntStream.range(firstRouterPort, firstRouterPort + routers);
        requireFree("UDP", IntStream.concat(members.stream().mapToInt(Ports::traps), routerPorts),
            LoopbackPorts::isUdpFree);
        // The controllers end with this JVM, however that ends
        final var controllers = install(distribution, folder);
        if (walks.isEmpty()) {
            simulate(topology, firstRouterPort, controllers);
        } else {
            replay(walks, firstRouterPort, controllers);
        }
    }

    private void simulate(final Topology topology, final int firstPort, final List<ControllerInstallation> controllers)
            throws IOException, InterruptedException {
        try (var lab = Lab.start(topology, firstPort)) {
            out.println("Started " + lab.routers().size() + " simulated routers.");
            final var processes = start(controllers);
            final boolean isis = topology.network().hasIsis();
            final var first = lab.routers().get(0);
            addRouters(isis ? List.of(first) : lab.routers());
            lab.sendTrapsTo(ports.traps());
            if (isis) {
                out.println(nextSteps("next-isis.txt", controllers).replace("{port}", Integer.toString(first.port())));
            } else {
                out.println("Applying the sample intent: a tunnel, an FTN rule and a pseudowire binding on pe1.");
                restconf.call("mplste-intent:apply", resource("intent.json"));
                out.println(nextSteps("next.txt", controllers));
            }
            serve(new LabConsole(lab), processes);
        }
    }

    private void replay(final List<RouterWalk> walks, final int firstPort,
            final List<ControllerInstallation> controllers) throws IOException, InterruptedException {
        try (var lab = WalkLab.start(walks, firstPort)) {
            final var processes = start(controllers);
            WalkDeviceRegistrar.add(lab, restconf, out);
            out.println(nextSteps("next-walks.txt", controllers).replace("{router}", lab.routers().get(0).name()));
            serve(new LabConsole(lab), processes);
        }
    }

    private List<Process> start(final List<ControllerInstallation> controllers)
            throws IOException, InterruptedException {
        final var processes = new ArrayList<Process>();
        for (var controller : controllers) {
            processes.add(controller.start(""));
        }
        for (int i = 0; i < controllers.size(); i++) {
            awaitReady(processes.get(i), members.get(i).http(), controllers.get(i).log());
        }
        return processes;
    }

    private String nextSteps(final String name, final List<ControllerInstallation> controllers) throws IOException {
        return resource(name).replace("{http}", Integer.toString(ports.http()))
            .replace("{ssh}", Integer.toString(ports.ssh())).replace("{log}", controllers.get(0).log().toString());
    }

    private void serve(final LabConsole console, final List<Process> processes) {
        takeCommands(console);
        processes.forEach(process -> process.onExit().join());
        out.println("The controller has stopped.");
    }

    private List<ControllerInstallation> install(final Path distribution, final Path folder) throws IOException {
        final var controllers = new ArrayList<ControllerInstallation>();
        for (var memberSpec : ClusterMemberSpec.ofLoopbackCluster(members.size())) {
            final var own = members.get(memberSpec.number() - 1);
            final var controller = ControllerInstallation.of(distribution, folder.resolve("http-" + own.http()), own);
            controller.join(memberSpec);
            controllers.add(controller);
        }
        ControllerInstallation.shareKey(controllers);
        return controllers;
    }

    private static void requireFree(final String protocol, final IntStream wanted, final IntPredicate isFree)
            throws IOException {
        final var busy = wanted.filter(isFree.negate()).findFirst();
        if (busy.isPresent()) {
            throw new IOException(protocol + " port " + busy.orElseThrow()
                + " is in use. Stop what listens there, or run ./demo --free-ports");
        }
    }

    private void awaitReady(final Process process, final int port, final Path log)
            throws IOException, InterruptedException {
        out.print("Starting the controller on port " + port + ", as process " + process.pid() + " ");
        final var deadline = Instant.now().plus(START_LIMIT);
        final var client = new DemoRestconfClient(port);
        while (!client.isReady()) {
            out.print('.');
            if (process.waitFor(1, TimeUnit.SECONDS) || Instant.now().isAfter(deadline)) {
                out.println();
                throw new IOException("the controller did not start. See " + log);
            }
        }
        out.println(" ready.");
    }

    private void addRouters(final List<LabRouter> routers) throws IOException, InterruptedException {
        out.print("Adding and reading the routers:");
        restconf.call("mplste-devices:set-credentials", "{\"name\":\"lab\",\"community\":\"private\"}");
        for (var router : routers) {
            restconf.put("mplste-devices:devices/device=" + router.name(), "{\"device\":[{\"name\":\"" + router.name()
                + "\",\"host\":\"" + router.host() + "\",\"port\":" + router.port()
                + ",\"credentials\":\"lab\",\"poll-interval\":10}]}");
            restconf.call("mplste-devices:poll", "{\"device\":\"" + router.name() + "\"}");
            out.print(" " + router.name());
        }
        out.println();
    }

    private void takeCommands(final LabConsole console) {
        final var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        final var reader = new Thread(() ->
            input.lines().filter(line -> !line.isBlank()).map(console::run).forEach(out::println), "demo-console");
        reader.setDaemon(true);
        reader.start();
    }

    private static String resource(final String name) throws IOException {
        return Resources.toString(Resources.getResource(Demo.class, name), StandardCharsets.UTF_8);
    }
}
