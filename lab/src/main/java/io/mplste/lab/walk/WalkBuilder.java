/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import com.google.common.base.Splitter;
import io.mplste.lab.walk.RouterWalk.RecordedSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.Variable;

/** Collects the values of one file, and what is wrong with it. */
final class WalkBuilder {
    static final int MAX_VALUES = 2_000_000;
    /** What fits a datagram beside the longest OID. */
    static final int MAX_OCTETS = 64_000;
    static final String TOO_LONG = "the value has more than " + MAX_OCTETS + " octets, the limit of a datagram";

    private static final int MAX_LISTED = 10;
    private static final int MAX_ROOTS = 64;
    private static final Pattern MODULE = Pattern.compile("[A-Za-z][\\w-]{0,63}");

    private final WalkText text;
    private final int remainingValues;
    private final NavigableMap<OID, Variable> values = new TreeMap<>();
    private final Set<OID> missingInstances = new HashSet<>();
    private final Map<String, String> roots = new TreeMap<>();
    private final ProblemList badLines = new ProblemList("lines cannot be read");
    private final ProblemList gaps = new ProblemList("places lack values");
    private Optional<String> name = Optional.empty();
    private Optional<String> routerId = Optional.empty();
    private int changed;
    private int firstChanged;

    /** {@code remainingValues} is what the other files have left of {@link #MAX_VALUES}. */
    WalkBuilder(final WalkText text, final int remainingValues) {
        this.text = text;
        this.remainingValues = remainingValues;
    }

    void add(final int line, final OID oid, final Variable value) throws WalkLineException, WalkException {
        if (value.getBERPayloadLength() > MAX_OCTETS) {
            throw new WalkLineException(TOO_LONG);
        }
        if (values.size() + missingInstances.size() >= remainingValues) {
            throw new WalkException(place(line) + "the files hold more than the limit of " + MAX_VALUES
                + " values. Walk only the subtrees that docs/guide/walks.md lists");
        }
        if (value.getSyntax() == SMIConstants.EXCEPTION_NO_SUCH_INSTANCE) {
            missingInstances.add(oid);
        } else if (!value.isException()) {
            final var earlier = values.put(oid, value);
            if (earlier != null && !earlier.equals(value)) {
                onChange(line, oid);
            }
        }
    }

    private void onChange(final int line, final OID oid) throws WalkException {
        if (SnmpConstants.sysName.equals(oid)) {
            throw new WalkException(place(line) + "a second router begins here, with another sysName. "
                + "Give each router a file of its own");
        }
        if (changed++ == 0) {
            firstChanged = line;
        }
    }

    /** Takes what follows {@code # mplste:} in a recording. A keyword of a later release is a comment. */
    void annotate(final int line, final String annotation) throws WalkLineException, WalkException {
        final var words = Splitter.on(' ').omitEmptyStrings().limit(2).splitToList(annotation);
        final var rest = words.size() > 1 ? words.get(1) : "";
        switch (words.isEmpty() ? "" : words.get(0)) {
            case "device" -> name = Optional.of(rest);
            case "router-id" -> {
                if (!rest.matches("[\\p{XDigit}.:]{2,45}")) {
                    throw new WalkLineException("router-id needs an address");
                }
                routerId = Optional.of(rest);
            }
            case "mib-root" -> {
                final var root = Splitter.on(' ').splitToList(rest);
                if (root.size() != 2 || !MODULE.matcher(root.get(0)).matches() || roots.size() == MAX_ROOTS) {
                    throw new WalkLineException("mib-root needs a module and an OID, at most " + MAX_ROOTS + " times");
                }
                roots.put(root.get(0), SmiValueParser.oid(root.get(1)).toDottedString());
            }
            case "no-such-instance" -> add(line, SmiValueParser.oid(rest), Null.noSuchInstance);
            case "failed" -> gap(line, rest.replaceAll("(?s)[^\\w:-].*", "") + " could not be read when this was "
                + "recorded, and is served without rows");
            default -> {
                // A comment
            }
        }
    }

    void badLine(final int line, final String why) {
        badLines.add(line, why);
    }

    void gap(final int line, final String why) {
        gaps.add(line, why);
    }

    RouterWalk build(final boolean skipBadLines) throws WalkException {
        final var notes = new ArrayList<>(gaps.toList());
        notes.addAll(badLines.toList());
        if (values.isEmpty() || badLines.count > 0 && !skipBadLines) {
            notes.add(text.place() + (values.isEmpty() ? ": holds no values. A walk has lines like "
                + ".1.3.6.1.2.1.1.5.0 = STRING: \"pe1\" (snmpwalk -On) or 1.3.6.1.2.1.1.5.0|4|pe1 (snmprec)"
                : ": correct the file, or add --skip-bad-lines to serve the rest of it"));
            throw new WalkException(String.join(System.lineSeparator(), notes));
        }
        if (badLines.count > 0) {
            notes.add(text.place() + ": served without the lines that cannot be read");
        }
        if (changed > 0) {
            notes.add(place(firstChanged) + "an OID comes again with another value (" + changed
                + " in all). The last value is served");
        }
        return new RouterWalk(text.file(), Collections.unmodifiableNavigableMap(values), Set.copyOf(missingInstances),
            new RecordedSettings(name, routerId, Collections.unmodifiableMap(roots)), List.copyOf(notes));
    }

    private String place(final int line) {
        return text.place() + ":" + line + ": ";
    }

    /** Lists the first few problems, and counts the rest. A cause is spelt out once while it repeats. */
    private final class ProblemList {
        private final List<String> listed = new ArrayList<>();
        private final String summary;
        private String last = "";
        private int count;

        ProblemList(final String summary) {
            this.summary = summary;
        }

        void add(final int line, final String why) {
            if (count++ < MAX_LISTED) {
                listed.add(place(line) + (why.equals(last) ? "the same" : why));
                last = why;
            }
        }

        List<String> toList() {
            final var lines = new ArrayList<>(listed);
            if (count > MAX_LISTED) {
                lines.add(text.place() + ": " + (count - MAX_LISTED) + " more " + summary);
            }
            return lines;
        }
    }
}
