/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.optimize;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.input.CsvReader;
import io.mplste.cli.input.CsvRow;
import io.mplste.cli.optimize.DemandLayout.Entry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.Demand;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.optimize.input.DemandBuilder;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Reads planned demands from CSV. The dashboard does the same, and examples/demands/cases.json holds both to it. */
final class DemandFileParser {
    static final int MAX_DEMANDS = 200_000;

    private static final int MAX_NAME_LENGTH = 255;

    private final Set<String> names = new HashSet<>();
    /** How often each name has been made up. */
    private final Multiset<String> repeats = HashMultiset.create();

    private DemandFileParser() {
    }

    /** The demands in the order of the file. The unit is that of its plain numbers, or null. */
    static List<Demand> parse(final String text, final String unit) {
        // Lists come first, since two of their rows can look like the top of a matrix
        for (var finder : List.<Function<List<CsvRow>, Optional<DemandLayout>>>of(DemandList::find,
                DemandMatrix::find)) {
            for (var reader : CsvReader.candidates(text)) {
                final var top = reader.top();
                final var layout = finder.apply(top).orElse(null);
                if (layout != null) {
                    final var titles = top.subList(0, top.indexOf(layout.header()));
                    final var fileUnit = DemandUnits.ofFile(unit, layout.unitHeading(), titles);
                    return new DemandFileParser().demands(entries(reader, layout), reader.delimiter(), fileUnit);
                }
            }
        }
        throw new CommandFailedException("The file is neither a list with the columns 'source', 'destination' and "
            + "'bandwidth', nor a matrix with the same routers, spelt alike, in its first row and column.");
    }

    private static List<Entry> entries(final CsvReader reader, final DemandLayout layout) {
        final var entries = new ArrayList<Entry>();
        reader.forEachBelow(layout.header(), row -> {
            layout.entries(row).stream()
                .filter(entry -> !DemandBandwidthParser.isNoDemand(entry.bandwidth())
                    && !entry.source().text().equals(entry.destination().text()))
                .forEach(entries::add);
            if (entries.size() > MAX_DEMANDS) {
                throw new CommandFailedException("The file has more than the limit of " + MAX_DEMANDS + " demands.");
            }
        });
        layout.checkComplete();
        return entries;
    }

    private List<Demand> demands(final List<Entry> entries, final char delimiter, final Optional<BigDecimal> unit) {
        for (var entry : entries) {
            if (!entry.name().isEmpty() && !names.add(entry.name().text())) {
                throw entry.name().invalid("The name", "is given twice");
            }
        }
        final var bandwidths = new DemandBandwidthParser(Lists.transform(entries, Entry::bandwidth), delimiter);
        final var demands = new ArrayList<Demand>();
        for (var entry : entries) {
            final var bandwidth = bandwidths.parse(entry.bandwidth(), entry.unit().isEmpty() ? unit
                : Optional.of(entry.unit().parse(text -> DemandUnits.parse("The cell", text))));
            if (!Uint64.ZERO.equals(bandwidth)) {
                demands.add(new DemandBuilder()
                    .setSource(entry.source().parse(ArgumentParser::node))
                    .setDestination(entry.destination().parse(ArgumentParser::node))
                    .setName(name(entry))
                    .setBandwidth(bandwidth)
                    .setSetupPriority(entry.priority().isEmpty() ? null
                        : entry.priority().parse(text -> ArgumentParser.uint8("The priority", text, 7)))
                    .build());
            }
        }
        if (demands.isEmpty()) {
            throw new CommandFailedException("The file has no demands.");
        }
        return demands;
    }

    private String name(final Entry entry) {
        final var name = entry.name().isEmpty()
            ? new DemandCell(entry.bandwidth().line(), entry.bandwidth().column(),
                unusedName(entry.source().text() + " to " + entry.destination().text()))
            : entry.name();
        if (name.text().length() > MAX_NAME_LENGTH) {
            throw name.invalid("The name", "is longer than " + MAX_NAME_LENGTH + " characters");
        }
        return name.text();
    }

    private String unusedName(final String stem) {
        String name;
        do {
            final int earlier = repeats.add(stem, 1);
            name = earlier == 0 ? stem : stem + " (" + (earlier + 1) + ")";
        } while (!names.add(name));
        return name;
    }
}
