/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.common.text.LogSanitizer;
import io.mplste.spi.DeviceCredentials;
import io.mplste.spi.Southbound;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.opendaylight.aaa.encrypt.AAAEncryptionService;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.DataTreeModification;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Credentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.CredentialsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.CredentialsKey;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.Secret;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps credentials encrypted in the configuration datastore, and lists them, without secrets, in the operational one.
 * Those in an old format are migrated as soon as they are seen and can be decrypted, each in a transaction of its own.
 */
@Component(service = {CredentialSource.class, PortableCredentials.class}, immediate = true)
public final class CredentialStore implements CredentialSource, PortableCredentials, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CredentialStore.class);
    private static final Duration RETRY_INTERVAL = Duration.ofSeconds(2);

    private final StoredSecrets secrets;
    private final OperationalStore operational;
    private final Southbound southbound;
    private final KeyFile keyFile;
    private final CredentialCipher cipher;
    private final ExecutorService worker = NamedExecutors.serial("mplste-credentials");
    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-credentials-retry");
    /** The credentials that could not be decrypted, migrated or listed. No event signals a restored key file. */
    private final Set<String> retryNames = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean retryQueued = new AtomicBoolean();
    /** The last failure by name, so that a retry that fails the same way is not logged. Confined to the worker. */
    private final Map<String, String> failures = new HashMap<>();
    private final ListenerList<Consumer<String>> listeners = new ListenerList<>();
    private final List<Registration> registrations;

    @Activate
    public CredentialStore(@Reference final DataBroker broker, @Reference final DOMDataBroker domBroker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final OperationalStore operational,
            @Reference final RpcProviderService rpcs, @Reference final AaaEncryption aaa,
            @Reference final Southbound southbound) {
        this(broker, new StoredSecrets(domBroker, serializer), operational, rpcs, southbound, aaa::find,
            Path.of(System.getProperty("karaf.etc", "etc"), "mplste.key"));
    }

    CredentialStore(final DataBroker broker, final StoredSecrets secrets, final OperationalStore operational,
            final RpcProviderService rpcs, final Southbound southbound,
            final Supplier<Optional<AAAEncryptionService>> aaa, final Path keyPath) {
        this.southbound = southbound;
        this.secrets = secrets;
        this.operational = operational;
        keyFile = new KeyFile(keyPath);
        cipher = new CredentialCipher(keyFile, aaa);
        final SetCredentials set = input -> RpcReplies.reply(() -> supplyAsync(() -> set(input), worker));
        final DeleteCredentials delete = input -> RpcReplies.reply(() -> supplyAsync(() -> delete(input), worker));
        registrations = List.of(rpcs.registerRpcImplementations(set, delete),
            broker.registerTreeChangeListener(
                DataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, StoredSecrets.SECRETS.child(Secret.class)),
                this::onChanges));
        timer.scheduleWithFixedDelay(this::queueRetry, RETRY_INTERVAL.toMillis(), RETRY_INTERVAL.toMillis(),
            TimeUnit.MILLISECONDS);
    }

    @Override
    public DeviceCredentials load(final String name) throws CredentialsException {
        final var encrypted = secrets.read(name).orElseThrow(() ->
            new CredentialsException("No credentials are named '" + name + "': call set-credentials", null));
        try {
            return CredentialForm.decode(cipher.decrypt(name, encrypted)).toCredentials();
        } catch (CredentialsException e) {
            retryNames.add(name);
            throw e;
        }
    }

    @Override
    public byte[] toPortable(final String name, final byte[] encrypted) throws CredentialsException {
        return cipher.toCurrentFormat(name, encrypted);
    }

    @Override
    public Registration addListener(final Consumer<String> listener) {
        return listeners.add(listener);
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        timer.shutdownNow();
        worker.shutdownNow();
    }

    private SetCredentialsOutput set(final SetCredentialsInput input) {
        final var name = input.requireName();
        try {
            final var form = CredentialForm.of(input);
            southbound.checkCredentials(form.toCredentials());
            createKeyIfAbsent(name);
            secrets.put(name, cipher.encrypt(name, form.encode()));
        } catch (IllegalArgumentException e) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, e.getMessage(), e);
        } catch (CredentialsException | IOException e) {
            throw new ServiceException(ErrorTag.OPERATION_FAILED, e.getMessage(), e);
        }
        process(name, true);
        return new SetCredentialsOutputBuilder().build();
    }

    private void createKeyIfAbsent(final String name) throws CredentialsException {
        if (keyFile.exists()) {
            return;
        }
        final var others = secrets.othersThan(name);
        if (!others.isEmpty()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, keyFile + " is missing, and a new key would not"
                + " decrypt the credentials " + others + ". Put the file back. If it is lost, make a new one with "
                + "'(umask 077; head -c 32 /dev/urandom | base64 > " + keyFile + ")', and set all credentials again");
        }
        keyFile.create();
        LOG.info("Created {}. Keep a copy of it: stored and exported credentials cannot be decrypted without", keyFile);
    }

    private DeleteCredentialsOutput delete(final DeleteCredentialsInput input) {
        final var name = input.requireName();
        try {
            secrets.delete(name);
        } catch (IOException e) {
            throw new ServiceException(ErrorTag.OPERATION_FAILED, e.getMessage(), e);
        }
        process(name, true);
        return new DeleteCredentialsOutputBuilder().build();
    }

    private void onChanges(final List<DataTreeModification<Secret>> changes) {
        final var names = changes.stream()
            .filter(change -> !Objects.equals(change.getRootNode().dataBefore(), change.getRootNode().dataAfter()))
            .map(change -> change.getRootPath().path().firstKeyOf(Secret.class).getName()).distinct().toList();
        worker.execute(() -> names.forEach(name -> process(name, true)));
    }

    private void queueRetry() {
        if (!retryNames.isEmpty() && retryQueued.compareAndSet(false, true)) {
            worker.execute(() -> {
                retryQueued.set(false);
                List.copyOf(retryNames).forEach(name -> process(name, false));
            });
        }
    }

    /** Lists and migrates the credentials of this name, and notifies the listeners. A failure is retried later. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    private void process(final String name, final boolean changed) {
        retryNames.remove(name);
        try {
            listAndMigrate(name);
            failures.remove(name);
        } catch (CredentialsException | IOException | RuntimeException e) {
            retryNames.add(name);
            final var reason = String.valueOf(e.getMessage());
            if (!reason.equals(failures.put(name, reason))) {
                LOG.warn("The credentials {} will be tried again: {}", LogSanitizer.sanitize(name),
                    LogSanitizer.sanitize(reason));
            } else if (!changed) {
                return;
            }
        }
        listeners.notifyEach(listener -> listener.accept(name));
    }

    private void listAndMigrate(final String name) throws CredentialsException, IOException {
        final var path = InstanceIdentifier.create(Devices.class).child(Credentials.class, new CredentialsKey(name));
        final var encrypted = secrets.read(name).orElse(null);
        if (encrypted == null) {
            operational.delete(path).join();
            return;
        }
        final byte[] plain;
        try {
            plain = cipher.decrypt(name, encrypted);
        } catch (CredentialsException e) {
            operational.put(path, new CredentialsBuilder().setName(name).build()).join();
            throw e;
        }
        operational.put(path, CredentialForm.decode(plain).describe().setName(name).build()).join();
        if (CredentialCipher.needsMigration(encrypted)) {
            secrets.replace(name, encrypted, cipher.encrypt(name, plain));
            LOG.info("The credentials {} no longer need OpenDaylight's encryption service",
                LogSanitizer.sanitize(name));
        }
    }
}
