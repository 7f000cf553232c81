/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An FTN rule of the start-up configuration.
 *
 * @param traffic the bit/s that match it on each interface it is mapped to
 */
public record FtnRuleSpec(String place, String name, long index, Match match, Action action, long traffic) {
    /** The traffic of a rule that gives none, and of every rule that a manager creates. */
    public static final long DEFAULT_TRAFFIC = 1_000_000;

    /** An inclusive range. */
    public record Range<T>(T min, T max) {
    }

    /** The fields to compare. {@code trafficClass} is the draft's EXP bits and the RFC's DSCP. */
    public record Match(Optional<Range<Ip>> source, Optional<Range<Ip>> destination, Optional<Range<Long>> sourcePort,
            Optional<Range<Long>> destinationPort, Optional<Long> protocol, Optional<Long> trafficClass) {
    }

    /** Where matching packets go; nowhere, with neither a tunnel nor an LSP. A pointer overrides the computed one. */
    public record Action(Optional<TunnelSpec> tunnel, Optional<LspSpec> lsp, Optional<String> pointer) {
    }

    static FtnRuleSpec read(final YamlSection section, final int position, final RouterSpec.Targets targets) {
        final var match = new Match(section.find("source").map(FtnRuleSpec::addresses),
            section.find("destination").map(FtnRuleSpec::addresses),
            section.find("source-port").map(FtnRuleSpec::ports),
            section.find("destination-port").map(FtnRuleSpec::ports),
            section.find("protocol").map(value -> value.number(0, 255)),
            section.find("class").map(value -> value.number(0, 63)));
        final var action = new Action(section.find("tunnel").map(value -> value.oneOf(targets.tunnels())),
            section.find("lsp").map(value -> value.oneOf(targets.lsps())),
            section.find("pointer").map(YamlValue::oid));
        if (Stream.of(action.tunnel.isPresent(), action.lsp.isPresent(), section.flag("drop", false))
                .filter(given -> given).count() != 1) {
            throw section.error("give exactly one of 'tunnel', 'lsp' and 'drop: true'");
        }
        return new FtnRuleSpec(section.location(), section.get("name").text(),
            section.number("index", 1, YamlValue.MAX_UNSIGNED, position), match, action,
            section.rate("traffic", DEFAULT_TRAFFIC));
    }

    private static Range<Ip> addresses(final YamlValue value) {
        final var words = value.matching("[^/-]+(/\\d{1,3}|-[^/-]+)?", "an address, a prefix or FIRST-LAST")
            .split("[/-]");
        final Function<String, Ip> parser = text -> Ip.parse(text)
            .orElseThrow(() -> value.error("'" + text + "' is not an IP address"));
        final var first = parser.apply(words[0]);
        if (!value.text().contains("/")) {
            return new Range<>(first, parser.apply(words[words.length - 1]));
        }
        final int hostBits = first.length() * 8 - Integer.parseInt(words[1]);
        if (hostBits < 0) {
            throw value.error("the prefix is longer than the address");
        }
        final var host = BigInteger.ONE.shiftLeft(hostBits).subtract(BigInteger.ONE);
        return new Range<>(new Ip(first.value().andNot(host), first.length()),
            new Ip(first.value().or(host), first.length()));
    }

    private static Range<Long> ports(final YamlValue value) {
        final var ends = value.matching("\\d{1,5}(-\\d{1,5})?", "a port or FIRST-LAST").split("-");
        return new Range<>(Long.valueOf(ends[0]), Long.valueOf(ends[ends.length - 1]));
    }
}
