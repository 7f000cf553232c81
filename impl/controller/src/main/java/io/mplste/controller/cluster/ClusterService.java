/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import com.typesafe.config.ConfigFactory;
import java.io.File;
import java.util.Optional;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Provides the {@link Cluster}. OpenDaylight's own configuration decides whether there is one, so that no setting of
 * ours can be forgotten and leave every member writing every router.
 */
@Component(service = ClusterService.class, immediate = true)
public final class ClusterService implements AutoCloseable {
    private static final String SEEDS = "odl-cluster-data.akka.cluster.seed-nodes";
    private static final String ROLES = "odl-cluster-data.akka.cluster.roles";

    private final Optional<Member> member;

    @Activate
    public ClusterService(@Reference final DataBroker broker,
            @Reference final ClusterSingletonServiceProvider singletons) {
        final var akka = ConfigFactory.parseFile(new File("configuration/initial/akka.conf")).resolve();
        member = akka.hasPath(SEEDS) && akka.getStringList(SEEDS).size() > 1
            ? Optional.of(new Member(akka.getStringList(ROLES).get(0), broker, singletons)) : Optional.empty();
    }

    public Cluster cluster() {
        return member.<Cluster>map(Function.identity()).orElseGet(Alone::new);
    }

    @Deactivate
    @Override
    public void close() {
        member.ifPresent(Member::close);
    }
}
