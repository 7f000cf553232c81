/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.complete;

import io.mplste.cli.ShellDatastore;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;

/** The nodes of the TED, by ID, device name and host name. */
@Service
public final class TedNodeCompleter extends NameCompleter {
    @Override
    protected Stream<String> names(final ShellDatastore datastore, final List<String> words) {
        return datastore.ted().nonnullNode().values().stream()
            .flatMap(node -> Stream.of(node.getId(), node.getDevice(), node.getName()));
    }
}
