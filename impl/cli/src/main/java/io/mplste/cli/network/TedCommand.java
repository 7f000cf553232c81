/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import com.google.common.collect.Maps;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.TedNodeCompleter;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "ted", description = "List the links of the TE database.")
public final class TedCommand extends MplsteCommand {
    @Option(name = "--priority", description = "The setup priority at which bandwidth is shown, from 0 to 7.")
    private String priority = "7";

    @Option(name = "--nodes", description = "List the nodes instead.")
    private boolean nodes;

    @Argument(name = "router", description = "Only this router and its links, by ID, device name or host name.")
    @Completion(TedNodeCompleter.class)
    private String router;

    @Override
    protected void run() {
        final var level = ArgumentParser.priority(priority);
        final var whole = datastore().ted();
        final var ted = router == null ? whole : onlyRouter(whole);
        show(() -> yang().tree(Ted.class, ted), () -> {
            if (nodes) {
                TedTables.printNodes(printer(), ted);
            } else {
                TedTables.printLinks(printer(), ted, new NodeNameFormatter(whole), level);
            }
            printer().warnIfStale(ted.getStale());
        });
    }

    private Ted onlyRouter(final Ted ted) {
        final var named = CellFormat.sorted(ted.nonnullNode(), Node::getId).stream()
            .filter(candidate -> NodeNameFormatter.namesOf(candidate).anyMatch(router::equals)).toList();
        final var node = named.stream()
            .filter(candidate -> named.size() == 1 || router.equals(candidate.getId())
                || router.equals(candidate.getDevice()))
            .findFirst().orElseThrow(() -> new CommandFailedException(named.isEmpty()
                ? "The TED has no router '" + router + "'."
                : "Several routers are named '" + router + "'. Give one of their IDs: "
                    + CellFormat.text(named.stream().map(Node::getId).toList())));
        return new TedBuilder(ted).setNode(BindingMap.of(node))
            .setLink(Maps.filterValues(ted.nonnullLink(),
                link -> node.getId().equals(link.getSource()) || node.getId().equals(link.getDestination())))
            .build();
    }
}
