/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import com.google.common.base.Splitter;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.Arrays;
import java.util.HexFormat;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;

/** The usual texts of IS-IS identifiers. Octets of an unexpected length still get a text, for use in warnings. */
public final class IsisIds {
    public static final int SYSTEM_LENGTH = 6;
    /** A system ID and a pseudonode number, which is 0 for the router itself. */
    public static final int NODE_LENGTH = SYSTEM_LENGTH + 1;
    /** A node's ID and a fragment number. */
    public static final int LSP_LENGTH = NODE_LENGTH + 1;

    private IsisIds() {
    }

    /** As in {@code 1920.0000.2001}, from the start of a system, node or LSP ID. */
    public static String system(final byte[] id) {
        return groups(id, SYSTEM_LENGTH);
    }

    /** As in {@code 1920.0000.2001.04-00}. */
    public static String lsp(final byte[] id) {
        return id.length == LSP_LENGTH ? groups(id, NODE_LENGTH) + '-' + HexFormat.of().toHexDigits(id[NODE_LENGTH])
            : groups(id, id.length);
    }

    /** The ID in the TED, before routers are renamed: the system ID, or for a pseudonode that of a segment. */
    public static String node(final byte[] id) {
        return isPseudonode(id) ? TedLinkNormalizer.destination(LinkType.MultiAccess, groups(id, NODE_LENGTH))
            : system(id);
    }

    public static boolean isPseudonode(final byte[] id) {
        return id.length >= NODE_LENGTH && id[SYSTEM_LENGTH] != 0;
    }

    /** The {@code area} of the links of a level. */
    public static String level(final int level) {
        return "level-" + level;
    }

    /** Octets from a position to the end, in the dotted groups that IS-IS writes IDs and areas in. */
    public static String dotted(final byte[] octets, final int from) {
        return String.join(".", Splitter.fixedLength(4).split(HexFormat.of().formatHex(octets, from, octets.length)));
    }

    private static String groups(final byte[] id, final int length) {
        return dotted(Arrays.copyOf(id, Math.min(length, id.length)), 0);
    }
}
