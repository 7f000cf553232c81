/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventFields.Change;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event.Subject;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;

/**
 * Compares two versions of a list. Each entry gives at most one change, for the first attribute that differs.
 *
 * @param name the name of an entry
 * @param attributes in order of importance
 * @param comparable whether an entry's attributes are known at all
 */
record ListDiffer<T>(Subject subject, Function<T, String> name, List<Attribute<T>> attributes,
        Predicate<T> comparable) {
    ListDiffer(final Subject subject, final Function<T, String> name, final List<Attribute<T>> attributes) {
        this(subject, name, attributes, entry -> true);
    }

    /**
     * One property of an entry.
     *
     * @param value the property as text, which is both compared and shown; null while it is unknown, which is no change
     * @param change gives the kind of change from the entry's new version
     */
    record Attribute<T>(String label, Function<T, @Nullable String> value, Function<T, Change> change) {
        static <T> Attribute<T> of(final String label, final Change change, final Function<T, Object> value) {
            return new Attribute<>(label, entry -> Objects.toString(value.apply(entry), "none"), entry -> change);
        }

        /** For a property that only some sources give, so that it may come and go with no change in the network. */
        static <T> Attribute<T> whenKnown(final String label, final Function<T, Object> value) {
            return new Attribute<>(label, entry -> Objects.toString(value.apply(entry), null),
                entry -> Change.Modified);
        }

        static <T> Attribute<T> status(final Function<T, OperStatus> status) {
            return new Attribute<>("status", entry -> status.apply(entry) == OperStatus.Up ? "up" : "down",
                entry -> status.apply(entry) == OperStatus.Up ? Change.Up : Change.Down);
        }

        boolean differs(final T was, final T now) {
            final var before = value.apply(was);
            final var after = value.apply(now);
            return before != null && after != null && !before.equals(after);
        }
    }

    <K> List<DetectedChange> between(final @Nullable String device, final Map<K, T> before, final Map<K, T> after) {
        final var detected = new ArrayList<DetectedChange>();
        after.forEach((key, now) -> {
            final var was = before.get(key);
            if (was == null) {
                detected.add(new DetectedChange(subject, device, name.apply(now), Change.Added, "appeared"));
            } else if (was != now && comparable.test(was) && comparable.test(now)) {
                firstChange(device, was, now).ifPresent(detected::add);
            }
        });
        Maps.filterKeys(before, key -> !after.containsKey(key)).values()
            .forEach(was ->
                detected.add(new DetectedChange(subject, device, name.apply(was), Change.Removed, "is gone")));
        return detected;
    }

    private Optional<DetectedChange> firstChange(final @Nullable String device, final T was, final T now) {
        return attributes.stream().filter(attribute -> attribute.differs(was, now)).findFirst()
            .map(attribute -> new DetectedChange(subject, device, name.apply(now), attribute.change.apply(now),
                attribute.label + " changed from " + attribute.value.apply(was) + " to " + attribute.value.apply(now)));
    }
}
