/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.cli;

import io.mplste.lab.Lab;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.walk.WalkLab;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands that drive a running lab. */
public final class LabConsole {
    /** A command. Its usage has one word for each argument that it needs; the last takes the rest of the line. */
    private record Command(String usage, String effect, Function<List<String>, String> action) {
        List<String> words() {
            return List.of(usage.split(" "));
        }
    }

    private final List<Command> commands;

    public LabConsole(final Lab lab) {
        commands = List.of(
            new Command("routers", "lists the routers", args -> lines(lab.routers().stream().map(router -> String.join(
                " ", "router", router.name(), Integer.toString(router.port()), router.id(),
                router.spec().mibs().form().toString())))),
            new Command("links", "lists the links", args -> lines(lab.links().stream())),
            action("fail LINK", "cuts a link", args -> lab.failLink(args.get(0))),
            action("fail-member LINK N", "cuts one member of a bundle",
                args -> lab.failMember(args.get(0), number(args.get(1)))),
            action("restore LINK", "mends a link", args -> lab.restoreLink(args.get(0))),
            action("reboot ROUTER", "restarts a router", args -> lab.router(args.get(0)).reboot()),
            action("resignal ROUTER", "replaces the LSPs of its tunnels by new ones",
                args -> lab.router(args.get(0)).resignal()),
            action("overload ROUTER on|off", "sets or clears the IS-IS overload bit",
                args -> lab.router(args.get(0)).setOverload(isOn(args.get(1)))),
            new Command("faults", "lists the kinds of fault",
                args -> lines(Stream.of(FaultKind.values()).map(kind -> columns(kind.usage(), kind.effect())))),
            action("inject ROUTER FAULT", "switches a fault on", args -> lab.router(args.get(0)).inject(args.get(1))),
            action("heal ROUTER", "switches all faults off", args -> lab.router(args.get(0)).heal()),
            new Command("walk ROUTER OBJECT", "prints a module, a table or a column", args -> lines(
                lab.router(args.get(0)).walk(args.get(1)).entrySet().stream().map(Object::toString))),
            action("set ROUTER COLUMN.INDEX=VALUE...", "sends one SET as another manager",
                args -> lab.router(args.get(0)).set(args.get(1).split("\\s+"))));
    }

    /** Walks cannot be changed, so they can only be listed. */
    public LabConsole(final WalkLab lab) {
        commands = List.of(new Command("routers", "lists the routers", args -> lines(lab.routers().stream()
            .map(router -> "router " + router.name() + " " + router.port() + " - walk"))));
    }

    /** Runs one line, and returns what to print. */
    public String run(final String line) {
        final var name = line.strip().split("\\s+")[0];
        if ("help".equals(name)) {
            return lines(Stream.concat(commands.stream().map(command -> columns(command.usage, command.effect)),
                Stream.of(columns("quit", "stops the lab"))));
        }
        try {
            final var command = commands.stream().filter(known -> known.words().get(0).equals(name)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown command " + name + "; type help"));
            final var words = List.of(line.strip().split("\\s+", command.words().size()));
            if (words.size() < command.words().size()) {
                throw new IllegalArgumentException("expected " + command.usage);
            }
            return command.action.apply(words.subList(1, words.size()));
        } catch (IllegalArgumentException e) {
            return "error: " + e.getMessage();
        }
    }

    private static Command action(final String usage, final String effect, final Consumer<List<String>> action) {
        return new Command(usage, effect, args -> {
            action.accept(args);
            return "ok";
        });
    }

    private static int number(final String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("expected a number, not " + text);
        }
        return Integer.parseInt(text);
    }

    private static boolean isOn(final String text) {
        if (!text.matches("on|off")) {
            throw new IllegalArgumentException("expected on or off, not " + text);
        }
        return "on".equals(text);
    }

    private static String columns(final String usage, final String effect) {
        return "%-34s %s".formatted(usage, effect);
    }

    private static String lines(final Stream<String> lines) {
        return lines.collect(Collectors.joining(System.lineSeparator()));
    }
}
