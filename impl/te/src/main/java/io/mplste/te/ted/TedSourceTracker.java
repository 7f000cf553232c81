/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import io.mplste.spi.AreaTed;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;

/**
 * Chooses the devices from which the TED is read, and keeps what they reported. Which areas a router is in shows only
 * in its TED, so a router that the sources do not cover is probed, and stays a source if it adds something. Report each
 * event, then call {@link #reselect()}. Not thread-safe.
 */
public final class TedSourceTracker {
    /** Two sources for each area, so that one may fail without a gap. */
    static final int PER_AREA = 2;

    private final Map<String, TedSourceCandidate> candidates = new TreeMap<>();
    /** The devices whose TED is in use, the longest-serving first. */
    private final Set<TedSourceCandidate> selected = new LinkedHashSet<>();
    /** The devices that are being read to find out whether they add anything. */
    private final Set<TedSourceCandidate> probing = new HashSet<>();
    private long readCount;
    private long changes;
    private boolean sourcesChanged;
    private boolean devicesChanged;
    private boolean probesDue;

    /**
     * Records that a poll of a device has ended.
     *
     * @param eligible whether it answered and can report a TED
     */
    public void polled(final String device, final DeviceIdentity identity, final boolean eligible) {
        final var candidate = candidates.computeIfAbsent(device, TedSourceCandidate::new);
        devicesChanged |= !candidate.identity.equals(identity);
        candidate.identity = identity;
        candidate.eligible = eligible;
        candidate.countPoll();
        probesDue |= isWorthProbing(candidate);
        if (!eligible && isSource(candidate)) {
            failed(device);
        }
    }

    /**
     * Records the TED that was read from a device, which must have been reported to {@link #polled}.
     *
     * @return the sources that should be read again, because their older TEDs would hide what this one shows
     */
    public Set<String> read(final String device, final DeviceTed deviceTed) {
        final var candidate = candidates.get(device);
        final var before = candidate.sourceTed;
        final boolean changed = before == null || before.stale() || !before.ted().equals(deviceTed);
        if (changed) {
            changes++;
        }
        // An unchanged TED matters only if another source has changed in between
        final boolean relevant = candidate.changesSeen != changes;
        if (relevant) {
            candidate.changesSeen = changes;
            store(candidate, new SourceTed(changed ? deviceTed : before.ted(), ++readCount, false));
        }
        final boolean mayContradict = relevant && !candidate.confirming;
        candidate.confirming = false;
        probing.remove(candidate);
        if (!mayContradict) {
            return Set.of();
        }
        final var contradicted = selected.stream()
            .filter(other -> other != candidate && !other.confirming && hides(other.liveTed(), deviceTed)).toList();
        contradicted.forEach(other -> other.confirming = true);
        return contradicted.stream().map(other -> other.name).collect(ImmutableSet.toImmutableSet());
    }

    /** Records that a polled device's TED could not be read. Its last TED stays until other sources cover it. */
    public void failed(final String device) {
        final var candidate = candidates.get(device);
        final var before = candidate.sourceTed;
        probing.remove(candidate);
        candidate.confirming = false;
        if (before == null) {
            store(candidate, new SourceTed(DeviceTed.EMPTY, 0, true));
        } else if (!before.stale()) {
            // Orders the next read of any other source after this TED, even if that read finds nothing new
            changes++;
            store(candidate, new SourceTed(before.ted(), before.readOrder(), true));
        }
    }

    public void removed(final String device) {
        final var candidate = candidates.remove(device);
        if (candidate != null) {
            sourcesChanged |= selected.remove(candidate);
            probesDue |= probing.remove(candidate);
            devicesChanged |= !DeviceIdentity.UNKNOWN.equals(candidate.identity);
        }
    }

    /** Drops the sources that are not needed, and starts probing others. Returns whether the TED may have changed. */
    public boolean reselect() {
        if (sourcesChanged) {
            dropUnneededSources();
        }
        if (sourcesChanged || probesDue) {
            probing.addAll(candidates.values().stream().filter(this::isWorthProbing).limit(PER_AREA - probing.size())
                .toList());
        }

        final boolean changed = sourcesChanged || devicesChanged;
        sourcesChanged = false;
        devicesChanged = false;
        probesDue = false;
        return changed;
    }

    /** The devices whose polls are to read the TED. */
    public Set<String> sources() {
        return Stream.concat(selected.stream(), probing.stream()).map(candidate -> candidate.name)
            .collect(ImmutableSet.toImmutableSet());
    }

    public Ted merge() {
        return TedMerger.merge(sourceTeds(), Maps.transformValues(candidates, candidate -> candidate.identity));
    }

    private void store(final TedSourceCandidate candidate, final SourceTed sourceTed) {
        candidate.sourceTed = sourceTed;
        selected.add(candidate);
        sourcesChanged = true;
    }

    private List<SourceTed> sourceTeds() {
        return selected.stream().map(source -> source.sourceTed).toList();
    }

    /** Whether an older TED has a link that a newer one of the same area lacks, or a higher version of one. */
    private static boolean hides(final DeviceTed older, final DeviceTed newer) {
        return older.areas().stream().filter(newer::overlaps).flatMap(area -> area.advertisements().values().stream())
            .anyMatch(old -> newer.find(old.id()).map(now -> old.supersedes(now) && !old.sameLinks(now))
                .orElse(!old.links().isEmpty()));
    }

    private void dropUnneededSources() {
        final var before = sourceTeds();
        selected.stream().filter(source -> source.sourceTed.stale())
            .forEach(source -> source.sourceTed = SourceSelection.uncovered(source.sourceTed, before));

        final var selection = new SourceSelection(sourceTeds());
        int watching = 0;
        for (var source : List.copyOf(selected)) {
            if (selection.keeps(source.sourceTed)) {
                continue;
            }
            // Keep reading a few devices whose TED is empty, to notice when one appears
            if (source.eligible && source.liveTed().areas().isEmpty() && !isCovered(source) && watching < PER_AREA) {
                watching++;
            } else {
                source.dropAsSource();
                selected.remove(source);
            }
        }
    }

    private boolean isSource(final TedSourceCandidate candidate) {
        return candidate.sourceTed != null || probing.contains(candidate);
    }

    private boolean isWorthProbing(final TedSourceCandidate candidate) {
        if (!candidate.eligible || isSource(candidate)) {
            return false;
        }
        final var seenRouters = candidate.seenRouters;
        if (seenRouters == null) {
            return !isCovered(candidate) || isBorderRouter(candidate);
        }
        return seenRouters.stream().anyMatch(seen -> !enoughSources(ted -> ted.hasRouter(seen.area(), seen.router())))
            || candidate.isBackoffOver() && !isCovered(candidate);
    }

    /** A router that runs both IGPs must be seen under both its IDs. */
    private boolean isCovered(final TedSourceCandidate candidate) {
        final var ids = candidate.ids();
        return !ids.isEmpty() && ids.stream().allMatch(id -> enoughSources(ted -> ted.hasRouter(id)));
    }

    /** An IS-IS router has no third level to show once it is seen in both. */
    private boolean isBorderRouter(final TedSourceCandidate candidate) {
        final var system = candidate.identity.systemId();
        final var areas = selected.stream().flatMap(source -> source.liveTed().areas().stream()).toList();
        final var levels = areas.stream().filter(area -> area.routers().contains(system)).map(AreaTed::area)
            .collect(Collectors.toSet());
        return areas.stream().filter(area -> levels.size() < 2 || !levels.contains(area.area()))
            .anyMatch(area -> !Collections.disjoint(area.borderRouters(), candidate.ids()));
    }

    private boolean enoughSources(final Predicate<DeviceTed> test) {
        return selected.stream().map(TedSourceCandidate::liveTed).filter(test).limit(PER_AREA).count() == PER_AREA;
    }
}
