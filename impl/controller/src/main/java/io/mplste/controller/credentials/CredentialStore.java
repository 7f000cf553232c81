/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import io.mplste.controller.store.Configuration;
import io.mplste.controller.store.Futures;
import io.mplste.controller.store.OperationalStore;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.store.RpcReplies;
import io.mplste.controller.support.Listeners;
import io.mplste.controller.support.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.opendaylight.aaa.encrypt.AAAEncryptionService;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Credentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.CredentialsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.CredentialsKey;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.Secrets;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.Secret;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps credentials sealed in the configuration datastore, and lists them, without secrets, in the operational one. */
@Component(service = CredentialSource.class, immediate = true)
public final class CredentialStore implements CredentialSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CredentialStore.class);
    private static final InstanceIdentifier<Secrets> SECRETS = InstanceIdentifier.create(Secrets.class);
    private static final int KEY_CHECK_SECONDS = 2;

    private final DataBroker broker;
    private final OperationalStore operational;
    private final Sealer sealer;
    private final ExecutorService worker = Workers.serial("mplste-credentials");
    /** Those that could not be decrypted when they were last needed. */
    private final Set<String> unreadable = ConcurrentHashMap.newKeySet();
    private final Listeners<Consumer<String>> listeners = new Listeners<>();
    private final AtomicBoolean keyCheckDue = new AtomicBoolean();
    private final List<Registration> registrations;

    @Activate
    public CredentialStore(@Reference final DataBroker broker, @Reference final OperationalStore operational,
            @Reference final RpcProviderService rpcs, @Reference final AAAEncryptionService encryption) {
        this(broker, operational, rpcs, encryption, Path.of(System.getProperty("karaf.etc", "etc"), "mplste.key"));
    }

    public CredentialStore(final DataBroker broker, final OperationalStore operational, final RpcProviderService rpcs,
            final AAAEncryptionService encryption, final Path keyFile) {
        this.broker = broker;
        this.operational = operational;
        sealer = new Sealer(encryption, keyFile);
        final SetCredentials set = input -> RpcReplies.reply(() -> supplyAsync(() -> set(input), worker));
        final DeleteCredentials delete = input -> RpcReplies.reply(() -> supplyAsync(() -> delete(input), worker));
        registrations = List.of(rpcs.registerRpcImplementations(set, delete),
            broker.registerTreeChangeListener(
                DataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, SECRETS.child(Secret.class)),
                changes -> changes.stream()
                    .map(change -> change.getRootPath().path().firstKeyOf(Secret.class).getName())
                    .forEach(name -> worker.execute(() -> announce(name)))));
    }

    @Override
    public io.mplste.snmp.Credentials load(final String name) throws CredentialsException {
        final var secret = Configuration.read(broker, secretPath(name)).orElseThrow(() ->
            new CredentialsException("No credentials are named '" + name + "': call set-credentials", null));
        return open(secret).toCredentials();
    }

    @Override
    public Registration addListener(final Consumer<String> listener) {
        return listeners.add(listener);
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        worker.shutdownNow();
    }

    private SetCredentialsOutput set(final SetCredentialsInput input) {
        final var name = input.requireName();
        final byte[] sealed;
        try {
            sealed = sealer.seal(name, CredentialForm.of(input).encode());
        } catch (IllegalArgumentException e) {
            throw new RpcFailure(ErrorTag.INVALID_VALUE, e.getMessage(), e);
        } catch (CredentialsException e) {
            throw new RpcFailure(ErrorTag.OPERATION_FAILED, e.getMessage(), e);
        }
        final var transaction = broker.newWriteOnlyTransaction();
        transaction.put(LogicalDatastoreType.CONFIGURATION, secretPath(name),
            new SecretBuilder().setName(name).setSealed(sealed).build());
        Futures.toCompletable(transaction.commit()).join();
        list(name).join();
        return new SetCredentialsOutputBuilder().build();
    }

    private DeleteCredentialsOutput delete(final DeleteCredentialsInput input) {
        final var name = input.requireName();
        if (Configuration.read(broker, secretPath(name)).isEmpty()) {
            throw new RpcFailure(ErrorTag.DATA_MISSING, "No credentials are named '" + name + "'");
        }
        final var users = Configuration.read(broker, InstanceIdentifier.create(Devices.class)).stream()
            .flatMap(devices -> devices.nonnullDevice().values().stream())
            .filter(device -> CredentialSource.isUsedBy(name, device))
            .map(DeviceSettings::getName).sorted().limit(10).toList();
        if (!users.isEmpty()) {
            throw new RpcFailure(ErrorTag.IN_USE, "The credentials '" + name + "' are used by devices: " + users);
        }
        final var transaction = broker.newWriteOnlyTransaction();
        transaction.delete(LogicalDatastoreType.CONFIGURATION, secretPath(name));
        Futures.toCompletable(transaction.commit()).join();
        list(name).join();
        return new DeleteCredentialsOutputBuilder().build();
    }

    /** Nothing tells when the key file is put back, so what could not be decrypted is tried again. */
    private void checkKeyLater() {
        if (!unreadable.isEmpty() && keyCheckDue.compareAndSet(false, true)) {
            CompletableFuture.runAsync(this::checkKey, CompletableFuture.delayedExecutor(KEY_CHECK_SECONDS,
                TimeUnit.SECONDS, worker)).whenComplete((done, failure) -> {
                    keyCheckDue.set(false);
                    checkKeyLater();
                });
        }
    }

    private void checkKey() {
        for (var name : List.copyOf(unreadable)) {
            if (Configuration.read(broker, secretPath(name)).map(this::opens).orElse(true)) {
                unreadable.remove(name);
                announce(name);
            }
        }
    }

    private boolean opens(final Secret secret) {
        try {
            return open(secret) != null;
        } catch (CredentialsException e) {
            return false;
        }
    }

    private void announce(final String name) {
        list(name);
        listeners.tell(listener -> listener.accept(name));
    }

    private CompletableFuture<Void> list(final String name) {
        final var path = InstanceIdentifier.create(Devices.class).child(Credentials.class, new CredentialsKey(name));
        return Configuration.read(broker, secretPath(name))
            .map(secret -> operational.put(path, describe(secret).setName(name).build()))
            .orElseGet(() -> operational.delete(path));
    }

    private CredentialsBuilder describe(final Secret secret) {
        try {
            return open(secret).describe();
        } catch (CredentialsException e) {
            LOG.warn("Stored credentials cannot be opened", e);
            return new CredentialsBuilder();
        }
    }

    private CredentialForm open(final Secret secret) throws CredentialsException {
        try {
            return CredentialForm.decode(sealer.open(secret.requireName(), secret.requireSealed()));
        } catch (CredentialsException e) {
            unreadable.add(secret.requireName());
            checkKeyLater();
            throw e;
        }
    }

    private static InstanceIdentifier<Secret> secretPath(final String name) {
        return SECRETS.child(Secret.class, new SecretKey(name));
    }
}
