/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.http;

import com.google.common.collect.Maps;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import io.mplste.platform.restconf.resource.BodyEncoding;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.OrderedNodeContainer;

/** Entity tags (RFC 8040, section 3.4.1.2), as a digest of the configuration. All members of a cluster agree on it. */
public final class EntityTagGenerator {
    private static final int DIGITS = 32;

    private EntityTagGenerator() {
    }

    /** The tags of a node's representations, with their quotes. */
    public static Map<BodyEncoding, String> of(final NormalizedNode configuration) {
        final var digest = digest(configuration).toString().substring(0, DIGITS);
        return Maps.toMap(List.of(BodyEncoding.values()),
            encoding -> '"' + digest + '-' + encoding.name().toLowerCase(Locale.ROOT) + '"');
    }

    private static HashCode digest(final NormalizedNode node) {
        final var hasher = Hashing.sha256().newHasher();
        hasher.putUnencodedChars(node.name().getNodeType().getLocalName()).putChar('=');
        if (node instanceof NormalizedNodeContainer<?> container) {
            final var children = container.body().stream().map(EntityTagGenerator::digest).toList();
            if (!children.isEmpty()) {
                hasher.putBytes((node instanceof OrderedNodeContainer ? Hashing.combineOrdered(children)
                    : Hashing.combineUnordered(children)).asBytes());
            }
        } else if (node.body() instanceof byte[] bytes) {
            hasher.putBytes(bytes);
        } else {
            hasher.putUnencodedChars(node.body().toString());
        }
        return hasher.hash();
    }
}
