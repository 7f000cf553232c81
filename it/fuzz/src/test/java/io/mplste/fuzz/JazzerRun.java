/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The outcome of fuzzing one target, in a JVM of its own.
 *
 * @param edges the branches that the inputs took
 */
record JazzerRun(boolean passed, long inputs, long edges, Path log) {
    private static final String INSTRUMENTED = "io.mplste.**:org.snmp4j.asn1.**:org.snmp4j.smi.**";
    /** Jazzer reads every class of these as it starts. */
    private static final String MODULES =
        "java.instrument,java.logging,java.management,java.naming,java.xml,jdk.attach,jdk.charsets,jdk.unsupported";
    /** These look for injection into what no parser here uses, and slow the start. */
    private static final String UNUSED_HOOKS = Stream.of("ClojureLangHooks", "Deserialization",
            "ExpressionLanguageInjection", "FilePathTraversal", "LdapInjection", "NamingContextLookup",
            "OsCommandInjection", "ReflectiveCall", "ScriptEngineInjection", "ServerSideRequestForgery", "SqlInjection",
            "TemplateInjection", "UnsafeSanitizer", "XPathInjection", "XmlParserSsrfGuidance")
        .map("com.code_intelligence.jazzer.sanitizers."::concat).collect(Collectors.joining(":"));
    /** Ends an input that never returns. One that is merely slow meets the limit of {@link JazzerEntryPoint}. */
    private static final int HANG_SECONDS = 300;
    private static final Pattern PROGRESS = Pattern.compile("^#(\\d+)\\s.* cov: (\\d+)");

    /** The same inputs every time. Compared values would guide them better, but some come from the clock. */
    static JazzerRun seeded(final TargetEntry entry) throws IOException, InterruptedException {
        final var folder = Files.createDirectories(Path.of("target/short", entry.name()));
        MoreFiles.deleteDirectoryContents(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        return run(entry, folder, List.of("-XX:TieredStopAtLevel=1"),
            List.of("-seed=1", "-use_cmp=0", "-runs=" + entry.shortRuns()));
    }

    /** New inputs every time. It goes on from the corpus of earlier runs. */
    static JazzerRun timed(final TargetEntry entry, final Duration time) throws IOException, InterruptedException {
        return run(entry, Path.of("target/long", entry.name()), List.of(),
            List.of("-max_total_time=" + Math.max(1, time.toSeconds())));
    }

    private static JazzerRun run(final TargetEntry entry, final Path folder, final List<String> jvmOptions,
            final List<String> options) throws IOException, InterruptedException {
        final var corpus = Files.createDirectories(folder.resolve("corpus"));
        final var target = entry.factory().get();
        final var command = ImmutableList.<String>builder()
            .add(Path.of(System.getProperty("java.home"), "bin", "java").toString()).addAll(jvmOptions)
            .add("-ea", "-Xmx" + entry.heapMib() + "m", "-XX:+UseSerialGC", "-XX:-OmitStackTraceInFastThrow",
                "-Djdk.attach.allowAttachSelf=true", "-D" + JazzerEntryPoint.PROPERTY + "=" + entry.name(),
                "--limit-modules", MODULES, "-cp", System.getProperty("java.class.path"),
                JazzerEntryPoint.class.getName(), "--mutator_framework=false", "--disabled_hooks=" + UNUSED_HOOKS,
                "--target_class=" + JazzerEntryPoint.class.getName(), "--instrumentation_includes=" + INSTRUMENTED,
                "--custom_hook_includes=" + INSTRUMENTED, "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + "/", "-max_len=" + entry.maxLength(), "-timeout=" + HANG_SECONDS,
                "-reload=0", "-seed_inputs=@" + writeSeeds(entry, target, folder))
            .addAll(options).addAll(writeDictionary(target, folder)).add(corpus.toString()).build();
        final var log = folder.resolve("jazzer.log");
        final var process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            return read(process.waitFor() == 0, log);
        } finally {
            process.destroyForcibly();
        }
    }

    /** A list of files, since the order in a folder differs between machines. */
    private static Path writeSeeds(final TargetEntry entry, final FuzzTarget target, final Path folder)
            throws IOException {
        final var seeds = Files.createDirectories(folder.resolve("seeds"));
        final var files = new ArrayList<>(entry.findings());
        for (var seed : target.seeds()) {
            files.add(Files.write(seeds.resolve(Integer.toString(files.size())), seed));
        }
        return Files.writeString(folder.resolve("seeds.txt"), Joiner.on(',').join(files));
    }

    private static List<String> writeDictionary(final FuzzTarget target, final Path folder) throws IOException {
        final var escapes = HexFormat.of().withPrefix("\\x");
        final var lines = target.words().stream()
            .map(word -> '"' + escapes.formatHex(word.getBytes(StandardCharsets.UTF_8)) + '"').toList();
        return lines.isEmpty() ? List.of() : List.of("-dict=" + Files.write(folder.resolve("words.txt"), lines));
    }

    private static JazzerRun read(final boolean passed, final Path log) throws IOException {
        try (var lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
            return lines.flatMap(line -> PROGRESS.matcher(line).results()).reduce((earlier, later) -> later)
                .map(last -> new JazzerRun(passed, Long.parseLong(last.group(1)), Long.parseLong(last.group(2)), log))
                .orElseGet(() -> new JazzerRun(false, 0, 0, log));
        }
    }
}
