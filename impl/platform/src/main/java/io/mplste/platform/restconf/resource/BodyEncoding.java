/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The two encodings of RESTCONF's bodies. */
public enum BodyEncoding {
    JSON("application/yang-patch+json", "application/yang-data+json", "application/json"),
    XML("application/yang-patch+xml", "application/yang-data+xml", "application/xml", "text/xml");

    private final String patchType;
    private final ImmutableList<String> dataTypes;

    BodyEncoding(final String patchType, final String... dataTypes) {
        this.patchType = patchType;
        this.dataTypes = ImmutableList.copyOf(dataTypes);
    }

    public static Optional<BodyEncoding> of(final String mediaType) {
        return Stream.of(values())
            .filter(encoding -> encoding.patchType.equals(mediaType) || encoding.dataTypes.contains(mediaType))
            .findFirst();
    }

    public String patchType() {
        return patchType;
    }

    /** The media type that RFC 8040 gives to data in this encoding. */
    public String dataType() {
        return dataTypes.get(0);
    }

    /** The media type for a reply, by an Accept header (RFC 9110, section 12.5.1). A tie goes to this encoding. */
    public Optional<String> negotiate(final String accept) {
        final var weights = new HashMap<String, Double>();
        for (var range : Splitter.on(',').split(accept.toLowerCase(Locale.ROOT))) {
            final var parts = Splitter.on(';').trimResults().splitToList(range);
            // Some clients ask for the status of a patch in the patch's own type
            weights.put(parts.get(0).replace("yang-patch", "yang-data"), parts.stream()
                .filter(part -> part.startsWith("q=")).map(part -> Doubles.tryParse(part.substring(2)))
                .filter(Objects::nonNull).findFirst().orElse(1.0));
        }
        String best = null;
        double bestWeight = 0;
        for (var type : Iterables.concat(dataTypes, (this == JSON ? XML : JSON).dataTypes)) {
            // A type that is named beats one that a wildcard covers
            final double weight = weights.containsKey(type) ? Math.nextUp(weights.get(type)) - Double.MIN_VALUE
                : weights.getOrDefault(type.substring(0, type.indexOf('/')) + "/*", weights.getOrDefault("*/*", 0.0));
            if (weight > bestWeight) {
                best = type;
                bestWeight = weight;
            }
        }
        return Optional.ofNullable(best);
    }
}
