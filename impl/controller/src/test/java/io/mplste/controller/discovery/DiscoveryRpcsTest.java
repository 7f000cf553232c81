/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import static io.mplste.controller.device.FakeInventory.eventually;
import static io.mplste.controller.device.FakeInventory.failureOf;
import static io.mplste.controller.device.FakeInventory.resultOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.common.rpc.InMemoryRpcs;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.FakeInventory;
import io.mplste.controller.device.FixedCredentials;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.spi.DeviceUnavailableException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.CancelDiscovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.CancelDiscoveryInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discover;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoveryOutcome;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.Router;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.RouterKey;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.discovery.report.Total;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Discovery on a southbound that sends nothing. */
class DiscoveryRpcsTest {
    private static final String SYSTEM_ID = "0000.0000.0001";

    private final FakeInventory inventory = new FakeInventory();
    private final InMemoryBroker broker = inventory.broker().peer();
    private final InMemoryRpcs rpcs = new InMemoryRpcs(broker);
    private final DiscoveryRpcs discovery = new DiscoveryRpcs(broker.dom(), broker.serializer(), inventory.store(),
        inventory.manager(), inventory.service(), new FixedCredentials(), inventory.southbound(), inventory.clusters(),
        rpcs.providers());
    /** What answers the credentials "lab", by address. */
    private final Map<String, CompletableFuture<DeviceState>> agents = new ConcurrentHashMap<>();
    private final List<String> probes = new CopyOnWriteArrayList<>();
    private final List<Node> nodes = new CopyOnWriteArrayList<>();
    private final List<Link> links = new ArrayList<>();

    DiscoveryRpcsTest() {
        inventory.southbound().onIdentify(config -> {
            final var settings = config.settings();
            probes.add(settings.getHost() + " " + settings.getCredentials());
            final var agent = agents.get(settings.getHost());
            return agent != null && "lab".equals(settings.getCredentials()) ? agent
                : CompletableFuture.failedFuture(new DeviceUnavailableException(agent == null
                    ? Reachability.State.Unreachable : Reachability.State.AuthenticationFailed, "No", null));
        });
    }

    @AfterEach
    void stop() {
        discovery.close();
        rpcs.close();
        inventory.close();
    }

    @Test
    void dryRunJudgesEachRouterAndSendsNothing() {
        add(node("127.1.0.1").setDevice("seed"), node("127.1.0.2"), node("127.2.0.1"), node(SYSTEM_ID),
            node("127.1.0.5"), node("127.1.0.6").setKind(Node.Kind.Segment), node("localhost").setName("localhost"));
        links.add(link("127.1.0.2", "127.1.0.5", "127.1.9.1", "127.1.9.2").setRemoteAs(Uint32.TEN).build());

        final var output = discover(input().setDryRun(true));

        assertThat(output.nonnullRouter().values()).extracting(Router::getNode, Router::getOutcome, Router::getAddress)
            .containsExactlyInAnyOrder(tuple("127.1.0.1", DiscoveryOutcome.InInventory, null),
                tuple("127.1.0.2", DiscoveryOutcome.WouldBeTried, List.of("127.1.0.2", "127.1.9.1")),
                tuple("127.2.0.1", DiscoveryOutcome.OutsidePrefixes, List.of("127.2.0.1")),
                tuple("127.1.0.5", DiscoveryOutcome.OtherAs, null), tuple(SYSTEM_ID, DiscoveryOutcome.NoAddress, null),
                tuple("localhost", DiscoveryOutcome.NoAddress, null));
        assertThat(output.nonnullTotal().values()).extracting(Total::getOutcome, Total::getRouters).hasSize(5)
            .contains(tuple(DiscoveryOutcome.NoAddress, Uint32.TWO));
        assertThat(probes).isEmpty();
        assertThat(broker.read(CONFIGURATION, InstanceIdentifier.create(Devices.class))).isEmpty();
        assertThat(progress()).isEmpty();
    }

    @Test
    void fourOwnAddressesInsideThePrefixesAreTriedInOrder() {
        add(node("127.1.0.9").setRouterAddress(IetfInetUtil.ipAddressFor("127.1.0.8"))
                .setInterfaceAddress(addresses("127.1.0.7", "127.1.7.7", "127.2.0.7", "224.0.0.5")),
            node("127.2.0.1").setInterfaceAddress(addresses("127.1.7.7")));
        links.add(link("127.1.0.9", "127.2.0.1", "127.1.0.6", "127.2.0.2").build());
        links.add(link("127.2.0.1", "127.1.0.9", "127.2.0.2", "127.1.0.5").build());

        assertThat(outcome(discover(input()), "127.1.0.9")).isEqualTo(DiscoveryOutcome.NoAnswer);
        assertThat(probes).containsExactly("127.1.0.9 lab", "127.1.0.8 lab", "127.1.0.7 lab", "127.1.0.6 lab");
    }

    @Test
    void routerIsAddedAtTheFirstAddressAndCredentialsThatWork() {
        add(node(SYSTEM_ID).setName("p1").setInterfaceAddress(addresses("127.1.0.1")), node("127.2.0.1"));
        links.add(link("127.2.0.1", SYSTEM_ID, "127.2.0.2", "127.1.0.5").build());
        answer("127.1.0.5", new DeviceBuilder());

        final var output = discover(input().setCredentials(List.of("spare", "lab")).setPort(Uint16.TEN));

        assertThat(probes).containsExactly("127.1.0.1 spare", "127.1.0.1 lab", "127.1.0.5 spare", "127.1.0.5 lab");
        assertThat(router(output, SYSTEM_ID)).extracting(Router::getDevice, Router::getHost, Router::getCredentials)
            .containsExactly("p1", "127.1.0.5", "lab");
        // It told no ID, so only the setting matches it to its node
        assertThat(stored("p1")).extracting(Device::getHost, Device::getPort, Device::getCredentials,
            Device::getMonitorOnly, Device::getRouterId)
            .containsExactly("127.1.0.5", Uint16.TEN, "lab", true, SYSTEM_ID);
        assertThat(progress().orElseThrow()).extracting(Discovery::getRunning, Discovery::getComplete,
            Discovery::getProbes).containsExactly(false, true, Uint32.valueOf(4));
        assertThat(outcome(discover(input()), SYSTEM_ID)).isEqualTo(DiscoveryOutcome.InInventory);
    }

    @Test
    void refusalSaysMoreThanSilence() {
        add(node("127.1.0.1").setInterfaceAddress(addresses("127.1.0.2", "127.1.0.3")));
        answer("127.1.0.2", new DeviceBuilder());

        assertThat(router(discover(input().setCredentials(List.of("spare"))), "127.1.0.1"))
            .extracting(Router::getOutcome, Router::getReason)
            .containsExactly(DiscoveryOutcome.AuthenticationFailed, "127.1.0.2 with 'spare': No");
    }

    @Test
    void routerIsAddedOnlyAsTheNodeThatItSaysItIs() {
        add(node("127.1.0.1"), node("127.1.0.2").setSystemId(SYSTEM_ID),
            node("127.1.0.3").setSystemId("0000.0000.0003"), node("127.1.0.4").setSystemId("0000.0000.0004"));
        answer("127.1.0.1", new DeviceBuilder().setRouterId("127.1.0.77"));
        answer("127.1.0.2", new DeviceBuilder().setRouterId("127.1.0.2").setSystemId("0000.0000.0099"));
        // Both show a VRF's router ID
        answer("127.1.0.3", new DeviceBuilder().setRouterId("127.1.0.77").setSystemId("0000.0000.0003"));
        answer("127.1.0.4", new DeviceBuilder().setRouterId("127.1.0.77").setSystemId("0000.0000.0004"));

        final var output = discover(input());

        assertThat(output.nonnullRouter().values()).extracting(Router::getOutcome).containsExactly(
            DiscoveryOutcome.OtherRouter, DiscoveryOutcome.OtherRouter, DiscoveryOutcome.Added, DiscoveryOutcome.Added);
        assertThat(router(output, "127.1.0.1").getReason()).isEqualTo("127.1.0.1 answers as 127.1.0.77");
        assertThat(stored("127.1.0.3").getRouterId()).isNull();
    }

    @Test
    void routerWithTwoNodesIsAddedOnce() {
        add(node("127.1.0.1"), node(SYSTEM_ID).setInterfaceAddress(addresses("127.1.0.2")));
        List.of("127.1.0.1", "127.1.0.2")
            .forEach(host -> answer(host, new DeviceBuilder().setRouterId("127.1.0.1").setSystemId(SYSTEM_ID)));

        assertThat(discover(input()).nonnullRouter().values()).extracting(Router::getOutcome)
            .containsExactlyInAnyOrder(DiscoveryOutcome.Added, DiscoveryOutcome.InInventory);
        assertThat(inventory.service().deviceNames()).hasSize(1);
    }

    @Test
    void addressOfADeviceIsLeftAloneOnlyAtItsPort() {
        inventory.add(FakeInventory.settings("old").setHost("127.1.0.2"));
        add(node("127.1.0.1").setInterfaceAddress(addresses("127.1.0.2")));

        assertThat(router(discover(input()), "127.1.0.1").getDevice()).isEqualTo("old");
        assertThat(probes).isEmpty();

        add(node("127.2.0.1").setDevice("old"));
        discover(input());
        discover(input().setPort(Uint16.TEN));
        assertThat(probes).containsExactly("127.1.0.1 lab", "127.1.0.1 lab", "127.1.0.2 lab");
    }

    @ParameterizedTest
    @CsvSource({"p1.example, sys, p1.example", ", sys, sys", ", , 127.1.0.1", "'-a b/\u001b[2J', , a-b-2J",
        "'..', 127.1.0.2, 127.1.0.1", "taken, , taken-127.1.0.1"})
    void nameIsPlainAndFree(final String advertised, final String systemName, final String expected) {
        inventory.add("taken");
        add(node("127.1.0.1").setName(advertised));
        answer("127.1.0.1", new DeviceBuilder().setSystemName(systemName));

        assertThat(router(discover(input()), "127.1.0.1").getDevice()).isEqualTo(expected);
        assertThat(stored(expected).getHost()).isEqualTo("127.1.0.1");
        assertThat(stored("taken").getHost()).isEqualTo("127.0.0.1");
    }

    @Test
    void deviceThatIsWrittenMeanwhileIsNotOverwritten() {
        add(node("127.1.0.1").setName("p1"));
        answer("127.1.0.1", new DeviceBuilder());
        broker.beforeNextCommit(
            () -> inventory.putConfiguration(FakeInventory.pathOf("p1"), FakeInventory.settings("p1").build()));

        assertThat(router(discover(input()), "127.1.0.1").getDevice()).isEqualTo("p1-127.1.0.1");
        assertThat(stored("p1").getHost()).isEqualTo("127.0.0.1");
    }

    @Test
    void everyProbeWaitsItsInterval() {
        add(node("127.1.0.1"), node("127.1.0.2"), node("127.1.0.3"));
        publishTed();
        final var waits = new CopyOnWriteArrayList<Duration>();

        resultOf(discovery.discover(input().setCredentials(List.of("spare", "lab")).build(), waits::add));
        resultOf(discovery.discover(input().setMaxProbeRate(Uint32.valueOf(100)).build(), waits::add));

        assertThat(probes).hasSize(9);
        assertThat(waits).map(Duration::toMillis).containsExactly(200L, 200L, 200L, 200L, 200L, 200L, 10L, 10L, 10L);
    }

    @ParameterizedTest
    @CsvSource({"3, 3, true", "70, 64, false"})
    void roundsFollowAChainOfRouters(final int length, final int rounds, final boolean complete) {
        IntStream.rangeClosed(1, length).forEach(each -> answer("127.1.0." + each, new DeviceBuilder()));
        add(node("127.1.0.1"));
        final var read = ConcurrentHashMap.<String>newKeySet();
        final var listener = inventory.manager().addListener(new DeviceListener() {
            @Override
            public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before,
                    final DeviceView after) {
                if (read.add(device.name()) && read.size() < length) {
                    add(node("127.1.0." + (read.size() + 1)));
                    publishTed();
                }
                return CompletableFuture.completedFuture(null);
            }

            @Override
            public void onRemoved(final String device) {
                // None is
            }
        });

        final var output = discover(input());

        listener.close();
        assertThat(output.getRounds()).isEqualTo(Uint32.valueOf(rounds));
        assertThat(output.getComplete()).isEqualTo(complete);
        assertThat(probes).hasSize(rounds);
        assertThat(inventory.service().deviceNames()).hasSize(rounds);
    }

    @ParameterizedTest
    @CsvSource({"false, It was cancelled", "true, mplste is stopping"})
    void runIsAloneAndBoundedUntilItIsStopped(final boolean shutdown, final String reason) {
        for (var host : List.of("127.1.0.1", "127.1.0.2", "127.1.0.3")) {
            add(node(host));
            agents.put(host, new CompletableFuture<>());
        }
        final var run = start(input().setConcurrency(Uint32.TWO));
        eventually().until(() -> probes.size() == 2 && progress().filter(Discovery::requireRunning).isPresent());
        assertThat(failureOf(start(input())).tag()).isEqualTo(ErrorTag.RESOURCE_DENIED);

        if (shutdown) {
            discovery.close();
        } else {
            assertThat(rpcs.call(CancelDiscovery.class, new CancelDiscoveryInputBuilder().build()).getErrors())
                .isEmpty();
        }

        assertThat(resultOf(run).getReason()).isEqualTo(reason);
        assertThat(outcome(resultOf(run), "127.1.0.3")).isEqualTo(DiscoveryOutcome.Pending);
        assertThat(probes).hasSize(2);
        assertThat(agents.values()).filteredOn(CompletableFuture::isCancelled).hasSize(2);
        assertThat(progress().orElseThrow().getRunning()).isFalse();
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsSent() {
        add(node("127.1.0.1"));
        publishTed();

        assertThat(InMemoryRpcs.errorOf(rpcs.call(Discover.class, input().setPrefix(null).build())))
            .isEqualTo("invalid-value: Name from 1 to 256 prefixes");
        assertThat(failureOf(start(input().setCredentials(List.of("lab", "typo"))))).hasMessageContaining("'typo'");
        assertThat(probes).isEmpty();
        assertThat(discover(input()).getComplete()).isTrue();
    }

    private static DiscoverInputBuilder input() {
        return new DiscoverInputBuilder().setPrefix(Set.of(IetfInetUtil.ipPrefixFor("127.1.0.0/16")))
            .setCredentials(List.of("lab"));
    }

    private static NodeBuilder node(final String id) {
        return new NodeBuilder().setId(id).setKind(Node.Kind.Router);
    }

    private static LinkBuilder link(final String from, final String to, final String local, final String remote) {
        return new LinkBuilder().setId(from + ">" + to).setSource(from).setDestination(to)
            .setLocalAddress(addresses(local)).setRemoteAddress(addresses(remote));
    }

    private static Set<IpAddress> addresses(final String... texts) {
        return Stream.of(texts).map(IetfInetUtil::ipAddressFor).collect(Collectors.toSet());
    }

    private static Router router(final DiscoverOutput output, final String node) {
        return output.nonnullRouter().get(new RouterKey(node));
    }

    private static DiscoveryOutcome outcome(final DiscoverOutput output, final String node) {
        return router(output, node).getOutcome();
    }

    private void add(final NodeBuilder... added) {
        Stream.of(added).map(NodeBuilder::build).forEach(nodes::add);
    }

    private void answer(final String host, final DeviceBuilder told) {
        agents.put(host, CompletableFuture.completedFuture(told.setName(host).build()));
    }

    private void publishTed() {
        broker.put(OPERATIONAL, InstanceIdentifier.create(Ted.class),
            new TedBuilder().setNode(BindingMap.of(nodes)).setLink(BindingMap.of(links)).build());
    }

    private CompletableFuture<DiscoverOutput> start(final DiscoverInputBuilder input) {
        publishTed();
        return discovery.discover(input.build(), time -> { });
    }

    private DiscoverOutput discover(final DiscoverInputBuilder input) {
        return resultOf(start(input));
    }

    private Device stored(final String name) {
        return broker.read(CONFIGURATION, FakeInventory.pathOf(name)).orElseThrow();
    }

    private Optional<Discovery> progress() {
        return broker.read(OPERATIONAL, InstanceIdentifier.create(Discovery.class));
    }
}
