/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import akka.cluster.Cluster;
import akka.cluster.Member;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.controller.cluster.access.concepts.MemberName;
import org.opendaylight.controller.cluster.datastore.DistributedDataStoreInterface;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides whether this controller is standalone or a cluster member. It asks the running datastore instead of a setting
 * of its own, because a wrong setting would make every member write to every router.
 */
@Component(service = ClusterService.class, immediate = true)
public final class ClusterProvider implements ClusterService, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterProvider.class);
    private static final Duration RESERVATION_TIMEOUT = Duration.ofSeconds(30);
    private static final String STOCK_JOURNAL = "org.opendaylight.controller.akka.segjournal.SegmentedFileJournal";

    private final ControllerCluster cluster;
    private final Registration running;

    @Activate
    public ClusterProvider(@Reference final DataBroker broker,
            @Reference final ClusterSingletonServiceProvider singletons,
            @Reference(target = "(type=distributed-config)") final DistributedDataStoreInterface datastore) {
        final var actors = datastore.getActorUtils();
        final var node = Cluster.get(actors.getActorSystem());
        final var akkaConfig = actors.getActorSystem().settings().config();
        final var settings = new ClusterSettings(actors.getCurrentMemberName().getName(), node.selfAddress().toString(),
            ImmutableSet.copyOf(akkaConfig.getStringList("akka.cluster.seed-nodes")),
            actors.getConfiguration().getUniqueMemberNamesForAllShards().stream().map(MemberName::getName)
                .collect(ImmutableSet.toImmutableSet()));
        if (settings.isStandalone() && othersOf(node).isEmpty()) {
            LOG.info("This controller runs alone");
            if (akkaConfig.getString(akkaConfig.getString("akka.persistence.journal.plugin") + ".class")
                    .equals(STOCK_JOURNAL)) {
                LOG.warn("OpenDaylight's own journal can lose the last acknowledged writes in a crash. "
                    + "Install mplste-journal, as docs/guide/operations.md tells");
            }
            final var standalone = new StandaloneCluster(() -> othersOf(node));
            cluster = standalone;
            running = standalone::close;
        } else {
            LOG.info("This controller is the member {} of a cluster", settings.self());
            final var member = new ClusterMember(settings.self(), broker, singletons, RESERVATION_TIMEOUT);
            cluster = member;
            running = member::close;
        }
    }

    @Override
    public ControllerCluster cluster() {
        return cluster;
    }

    @Deactivate
    @Override
    public void close() {
        running.close();
    }

    /** The addresses of the other nodes, those that are joining or unreachable included. */
    private static Set<String> othersOf(final Cluster node) {
        return Streams.stream(node.state().getMembers()).map(Member::address)
            .filter(address -> !address.equals(node.selfAddress())).map(Object::toString).collect(Collectors.toSet());
    }
}
