/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.backup;

import static io.mplste.common.rpc.InMemoryRpcs.errorOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import com.google.common.util.concurrent.Futures;
import com.google.gson.JsonParser;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.common.rpc.InMemoryRpcs;
import io.mplste.controller.credentials.PortableCredentials;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.Export;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ExportInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.Import;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ImportInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.UnfinishedImport;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.Secrets;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.Secret;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretKey;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

class BackupServiceTest {
    private static final String CONTENT = """
        {"mplste-secrets:secrets":{"secret":[{"name":"lab","sealed":"AgM="}]},
         "mplste-intent:audit-log":{"last-id":"41","record":[{"id":"41","device":"pe1","comment":"Zürich <1>",
           "set":[{"sequence":2},{"sequence":3},{"sequence":1}]}]},
         "mplste-intent:intent":{"device":[{"name":"pe1","notifications":{},
           "ftn-map":[{"interface":"ge0","rule":["c","a","b"]}]}]},
         "mplste-ownership:ownership":{"device":[{"name":"pe1",
           "row":[{"table":"T","index":"1","item-kind":"ftn-rule","item-name":"a","role":"rule","borrowed":{}}],
           "applied":{"notifications":{},"ftn-map":[{"interface":"ge0","rule":["c","a","b"]}]}}]},
         "mplste-planning:maintenance":{"window":[{"name":"w","link":["l"],
           "start":"2027-01-09T01:00:00Z","end":"2027-01-09T03:00:00Z"}]},
         "mplste-detours:detours":{
           "window":[{"name":"w","announced":"drained","stranded":0,"link":[{"id":"l","address":"10.0.0.2"}]}],
           "tunnel":[{"device":"pe1","name":"t","path":[{"name":"main","destination":"192.0.2.2","window":["w"],
             "original":{"cost":"10","router":["pe1","pe2"],"hop":[{"index":1,"address":"10.0.0.2"}]},
             "current":{"hop":[{"index":1,"interface-id":7}]},"released":"2027-01-09T03:00:00Z",
             "move":{"since":"2027-01-09T01:00:00Z","bandwidth":"1000","hop":[{"index":1,"address":"10.0.0.2"}]}}]}]},
         "mplste-devices:devices":{"device":[{"name":"pe1","host":"127.0.0.1","credentials":"lab"}]}}""";
    /** So small that each entry needs a transaction of its own. */
    private static final long TINY_STEPS = 1;

    private final InMemoryBroker broker = new InMemoryBroker();
    private final List<AutoCloseable> running = new CopyOnWriteArrayList<>();
    private volatile PortableCredentials credentials = (name, sealed) -> sealed;

    @AfterEach
    void stop() throws Exception {
        for (var part : running) {
            part.close();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {ImportPlan.STEP_BYTES, 200, TINY_STEPS})
    void whatIsImportedIsExportedAgain(final long stepBytes) throws IOException {
        final var rpcs = start(broker, stepBytes);

        assertThat(importing(rpcs, CONTENT)).isEmpty();

        assertHolds(rpcs, CONTENT);
        assertThat(broker.read(CONFIGURATION, InstanceIdentifier.create(UnfinishedImport.class))).isEmpty();
        assertThat(importing(rpcs, CONTENT)).startsWith("data-exists").contains("mplste-devices:devices");
    }

    @Test
    void anImportIsOneTransaction() {
        final var commits = new AtomicInteger();
        broker.onEveryCommit(commit -> {
            commits.incrementAndGet();
            return commit.get();
        });

        assertThat(importing(start(broker, ImportPlan.STEP_BYTES), CONTENT)).isEmpty();
        assertThat(commits).hasValue(1);
    }

    @Test
    void anEmptyInstallationIsExportedAndImported() throws IOException {
        final var rpcs = start(broker, ImportPlan.STEP_BYTES);

        assertHolds(rpcs, "{}");
        assertThat(importing(rpcs, "{}")).isEmpty();
    }

    @Test
    void anExportIsOneSnapshotWithPortableCredentials() throws IOException {
        final var rpcs = start(broker, ImportPlan.STEP_BYTES);
        importing(rpcs, CONTENT);
        credentials = (name, sealed) -> {
            storeDevice();
            return new byte[] {2, 4};
        };

        assertHolds(rpcs, CONTENT.replace("AgM=", "AgQ="));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "port":0,"host"       | not what this release stores
        "colour":"red","host" | colour
        "status":{},"host"    | status
        "source-address"      | host
        """)
    void badDataIsNamedAndNothingIsStored(final String inPlaceOfHost, final String cause) throws IOException {
        for (var stepBytes : List.of(ImportPlan.STEP_BYTES, TINY_STEPS)) {
            final var rpcs = start(broker, stepBytes);

            assertThat(importing(rpcs, CONTENT.replace("\"host\"", inPlaceOfHost))).contains(cause);
            assertHolds(rpcs, "{}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{}{}", "{", "{\"mplste-backup:unfinished-import\":{\"id\":\"x\"}}"})
    void otherContentIsRefused(final String content) {
        assertThat(importing(start(broker, TINY_STEPS), content)).startsWith("invalid-value");
    }

    @Test
    void aDamagedExportIsRefused() throws IOException {
        final var rpcs = start(broker, ImportPlan.STEP_BYTES);
        final var whole = gzip(CONTENT);
        for (int length = 0; length < whole.length; length++) {
            assertThat(importing(rpcs, input(CONTENT).setContent(Arrays.copyOf(whole, length))))
                .startsWith("invalid-value").contains("truncated");
        }
        whole[whole.length / 2] ^= 1;

        assertThat(importing(rpcs, input(CONTENT).setContent(whole))).containsAnyOf("damaged", "truncated");
        assertThat(importing(rpcs, input(CONTENT).setFormat(Uint32.TWO))).contains("unknown format 2");
        assertThat(importing(rpcs, input(CONTENT).setContent(null))).contains("lacks its content");
        assertHolds(rpcs, "{}");
    }

    @Test
    void contentThatInflatesPastTheLimitIsRefused() {
        // Members of gzip can follow each other
        final var mebibyte = gzip(" ".repeat(1 << 20));
        final var content = com.google.common.primitives.Bytes.concat(
            Collections.nCopies(513, mebibyte).toArray(byte[][]::new));

        assertThat(importing(start(broker, TINY_STEPS), input("").setContent(content))).contains("limit of 512 MiB");
    }

    @Test
    void withoutCredentialsThoseOfTheInstallationStay() throws IOException {
        final var rpcs = start(broker, ImportPlan.STEP_BYTES);
        broker.put(CONFIGURATION, InstanceIdentifier.create(Secrets.class).child(Secret.class, new SecretKey("lab")),
            new SecretBuilder().setName("lab").setSealed(new byte[] {2, 4}).build());

        assertThat(importing(rpcs, CONTENT)).startsWith("data-exists").contains("mplste-secrets:secrets");
        assertThat(importing(rpcs, input(CONTENT).setWithoutCredentials(true))).isEmpty();
        assertHolds(rpcs, CONTENT.replace("AgM=", "AgQ="));
    }

    @ParameterizedTest
    @CsvSource({"4194304, 0", "1, 0", "1, 3", "1, 8"})
    void aDeviceThatIsAddedMeanwhileStopsTheImport(final long stepBytes, final int step) throws IOException {
        final var rpcs = start(broker, stepBytes);
        skipCommits(step);
        broker.beforeNextCommit(this::storeDevice);

        assertThat(importing(rpcs, CONTENT)).startsWith("data-exists");
        assertHolds(rpcs, """
            {"mplste-devices:devices":{"device":[{"name":"new","host":"127.0.0.1","credentials":"other"}]}}""");
    }

    @Test
    void aRefusedStepTakesTheEarlierOnesBack() throws IOException {
        final var rpcs = start(broker, TINY_STEPS);
        skipCommits(6);
        broker.onNextCommit(commit -> Futures.immediateFailedFuture(
            new DataValidationFailedException(YangInstanceIdentifier.class, YangInstanceIdentifier.of(), "Too long")));

        assertThat(importing(rpcs, CONTENT)).contains("Too long");
        assertHolds(rpcs, "{}");
    }

    @Test
    void afterACrashOnlyTheSameExportIsTaken() throws IOException {
        final var rpcs = start(broker, TINY_STEPS);
        skipCommits(6);
        broker.onEveryCommit(commit -> Futures.immediateFailedFuture(new TransactionCommitFailedException("Gone")));
        assertThat(importing(rpcs, CONTENT)).contains("import the same export again");
        broker.onEveryCommit(commit -> commit.get());
        assertThat(broker.read(CONFIGURATION, InstanceIdentifier.create(Intent.class))).isPresent();
        assertThat(broker.read(CONFIGURATION, InstanceIdentifier.create(Devices.class))).isEmpty();

        assertThat(importing(rpcs, CONTENT.replace("ge0", "ge1"))).startsWith("data-exists");
        assertThat(importing(rpcs, CONTENT)).isEmpty();
        assertHolds(rpcs, CONTENT);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0, true", "3, false", "3, true"})
    void aStepThatTimesOutIsMadeOnce(final int step, final boolean stored) throws IOException {
        final var rpcs = start(broker, TINY_STEPS);
        skipCommits(step);
        broker.onNextCommit(commit -> {
            if (stored) {
                Futures.getUnchecked(commit.get());
            }
            return Futures.immediateFailedFuture(new TransactionCommitFailedException("Timed out"));
        });

        assertThat(importing(rpcs, CONTENT)).isEmpty();
        assertHolds(rpcs, CONTENT);
    }

    @Test
    void ofTwoMembersThatImportAtOnceOneFinishes() throws IOException {
        final var rpcs = start(broker, TINY_STEPS);
        final var other = start(broker.peer(), TINY_STEPS);
        skipCommits(6);
        broker.beforeNextCommit(() -> assertThat(importing(other, CONTENT)).isEmpty());

        assertThat(importing(rpcs, CONTENT)).contains("Another import");
        assertHolds(rpcs, CONTENT);
    }

    private InMemoryRpcs start(final InMemoryBroker client, final long stepBytes) {
        final var rpcs = new InMemoryRpcs(client);
        running.add(new BackupService(client.dom(), client.serializer(), client::schema,
            (name, sealed) -> credentials.toPortable(name, sealed), rpcs.providers(), stepBytes));
        running.add(rpcs);
        return rpcs;
    }

    private void skipCommits(final int count) {
        IntStream.range(0, count).forEach(any -> broker.onNextCommit(commit -> commit.get()));
    }

    private void storeDevice() {
        broker.put(CONFIGURATION, InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey("new")),
            new DeviceBuilder().setName("new").setHost("127.0.0.1").setCredentials("other").build());
    }

    private static String importing(final InMemoryRpcs rpcs, final String content) {
        return importing(rpcs, input(content));
    }

    private static String importing(final InMemoryRpcs rpcs, final ImportInputBuilder input) {
        return errorOf(rpcs.call(Import.class, input.build()));
    }

    private static ImportInputBuilder input(final String content) {
        return new ImportInputBuilder().setFormat(Uint32.ONE).setContent(gzip(content));
    }

    private static void assertHolds(final InMemoryRpcs rpcs, final String content) throws IOException {
        final var result = rpcs.call(Export.class, new ExportInputBuilder().build());
        assertThat(errorOf(result)).isEmpty();
        assertThat(result.getResult().getFormat()).isEqualTo(Uint32.ONE);
        try (var in = new GZIPInputStream(new ByteArrayInputStream(result.getResult().getContent()))) {
            assertThat(JsonParser.parseString(new String(in.readAllBytes(), StandardCharsets.UTF_8)))
                .isEqualTo(JsonParser.parseString(content));
        }
    }

    private static byte[] gzip(final String text) {
        final var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
