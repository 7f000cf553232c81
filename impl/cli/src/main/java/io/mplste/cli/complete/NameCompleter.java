/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.complete;

import io.mplste.cli.ShellDatastore;
import io.mplste.cli.text.ShellPrinter;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;

/** Completes a word from names in the datastore. */
public abstract class NameCompleter implements Completer {
    @Reference
    private DataBroker broker;

    /** The candidates, given the words that are already on the line. */
    protected abstract Stream<String> names(ShellDatastore datastore, List<String> words);

    @Override
    public final int complete(final Session session, final CommandLine line, final List<String> candidates) {
        final var names = names(new ShellDatastore(broker), List.of(line.getArguments()))
            .filter(name -> name != null && name.equals(ShellPrinter.printable(name)))
            .toList();
        return new StringsCompleter(names, true).complete(session, line, candidates);
    }

    /** The routers that the line names or, if it names none, all. */
    static Stream<DeviceState> routers(final ShellDatastore datastore, final List<String> words) {
        final var all = datastore.routers();
        final var named = all.stream().filter(router -> words.contains(router.getName())).toList();
        return (named.isEmpty() ? all : named).stream();
    }
}
