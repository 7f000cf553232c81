/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import io.mplste.it.harness.RestconfClient;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A TE link with all that FRR shows of one, so that FRR's text and the controller's JSON can be compared.
 *
 * @param bandwidths maximum, reservable and the eight unreserved, in bytes/s to the six digits that FRR prints
 * @param delays the average, the least, the greatest and the variation, or none
 * @param loss the percentage, or none
 */
record ShownLink(String source, String destination, List<String> localAddresses, List<String> remoteAddresses,
        long metric, long adminGroups, List<Double> bandwidths, List<Long> delays, List<Double> loss) {
    private static final MathContext PRINTED = new MathContext(6);

    /** The links in the output of {@code show ip ospf database opaque-area}, but for the withdrawn ones. */
    static List<ShownLink> fromFrrOspf(final String output) {
        return Splitter.on("LS age: ").splitToStream(output)
            .filter(lsa -> lsa.contains("Link-ID") && !lsa.startsWith("3600"))
            .map(lsa -> fromFrr(one(lsa, "Advertising Router: (\\S+)"),
                (lsa.contains("Link-Type: Multiaccess") ? "segment-" : "") + one(lsa, "Link-ID: (\\S+)"), lsa))
            .toList();
    }

    /** The link that ospfd or isisd describes with these lines. */
    static ShownLink fromFrr(final String source, final String destination, final String text) {
        return new ShownLink(source, destination,
            all(text, "Local Interface IP Address.*(?:\\s+#0)?: (\\S+\\.\\d+)"),
            all(text, "Remote Interface IP Address.*(?:\\s+#0)?: (\\S+\\.\\d+)"),
            Long.parseLong(one(text, "Traffic Engineering Metric: (\\d+)")),
            Long.decode(one(text, "(?:Resource class/color|Administrative Group): (\\S+)")),
            all(text, "(\\S+) \\(Bytes/sec\\)").stream().limit(10).map(Double::valueOf).toList(),
            all(text, "(\\d+)(?=[ /\\d]*\\(micro-sec\\))").stream().map(Long::valueOf).toList(),
            all(text, "Loss: (\\S+)").stream().map(Double::valueOf).toList());
    }

    static List<ShownLink> fromTed(final JsonNode ted) {
        return RestconfClient.entries(ted.path("link")).map(link -> new ShownLink(link.path("source").asText(),
            link.path("destination").asText(), texts(link.path("local-address")), texts(link.path("remote-address")),
            link.path("te-metric").asLong(), link.path("admin-groups").asLong(),
            Stream.concat(Stream.of(link.path("max-bandwidth"), link.path("max-reservable-bandwidth")),
                    IntStream.range(0, 8).mapToObj(
                        priority -> RestconfClient.entry(link.path("bandwidth"), "priority", priority)
                            .path("unreserved")))
                .map(bits -> new BigDecimal(bits.asLong() / Byte.SIZE, PRINTED).doubleValue()).toList(),
            Stream.of("delay", "min-delay", "max-delay", "delay-variation").filter(link::has)
                .map(leaf -> link.path(leaf).asLong()).toList(),
            link.findValuesAsText("loss").stream().map(Double::valueOf).toList()))
            .toList();
    }

    private static List<String> texts(final JsonNode list) {
        return RestconfClient.entries(list).map(JsonNode::asText).toList();
    }

    static String one(final String text, final String pattern) {
        return Iterables.getOnlyElement(all(text, pattern));
    }

    static List<String> all(final String text, final String pattern) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
    }
}
