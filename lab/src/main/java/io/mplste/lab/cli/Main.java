/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.cli;

import com.google.common.collect.Iterables;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.lab.walk.WalkException;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a lab until it is told to quit or is killed, and takes commands on standard input. */
public final class Main {
    private static final String USAGE = """
        Usage: java -jar mplste-lab.jar [--base-port PORT] [--trap-port PORT] [--form draft|rfc] [TOPOLOGY]
               java -jar mplste-lab.jar [--base-port PORT] [--skip-bad-lines] WALK...
          TOPOLOGY     a YAML or JSON file, or demo (the default), isis, pair, bundle-example, ftn-example
          WALK         a router's walk, in snmprec or as snmpwalk -On prints it, to serve read-only
                       (docs/guide/walks.md)
          --base-port  the first router's UDP port; the others follow (default 16100; 0 for any free ones).
                       In isis, all routers have this port, each at its router ID
          --trap-port  the loopback port that notifications go to (default: none are sent)
          --form       makes every router speak the draft or the RFC MIBs
          --skip-bad-lines  serves a walk without the lines that cannot be read
        Prints "router NAME PORT ID FORM" for each router, then "ready". Type help for the commands.
        For a walk, ID is "-" and FORM is "walk". The community is public.""";
    private static final Set<String> BUILT_IN = Set.of("demo", "isis", "pair", "bundle-example", "ftn-example");

    private int basePort = 16_100;
    private int trapPort;
    private boolean skipBadLines;
    private final List<String> sources = new ArrayList<>();
    private Optional<Form> form = Optional.empty();

    private Main() {
    }

    @SuppressWarnings("checkstyle:regexpSinglelineJava")
    public static void main(final String[] args) throws InterruptedException {
        if (List.of(args).contains("--help")) {
            System.out.println(USAGE);
            return;
        }
        try {
            final var main = new Main();
            main.parse(new ArrayDeque<>(List.of(args)));
            main.run(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)), System.out,
                System.err);
        } catch (IllegalArgumentException | IOException e) {
            System.err.println("mplste-lab: " + e.getMessage());
            System.exit(1);
        }
    }

    private void parse(final Queue<String> args) {
        while (!args.isEmpty()) {
            final var word = args.remove();
            switch (word) {
                case "--base-port" -> basePort = port(word, args.poll());
                case "--trap-port" -> trapPort = port(word, args.poll());
                case "--skip-bad-lines" -> skipBadLines = true;
                case "--form" -> {
                    final var name = args.poll();
                    form = Optional.of(Stream.of(Form.values()).filter(known -> known.toString().equals(name))
                        .findFirst().orElseThrow(() -> new IllegalArgumentException("--form needs draft or rfc")));
                }
                default -> {
                    if (word.startsWith("-")) {
                        throw new IllegalArgumentException("unknown option " + word + "; see --help");
                    }
                    sources.add(word);
                }
            }
        }
    }

    private static int port(final String option, final @Nullable String text) {
        if (text == null || !text.matches("\\d{1,5}") || Integer.parseInt(text) >= 1 << 16) {
            throw new IllegalArgumentException(option + " needs a port from 0 to 65535");
        }
        return Integer.parseInt(text);
    }

    private void run(final BufferedReader input, final PrintStream output, final PrintStream errors)
            throws IOException, InterruptedException {
        if (skipBadLines && !sources.isEmpty() || hasWalk()) {
            serveWalks(input, output, errors);
            return;
        }
        final var source = Iterables.getLast(sources, "demo");
        final var topology = source.matches("[\\w-]+") ? Topology.builtIn(source) : Topology.load(Path.of(source));
        try (var lab = Lab.start(form.map(topology::withForm).orElse(topology), basePort)) {
            if (trapPort != 0) {
                lab.sendTrapsTo(trapPort);
            }
            takeCommands(new LabConsole(lab), input, output);
        }
    }

    private boolean hasWalk() throws WalkException {
        for (var source : sources) {
            if (!BUILT_IN.contains(source) && WalkFileReader.isWalk(Path.of(source))) {
                return true;
            }
        }
        return false;
    }

    private void serveWalks(final BufferedReader input, final PrintStream output, final PrintStream errors)
            throws IOException, InterruptedException {
        if (trapPort != 0 || form.isPresent()) {
            throw new IllegalArgumentException("--trap-port and --form are for topologies: a walk is served as it is");
        }
        final var walks = WalkFileReader.read(sources.stream().map(Path::of).toList(), skipBadLines);
        walks.forEach(walk -> walk.notes().forEach(errors::println));
        try (var lab = WalkLab.start(walks, basePort)) {
            takeCommands(new LabConsole(lab), input, output);
        }
    }

    private static void takeCommands(final LabConsole console, final BufferedReader input, final PrintStream output)
            throws IOException, InterruptedException {
        output.println(console.run("routers"));
        output.println("ready");
        for (var line = input.readLine(); !"quit".equals(line); line = input.readLine()) {
            if (line == null) {
                // Started in the background: serve until killed
                Thread.currentThread().join();
            } else if (!line.isBlank()) {
                output.println(console.run(line));
            }
        }
    }
}
