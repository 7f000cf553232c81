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
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;

/**
 * Chooses the devices from which the TED is read, and keeps their shares. Which areas a router is in shows only in
 * its TED, so one that the sources do not account for is read on trial, and stays a source if it adds something. Tell
 * it what happened, then call {@link #settle()}. Not thread-safe.
 */
public final class TedSources {
    /** So that one may fail without a gap. */
    static final int PER_AREA = 2;

    private final Map<String, Candidate> candidates = new TreeMap<>();
    /** Those with a holding, from senior to junior. */
    private final Set<Candidate> holders = new LinkedHashSet<>();
    /** Those that are being read to find out what they hold. */
    private final Set<Candidate> onTrial = new HashSet<>();
    private long clock;
    private long changes;
    private boolean holdingsChanged;
    private boolean devicesChanged;
    private boolean trialsDue;

    /**
     * A poll of a device has ended.
     *
     * @param able whether it answered, and has a MIB that can hold a TED
     */
    public void polled(final String device, final DeviceIdentity identity, final boolean able) {
        final var candidate = candidates.computeIfAbsent(device, Candidate::new);
        devicesChanged |= !candidate.identity.equals(identity);
        candidate.identity = identity;
        candidate.able = able;
        candidate.countPoll();
        trialsDue |= isWorthTrying(candidate);
        if (!able && isSource(candidate)) {
            failed(device);
        }
    }

    /**
     * The TED of a device that {@link #polled} knows was read.
     *
     * @return the sources that should be read again, because their older shares would hide what this one shows
     */
    public Set<String> read(final String device, final TedShare share) {
        final var candidate = candidates.get(device);
        final var before = candidate.holding;
        final boolean changed = before == null || before.stale() || !before.share().equals(share);
        if (changed) {
            changes++;
        }
        // Reading the same again is news only if another share has changed in between
        final boolean news = candidate.changesSeen != changes;
        if (news) {
            candidate.changesSeen = changes;
            hold(candidate, new Holding(changed ? share : before.share(), ++clock, false));
        }
        final boolean mayDispute = news && !candidate.confirming;
        candidate.confirming = false;
        onTrial.remove(candidate);
        if (!mayDispute) {
            return Set.of();
        }
        final var disputed = holders.stream()
            .filter(other -> other != candidate && !other.confirming && hides(other.liveShare(), share)).toList();
        disputed.forEach(other -> other.confirming = true);
        return disputed.stream().map(other -> other.name).collect(ImmutableSet.toImmutableSet());
    }

    /** The TED of a device that {@link #polled} knows could not be read. Its last share stays until it is covered. */
    public void failed(final String device) {
        final var candidate = candidates.get(device);
        final var before = candidate.holding;
        onTrial.remove(candidate);
        candidate.confirming = false;
        if (before == null) {
            hold(candidate, new Holding(TedShare.EMPTY, 0, true));
        } else if (!before.stale()) {
            // So that the next read of any other source comes after this share, even if it finds nothing new
            changes++;
            hold(candidate, new Holding(before.share(), before.order(), true));
        }
    }

    public void removed(final String device) {
        final var candidate = candidates.remove(device);
        if (candidate != null) {
            holdingsChanged |= holders.remove(candidate);
            trialsDue |= onTrial.remove(candidate);
            devicesChanged |= !DeviceIdentity.UNKNOWN.equals(candidate.identity);
        }
    }

    /** Dismisses the sources that are not needed, and puts others on trial. Returns whether the TED may differ now. */
    public boolean settle() {
        if (holdingsChanged) {
            dismiss();
        }
        if (holdingsChanged || trialsDue) {
            onTrial.addAll(candidates.values().stream().filter(this::isWorthTrying).limit(PER_AREA - onTrial.size())
                .toList());
        }

        final boolean changed = holdingsChanged || devicesChanged;
        holdingsChanged = false;
        devicesChanged = false;
        trialsDue = false;
        return changed;
    }

    /** The devices whose polls are to read the TED. */
    public Set<String> sources() {
        return Stream.concat(holders.stream(), onTrial.stream()).map(candidate -> candidate.name)
            .collect(ImmutableSet.toImmutableSet());
    }

    public Ted merge() {
        return TedMerge.merge(holdings(), Maps.transformValues(candidates, candidate -> candidate.identity));
    }

    private void hold(final Candidate candidate, final Holding holding) {
        candidate.holding = holding;
        holders.add(candidate);
        holdingsChanged = true;
    }

    private List<Holding> holdings() {
        return holders.stream().map(holder -> holder.holding).toList();
    }

    /** Whether an older share has a link that a newer one of the same area lacks, or a higher version of one. */
    private static boolean hides(final TedShare older, final TedShare newer) {
        return older.areas().stream().filter(newer::overlaps).flatMap(view -> view.advertisements().values().stream())
            .anyMatch(old -> newer.find(old.id()).map(now -> old.supersedes(now) && !old.sameLinks(now))
                .orElse(!old.links().isEmpty()));
    }

    private void dismiss() {
        final var before = holdings();
        holders.stream().filter(holder -> holder.holding.stale())
            .forEach(holder -> holder.holding = Retention.uncovered(holder.holding, before));

        final var retention = new Retention(holdings());
        int watching = 0;
        for (var holder : List.copyOf(holders)) {
            if (retention.keeps(holder.holding)) {
                continue;
            }
            // Of those that show nothing, a few are watched for the first sign of a TED
            if (holder.able && holder.liveShare().areas().isEmpty() && !isAccountedFor(holder) && watching < PER_AREA) {
                watching++;
            } else {
                holder.retire();
                holders.remove(holder);
            }
        }
    }

    private boolean isSource(final Candidate candidate) {
        return candidate.holding != null || onTrial.contains(candidate);
    }

    private boolean isWorthTrying(final Candidate candidate) {
        if (!candidate.able || isSource(candidate)) {
            return false;
        }
        final var landmarks = candidate.landmarks;
        if (landmarks == null) {
            return !isAccountedFor(candidate) || isBorderRouter(candidate);
        }
        return landmarks.stream().anyMatch(mark -> !enough(share -> share.sees(mark.area(), mark.router())))
            || candidate.isRested() && !isAccountedFor(candidate);
    }

    private boolean isAccountedFor(final Candidate candidate) {
        final var router = candidate.identity.routerId();
        return router != null && enough(share -> share.sees(router));
    }

    private boolean isBorderRouter(final Candidate candidate) {
        return holders.stream().flatMap(holder -> holder.liveShare().areas().stream())
            .anyMatch(view -> view.borderRouters().contains(candidate.identity.routerId()));
    }

    private boolean enough(final Predicate<TedShare> test) {
        return holders.stream().map(Candidate::liveShare).filter(test).limit(PER_AREA).count() == PER_AREA;
    }
}
