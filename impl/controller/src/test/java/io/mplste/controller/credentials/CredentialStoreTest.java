/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import static io.mplste.common.rpc.InMemoryRpcs.errorOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.primitives.Bytes;
import com.google.common.util.concurrent.Futures;
import io.mplste.common.datastore.DiffingOperationalStore;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.common.rpc.InMemoryRpcs;
import io.mplste.controller.fake.FakeSouthbound;
import io.mplste.spi.DeviceCredentials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.BadPaddingException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.aaa.encrypt.AAAEncryptionService;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SnmpVersion;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Credentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.CredentialsKey;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.Secret;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretKey;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

class CredentialStoreTest {
    private static final String KEY = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";
    /** The community "private" under the name "lab": a nonce, and what OpenSSL's AES-256-GCM makes of it. */
    private static final byte[] NONCE_AND_CIPHERTEXT = HexFormat.of().parseHex("0102030405060708090a0b0c"
        + "05ed2aa785e291f229a263471013ea284243e1fe97987023260f93a59a27425a0ebf634faa");
    private static final byte[] FORMAT_1 = Bytes.concat(new byte[] {1}, new KeyedService(7).encrypt(
        NONCE_AND_CIPHERTEXT));
    private static final byte[] FORMAT_2 = Bytes.concat(new byte[] {2}, NONCE_AND_CIPHERTEXT);
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final InMemoryBroker broker = new InMemoryBroker();
    private final List<Member> members = new CopyOnWriteArrayList<>();
    private volatile AAAEncryptionService aaa = new KeyedService(7);
    private Path key;

    /** Stands in for AAA, whose real ciphertext StoredConfigurationIT opens. */
    private record KeyedService(int key) implements AAAEncryptionService {
        @Override
        public byte[] encrypt(final byte[] data) {
            return Bytes.concat(new byte[] {(byte) key}, data);
        }

        @Override
        public byte[] decrypt(final byte[] data) throws BadPaddingException {
            if (data[0] != key) {
                throw new BadPaddingException();
            }
            return Arrays.copyOfRange(data, 1, data.length);
        }
    }

    private final class Member implements AutoCloseable {
        private final InMemoryRpcs rpcs = new InMemoryRpcs(broker);
        private final DiffingOperationalStore operational =
            new DiffingOperationalStore(broker.peer().dom(), broker.serializer());
        private final CredentialStore store;

        /** Only the transactions on secrets go through the hooks of this client. */
        Member(final InMemoryBroker client) {
            store = new CredentialStore(client.binding(), new StoredSecrets(client.dom(), client.serializer()),
                operational, rpcs.providers(), new FakeSouthbound(), () -> Optional.ofNullable(aaa), key);
            members.add(this);
        }

        String set(final String name, final String community) {
            return errorOf(rpcs.call(SetCredentials.class,
                new SetCredentialsInputBuilder().setName(name).setCommunity(community).build()));
        }

        String delete(final String name) {
            return errorOf(
                rpcs.call(DeleteCredentials.class, new DeleteCredentialsInputBuilder().setName(name).build()));
        }

        /** Returns once the work that was queued before has ended. */
        void drain() {
            assertThat(delete("absent")).startsWith("data-missing");
        }

        void assertLoads(final String name, final String community) throws CredentialsException {
            assertThat(store.load(name)).isEqualTo(new DeviceCredentials.Community(community));
        }

        @Override
        public void close() {
            store.close();
            operational.close();
            rpcs.close();
        }
    }

    @BeforeEach
    void writeKey(@TempDir final Path folder) throws IOException {
        key = Files.writeString(folder.resolve("mplste.key"), KEY + "\n");
    }

    @AfterEach
    void stop() {
        members.forEach(Member::close);
    }

    @Test
    void format2NeedsOnlyTheKeyFile() throws CredentialsException {
        aaa = null;
        store("lab", FORMAT_2);
        store("copy", FORMAT_2);
        final var member = new Member(broker);

        member.assertLoads("lab", "private");
        assertThat(member.set("new", "secret")).isEmpty();
        member.assertLoads("new", "secret");
        assertThatThrownBy(() -> member.store.load("copy")).hasMessageContaining("cannot be decrypted");
    }

    @Test
    void format1IsMigratedAtStartAndWhenItAppearsLater() throws CredentialsException {
        store("lab", FORMAT_1);
        final var member = new Member(broker);
        awaitFormat2();
        store("lab", FORMAT_1);
        awaitFormat2();

        aaa = new KeyedService(8);
        member.assertLoads("lab", "private");
    }

    @Test
    void aMigrationThatACrashCutShortIsMadeAfterTheRestart() throws CredentialsException {
        store("lab", FORMAT_1);
        final var crashing = broker.peer();
        final var reached = new CompletableFuture<Void>();
        crashing.onEveryCommit(commit -> {
            reached.complete(null);
            return Futures.immediateFailedFuture(new TransactionCommitFailedException("Gone"));
        });
        final var first = new Member(crashing);
        await().atMost(TIMEOUT).until(reached::isDone);
        first.assertLoads("lab", "private");
        first.close();
        assertThat(stored("lab")).contains(FORMAT_1);

        final var second = new Member(broker);
        awaitFormat2();
        second.assertLoads("lab", "private");
    }

    @Test
    void aMigrationIsTriedAgainAfterTheDatastoreFailed() {
        store("lab", FORMAT_1);
        broker.failReads(1);
        new Member(broker);

        awaitFormat2();
        assertThat(listed("lab").orElseThrow().getVersion()).isEqualTo(SnmpVersion.V2c);
    }

    @Test
    void ofTwoMembersThatMigrateAtOnceOneWins() throws CredentialsException {
        final var winner = new CompletableFuture<byte[]>();
        final var member = migrateAgainst(() -> {
            new Member(broker.peer());
            awaitFormat2();
            winner.complete(stored("lab").orElseThrow());
        });

        assertThat(stored("lab")).contains(winner.join());
        member.assertLoads("lab", "private");
    }

    @Test
    void aMigrationOverwritesNoNewerSecret() throws CredentialsException {
        final var newer = new CredentialCipher(new KeyFile(key), Optional::empty).encrypt("lab",
            CredentialForm.of(new SetCredentialsInputBuilder().setCommunity("newer").build()).encode());

        migrateAgainst(() -> store("lab", newer)).assertLoads("lab", "newer");
    }

    @Test
    void aMigrationBringsNoDeletedSecretBack() {
        store("other", FORMAT_2);
        migrateAgainst(() -> broker.delete(CONFIGURATION, path("lab")));

        assertThat(stored("lab")).isEmpty();
    }

    @Test
    void aMigrationBringsNotEvenTheLastSecretBack() {
        migrateAgainst(() -> broker.delete(CONFIGURATION, path("lab")));

        assertThat(stored("lab")).isEmpty();
    }

    @Test
    void whatCannotBeOpenedIsLeftAloneUntilItCan() throws IOException, CredentialsException {
        Files.delete(key);
        store("lab", FORMAT_1);
        final var member = new Member(broker);
        await().atMost(TIMEOUT).until(() -> listed("lab").isPresent());
        assertThatThrownBy(() -> member.store.load("lab")).hasMessageContaining("mplste.key is missing");
        aaa = null;
        Files.writeString(key, KEY);
        assertThatThrownBy(() -> member.store.load("lab")).hasMessageContaining("service, which is not running");
        aaa = new KeyedService(8);
        assertThatThrownBy(() -> member.store.load("lab")).hasMessageContaining("another key of OpenDaylight");
        member.drain();
        assertThat(stored("lab")).contains(FORMAT_1);

        aaa = new KeyedService(7);
        awaitFormat2();
        member.assertLoads("lab", "private");
    }

    @Test
    void noNewKeyIsMadeWhileOtherSecretsNeedTheOldOne() throws IOException, CredentialsException {
        Files.delete(key);
        store("lab", FORMAT_2);
        final var member = new Member(broker);

        assertThat(member.set("new", "secret")).startsWith("resource-denied").contains("is missing", "[lab]");
        assertThat(key).doesNotExist();
        assertThat(member.set("lab", "again")).isEmpty();
        member.assertLoads("lab", "again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "AAEC", "not a key"})
    void aDamagedKeyFileIsNamedAndLeftAlone(final String text) throws IOException {
        Files.writeString(key, text);

        assertThat(new Member(broker).set("lab", "private")).contains(key + " holds");
        assertThat(key).hasContent(text);
    }

    @ParameterizedTest
    @CsvSource({"'', unknown", "03aa, unknown", "02, damaged", "020102030405060708090a0b0c0d, damaged"})
    void aDamagedSecretIsNamed(final String hex, final String cause) {
        store("lab", HexFormat.of().parseHex(hex));

        assertThatThrownBy(() -> new Member(broker).store.load("lab")).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"the first device", "another device", "an edit"})
    void aDeleteGivesWayToADeviceThatBeginsToUseTheCredentials(final String write) throws CredentialsException {
        store("lab", FORMAT_2);
        if (!"the first device".equals(write)) {
            storeDevice("an edit".equals(write) ? "pe1" : "pe2", "other");
        }
        final var member = new Member(broker);
        broker.beforeNextCommit(() -> storeDevice("pe1", "lab"));

        assertThat(member.delete("lab")).startsWith("in-use").contains("pe1");
        member.assertLoads("lab", "private");
    }

    @Test
    void aDeleteGivesWayToAnAcknowledgedSet() throws CredentialsException {
        store("lab", FORMAT_2);
        final var member = new Member(broker);
        final var other = new Member(broker.peer());
        broker.beforeNextCommit(() -> assertThat(other.set("lab", "newer")).isEmpty());

        assertThat(member.delete("lab")).startsWith("in-use").contains("changed meanwhile");
        member.assertLoads("lab", "newer");
    }

    @Test
    void aDeleteLosesNoOtherWrite() throws CredentialsException {
        store("lab", FORMAT_2);
        final var member = new Member(broker);
        final var other = new Member(broker.peer());
        broker.beforeNextCommit(() -> assertThat(other.set("other", "secret")).isEmpty());
        broker.beforeNextCommit(() -> storeDevice("pe1", "other"));

        assertThat(member.delete("lab")).isEmpty();
        assertThat(stored("lab")).isEmpty();
        member.assertLoads("other", "secret");
        assertThat(broker.read(CONFIGURATION, devicePath("pe1"))).isPresent();
        await().atMost(TIMEOUT).until(() -> listed("lab").isEmpty());
    }

    @Test
    void aSetOutlastsAConcurrentDelete() throws CredentialsException {
        store("lab", FORMAT_2);
        final var member = new Member(broker);
        final var other = new Member(broker.peer());
        broker.beforeNextCommit(() -> assertThat(other.delete("lab")).isEmpty());

        assertThat(member.set("lab", "newer")).isEmpty();
        member.assertLoads("lab", "newer");
    }

    /** Lets a rival write after a migration has read, and returns once that migration has ended. */
    private Member migrateAgainst(final Runnable rival) {
        store("lab", FORMAT_1);
        final var done = new CompletableFuture<Void>();
        broker.beforeNextCommit(() -> {
            rival.run();
            done.complete(null);
        });
        final var member = new Member(broker);
        await().atMost(TIMEOUT).until(done::isDone);
        member.drain();
        return member;
    }

    private void awaitFormat2() {
        await().atMost(TIMEOUT).until(() -> stored("lab").orElseThrow()[0] == 2);
    }

    private void store(final String name, final byte[] encrypted) {
        broker.put(CONFIGURATION, path(name), new SecretBuilder().setName(name).setSealed(encrypted).build());
    }

    private void storeDevice(final String name, final String credentials) {
        broker.put(CONFIGURATION, devicePath(name),
            new DeviceBuilder().setName(name).setHost("127.0.0.1").setCredentials(credentials).build());
    }

    private Optional<byte[]> stored(final String name) {
        return broker.read(CONFIGURATION, path(name)).map(Secret::getSealed);
    }

    private Optional<Credentials> listed(final String name) {
        return broker.read(OPERATIONAL,
            InstanceIdentifier.create(Devices.class).child(Credentials.class, new CredentialsKey(name)));
    }

    private static InstanceIdentifier<Secret> path(final String name) {
        return StoredSecrets.SECRETS.child(Secret.class, new SecretKey(name));
    }

    private static InstanceIdentifier<Device> devicePath(final String name) {
        return InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey(name));
    }
}
