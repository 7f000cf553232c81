/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A lab network, read from YAML or JSON. Immutable. Whatever is wrong with it is a {@link TopologyException}. */
public final class Topology {
    private static final int MAX_ROUTERS = 10_000;
    private static final long DOCUMENTATION_IDS = 0xC000_0200L;
    // 198.19.0.0/16, half of the benchmarking range, once 192.0.2.0/24 is used up
    private static final long BENCHMARK_IDS = 0xC613_0000L;
    private static final long LOOPBACK_IDS = 0x7F00_0200L;

    /** Router settings that override the file's, for one router or for all. */
    private record Overlay(Optional<String> router, YamlValue settings) {
    }

    private final YamlValue root;
    private final Map<String, YamlValue> keys;
    private final List<Overlay> overlays;
    private final List<RouterSpec> routers = new ArrayList<>();
    private final List<LinkSpec> links = new ArrayList<>();
    private final NetworkSpec network;

    private Topology(final YamlValue root) {
        this(root, root.entries(), List.of());
    }

    private Topology(final YamlValue root, final Map<String, YamlValue> keys, final List<Overlay> overlays) {
        this.root = root;
        this.keys = keys;
        this.overlays = overlays;
        network = new YamlSection(root, keys).read(section -> {
            final var spec = NetworkSpec.read(section);
            final var names = readRouters(section, spec);
            links.addAll(section.each("links", (link, position) -> LinkSpec.read(link, names)));
            return spec;
        });
        final var seen = new HashSet<String>();
        for (var link : links) {
            if (!seen.add(link.name())) {
                throw new TopologyException(link.place(), "a second link is called " + link.name()
                    + "; give it a 'name'");
            }
        }
    }

    public static Topology parse(final String text) {
        return new Topology(YamlValue.parse("topology", text));
    }

    public static Topology load(final Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new TopologyException(file.toString(), "no such file");
        }
        if (Files.size(file) > YamlValue.MAX_CHARACTERS) {
            throw new TopologyException(file.toString(), "larger than 64 MiB");
        }
        return new Topology(YamlValue.parse(file.toString(), Files.readString(file)));
    }

    /** The built-in network of twelve routers. */
    public static Topology demo() {
        return builtIn("demo");
    }

    /** One of {@code demo}, {@code isis}, {@code pair}, {@code bundle-example} and {@code ftn-example}. */
    public static Topology builtIn(final String name) {
        final var file = name + ".yaml";
        try (var stream = Topology.class.getResourceAsStream(file)) {
            if (stream == null) {
                throw new TopologyException(name, "no such built-in topology; for a file, write ./" + name);
            }
            return new Topology(YamlValue.parse(file, new String(stream.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same network with every router in one form. */
    public Topology withForm(final Form form) {
        return withAll("form: " + form);
    }

    /** The same network with some keys of every router replaced, as in {@code "ted: lsdb"}. */
    public Topology withAll(final String settings) {
        return overlaid(Optional.empty(), settings);
    }

    /** The same network with some keys of one router replaced, as in {@code "{form: rfc, te-mib: false}"}. */
    public Topology with(final String router, final String settings) {
        if (routers.stream().noneMatch(spec -> spec.name().equals(router))) {
            throw new TopologyException(root.source(), "no router is called " + router);
        }
        return overlaid(Optional.of(router), settings);
    }

    /** The same network with some keys at the top of the file replaced, as in {@code "te-extensions: false"}. */
    public Topology withNetwork(final String settings) {
        final var replaced = new LinkedHashMap<>(keys);
        replaced.putAll(YamlValue.parse("settings", settings).entries());
        return new Topology(root, replaced, overlays);
    }

    public NetworkSpec network() {
        return network;
    }

    public List<RouterSpec> routers() {
        return List.copyOf(routers);
    }

    public List<LinkSpec> links() {
        return List.copyOf(links);
    }

    /** Whether each router numbers its LSAs from 1, so that link state IDs repeat across the network. */
    public boolean lsaIdsPerRouter() {
        return network.lsaIdsPerRouter();
    }

    private Topology overlaid(final Optional<String> router, final String settings) {
        final var overlay = new Overlay(router, YamlValue.parse("settings", settings));
        return new Topology(root, keys, Stream.concat(overlays.stream(), Stream.of(overlay)).toList());
    }

    private TopologyNames readRouters(final YamlSection file, final NetworkSpec spec) {
        final var defaults = file.find("defaults").map(YamlValue::entries).orElse(Map.of());
        final var sections = file.get("routers").list().stream().map(router -> layered(router, defaults)).toList();
        if (sections.isEmpty() || sections.size() > MAX_ROUTERS) {
            throw file.get("routers").error("expected 1 to " + MAX_ROUTERS + " routers");
        }
        final var ids = new LinkedHashMap<String, Ip>();
        final var taken = new HashSet<Ip>();
        for (var section : sections) {
            final int position = ids.size() + 1;
            final long base = spec.listenOnIds() ? LOOPBACK_IDS : position < 255 ? DOCUMENTATION_IDS : BENCHMARK_IDS;
            final var id = section.find("id").map(YamlValue::addressV4).orElse(Ip.v4(base + position));
            final var name = section.get("name").matching("[^\\s\\p{Cntrl}]{1,64}", "up to 64 characters, no spaces");
            if (ids.put(name, id) != null) {
                throw section.error("a second router is called " + name);
            }
            if (!taken.add(id)) {
                throw section.error("a second router has the ID " + id);
            }
        }
        final var names = new TopologyNames(ids, file.map("admin-groups", number -> number.number(1, 32)));
        for (var section : sections) {
            routers.add(section.read(router ->
                RouterSpec.read(router, ids.get(router.get("name").text()), routers.size() + 1, names, spec)));
        }
        return names;
    }

    private YamlSection layered(final YamlValue router, final Map<String, YamlValue> defaults) {
        final var entries = new LinkedHashMap<>(defaults);
        entries.putAll(router.entries());
        final var name = new YamlSection(router, entries).get("name").text();
        overlays.stream().filter(overlay -> overlay.router.map(name::equals).orElse(true))
            .forEach(overlay -> entries.putAll(overlay.settings.entries()));
        return new YamlSection(router, entries);
    }
}
