/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

class RateMeterTest {
    private final RateMeter meter = new RateMeter();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        steady                    | 64 | 1000                 | 10         | 0 | 126000 | 110 | 100000 | 10
        octets wrap at 2^32       | 32 | 4294967000           | 10         | 0 | 124704 | 110 | 100000 | 10
        packets wrap at 2^32      | 32 | 1000                 | 4294967246 | 0 | 126000 | 50  | 100000 | 10
        octets wrap at 2^64       | 64 | 18446744073709551000 | 10         | 0 | 124384 | 110 | 100000 | 10
        discontinuity time moves  | 64 | 1000                 | 10         | 7 | 126000 | 110 |        |
        silent reset of both      | 32 | 4000000000           | 4000000    | 0 | 500    | 1   |        |
        silent reset of 64 bits   | 64 | 900000               | 10         | 0 | 500    | 11  |        |
        silent reset of octets    | 32 | 900000               | 10         | 0 | 500    | 11  |        |
        silent reset of packets   | 32 | 1000                 | 900        | 0 | 1500   | 1   |        |
        """)
    void ratesOverTenSeconds(final String title, final int bits, final String octets, final long packets,
            final int discontinuity, final String laterOctets, final long laterPackets, final Long bitRate,
            final Long packetRate) {
        assertThat(read(0, traffic(bits, octets, packets, 0)).getTraffic().getBitRate()).isNull();

        final var rates = read(10, traffic(bits, laterOctets, laterPackets, discontinuity)).getTraffic();

        assertThat(rates.getBitRate()).as(title).isEqualTo(bitRate == null ? null : Uint64.valueOf(bitRate));
        assertThat(rates.getPacketRate()).as(title).isEqualTo(packetRate == null ? null : Uint64.valueOf(packetRate));
    }

    @Test
    void readOfOtherTablesKeepsTheRate() {
        read(0, traffic(64, "0", 0, 0));
        read(10, traffic(64, "1250", 10, 0));

        assertThat(read(10, traffic(64, "1250", 10, 0)).getTraffic().getBitRate()).isEqualTo(Uint64.valueOf(1000));
    }

    @Test
    void restartLeavesNoRateEvenIfTheCounterIsHigher() {
        read(0, traffic(64, "0", 0, 0));
        meter.reset();

        assertThat(read(10, traffic(64, "1250", 10, 0)).getTraffic().getBitRate()).isNull();
    }

    @Test
    void narrowCounterOnFastPortGivesNoRate() {
        final var before = traffic(32, "0", 0, 0).getTraffic();
        final var after = traffic(32, "7500", 60, 0).getTraffic();

        assertThat(TrafficRates.between(before, after, Duration.ofMinutes(1), Uint64.valueOf(1_000_000_000)))
            .isEqualTo(TrafficRates.UNKNOWN);
        assertThat(TrafficRates.between(before, after, Duration.ofMinutes(1), Uint64.valueOf(100_000_000)).bits())
            .isEqualTo(Uint64.valueOf(1000));
    }

    @Test
    void availabilityAcrossAWrapOfTheTimers() {
        read(0, timers(4_294_967_000L, 4_294_966_900L, 100));

        final var tunnel = read(10, timers(704, 404, 300));

        assertThat(tunnel.getAvailability().getValue().doubleValue()).isEqualTo(80);
        assertThat(tunnel.getOnPrimary().getValue().doubleValue()).isEqualTo(25);
    }

    @Test
    void tunnelMadeAgainHasNoAvailability() {
        read(0, timers(500_000, 500_000, 500_000));

        assertThat(read(10, timers(300, 200, 200)).getAvailability()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"60, 0", "60, 170", "45, 20", "7, 299", "140, 100", "300, 10", "600, 10"})
    void countersThatMoveEveryFiveMinutesGiveTheSteadyRate(final int interval, final int phase) {
        for (int second = 0; second < 3600; second += interval) {
            final var rate = read(second, periodic((second + phase) / 300 * 300_000_000L + 1)).getTraffic()
                .getBitRate();

            if (rate != null || second >= 600 + interval) {
                assertThat(rate).as("at %s s", second).isEqualTo(Uint64.valueOf(8_000_000));
            }
        }
    }

    @Test
    void periodicCountersThatStopGiveZeroUnlessTheyNeverRan() {
        assertThat(IntStream.rangeClosed(0, 20).mapToObj(minute -> read(minute * 60L, periodic(0)).getTraffic()))
            .allMatch(traffic -> traffic.getBitRate() == null);
        read(1260, periodic(7500));
        assertThat(read(1320, periodic(15_000)).getTraffic().getBitRate()).isEqualTo(Uint64.valueOf(1000));
        assertThat(read(1500, periodic(15_000)).getTraffic().getBitRate()).isEqualTo(Uint64.ZERO);
    }

    @Test
    void aNewLspStartsItsCountersAfreshButNotItsTunnelsTimers() {
        read(0, onLsp(17, timers(0, 0, 0), "1000"));
        final var tunnel = read(10, onLsp(18, timers(1000, 1000, 1000), "2250"));

        assertThat(tunnel.getTraffic().getBitRate()).isNull();
        assertThat(tunnel.getAvailability().getValue().doubleValue()).isEqualTo(100);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"steady, Up, 0, 9000, 100", "went down, Down, 1, 250, 75", "came up, Up, 1, 250, 25",
        "flapped, Up, 2, 400, 40", "stayed down, Down, 0, 9000, 0"})
    void withoutATotalTheTransitionsGiveAvailability(final String title, final OperStatus status, final int transitions,
            final int inState, final double percent) {
        read(0, new TunnelBuilder().setAge(Uint32.valueOf(50_000)).setTransitions(Uint32.valueOf(280)));

        assertThat(read(10, new TunnelBuilder().setAge(Uint32.valueOf(51_000)).setOperStatus(status)
                .setTransitions(Uint32.valueOf(280 + transitions)).setTimeInState(Uint32.valueOf(inState)))
            .getAvailability().getValue().doubleValue()).as(title).isEqualTo(percent);
    }

    private static TunnelBuilder periodic(final long octets) {
        return new TunnelBuilder().setTraffic(new TrafficBuilder().setOctets(Uint64.valueOf(octets)).setPeriodic(true)
            .build());
    }

    private static TunnelBuilder onLsp(final int instance, final TunnelBuilder tunnel, final String octets) {
        return tunnel.setTunnelId(new TunnelIdBuilder().setInstance(Uint32.valueOf(instance)).build())
            .setTraffic(new TrafficBuilder().setOctets(Uint64.valueOf(octets))
                .setInstance(Set.of(Uint32.valueOf(instance))).build());
    }

    private Tunnel read(final long second, final TunnelBuilder tunnel) {
        final var at = Instant.ofEpochSecond(second);
        final var state = new DeviceBuilder().setName("pe1").setTunnel(BindingMap.of(tunnel.setName("t").build()));
        return meter.measure(state.build(), new ReadingTimes(at, at, at)).getTunnel().get(new TunnelKey("t"));
    }

    private static TunnelBuilder traffic(final int bits, final String octets, final long packets,
            final int discontinuity) {
        return new TunnelBuilder().setTraffic(new TrafficBuilder().setCounterBits(Uint8.valueOf(bits))
            .setOctets(Uint64.valueOf(octets)).setPackets(Uint64.valueOf(packets))
            .setDiscontinuity(Uint32.valueOf(discontinuity)).build());
    }

    private static TunnelBuilder timers(final long age, final long up, final long primary) {
        return new TunnelBuilder().setAge(Uint32.valueOf(age)).setTimeUp(Uint32.valueOf(up))
            .setPrimaryTimeUp(Uint32.valueOf(primary));
    }
}
