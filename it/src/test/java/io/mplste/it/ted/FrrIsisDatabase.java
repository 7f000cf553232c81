/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** What isisd prints for {@code show isis database detail}, for routers that are numbered as in {@link FrrNetwork}. */
final class FrrIsisDatabase {
    private static final Pattern LSP = Pattern.compile("(?ms)^r(\\d)\\.00-00 [^\\n]*\\n(  .*?)^$");
    private static final Pattern NEIGHBOUR = Pattern.compile(
        "Extended Reachability: (1920\\.0000\\.200(\\d)\\.(\\w\\w)) \\(Metric: (\\d+)\\)\\n((?:    .*\\n)*)");

    private final List<IgpLink> links = new ArrayList<>();
    private final List<String> attributes = new ArrayList<>();

    FrrIsisDatabase(final String output, final IntFunction<String> nodeIds) {
        LSP.matcher(output).results().forEach(lsp -> NEIGHBOUR.matcher(lsp.group(2)).results().forEach(neighbour -> {
            links.add(new IgpLink(nodeIds.apply(Integer.parseInt(lsp.group(1))),
                "00".equals(neighbour.group(3)) ? nodeIds.apply(Integer.parseInt(neighbour.group(2)))
                    : IgpLink.SEGMENT + neighbour.group(1),
                Long.parseLong(neighbour.group(4))));
            attributes.add(neighbour.group(5));
        }));
    }

    static String systemId(final int router) {
        return "1920.0000.200" + router;
    }

    /** The links that routers advertise, without those of pseudonodes. */
    List<IgpLink> links() {
        return links;
    }

    List<ShownLink> teLinks() {
        return Streams.zip(links.stream(), attributes.stream(),
            (link, text) -> ShownLink.fromFrr(link.source(), link.destination(), text)).toList();
    }
}
