/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.path;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.BundleMemberCompleter;
import io.mplste.cli.complete.TedLinkCompleter;
import io.mplste.cli.complete.TedNodeCompleter;
import io.mplste.cli.input.ArgumentParser;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.Member;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.MemberBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** A command whose options name parts of the network that go out of use. */
public abstract class NetworkPartsCommand extends MplsteCommand {
    @Option(name = "--link", multiValued = true, description = "A TED link, in both directions.")
    @Completion(TedLinkCompleter.class)
    private List<String> links;

    @Option(name = "--node", multiValued = true, description = "A router: a device name or router ID.")
    @Completion(TedNodeCompleter.class)
    private List<String> nodes;

    @Option(name = "--srlg", multiValued = true, description = "A shared risk link group.")
    private List<String> srlgs;

    @Option(name = "--member", multiValued = true, description = "A member of a bundle, as DEVICE:INTERFACE.")
    @Completion(BundleMemberCompleter.class)
    private List<String> members;

    protected final boolean namesNothing() {
        return links == null && nodes == null && srlgs == null && members == null;
    }

    protected final WhatIfInput parts() {
        return new WhatIfInputBuilder()
            .setLink(ArgumentParser.all(links, Function.identity()))
            .setNode(ArgumentParser.all(nodes, ArgumentParser::node))
            .setSrlg(ArgumentParser.all(srlgs, srlg -> ArgumentParser.uint32("--srlg", srlg)))
            .setMember(members == null ? null : BindingMap.ordered(ArgumentParser.all(members, this::member)))
            .build();
    }

    /** Both names may hold colons, so the device is the longest known one that begins the text. */
    private Member member(final String text) {
        final var device = datastore().inventory().keySet().stream().filter(name -> text.startsWith(name + ":"))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> ArgumentParser.invalid("--member", text,
                "does not begin with a device's name and a colon"));
        return new MemberBuilder().setDevice(device).setName(text.substring(device.length() + 1)).build();
    }
}
