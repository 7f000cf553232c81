/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import static java.util.Objects.requireNonNull;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import io.mplste.api.ServiceException;
import io.mplste.controller.datastore.BlockingTransactions;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.Secrets;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.SecretsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.Secret;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretKey;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** The transactions on the encrypted credentials. They block, and are safe against those of other cluster members. */
final class StoredSecrets {
    static final InstanceIdentifier<Secrets> SECRETS = InstanceIdentifier.create(Secrets.class);

    private static final YangInstanceIdentifier SECRETS_PATH = YangInstanceIdentifier.of(Secrets.QNAME);
    private static final YangInstanceIdentifier DEVICES_PATH = YangInstanceIdentifier.of(Devices.QNAME);
    private static final int MAX_NAMES_SHOWN = 10;

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;

    StoredSecrets(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer) {
        this.broker = broker;
        this.serializer = serializer;
    }

    Optional<byte[]> read(final String name) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return readIn(transaction, name);
        }
    }

    /** The first few names besides this one. */
    List<String> othersThan(final String name) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return readAll(transaction).keySet().stream().map(SecretKey::getName).filter(other -> !name.equals(other))
                .sorted().limit(MAX_NAMES_SHOWN).toList();
        }
    }

    void put(final String name, final byte[] encrypted) throws IOException {
        BlockingTransactions.commit(broker, transaction -> putIn(transaction, name, encrypted));
    }

    /** Replaces credentials, unless they were set again or deleted since they were read. */
    void replace(final String name, final byte[] expected, final byte[] encrypted) throws IOException {
        BlockingTransactions.commit(broker, transaction -> {
            if (readIn(transaction, name).filter(stored -> Arrays.equals(stored, expected)).isPresent()) {
                putIn(transaction, name, encrypted);
            }
        });
    }

    /** Deletes credentials, or throws a {@link ServiceException} if a device uses them or they are set meanwhile. */
    void delete(final String name) throws IOException {
        final var expected = read(name).orElseThrow(() -> missing(name));
        BlockingTransactions.commit(broker, transaction -> {
            final var secrets = new HashMap<>(readAll(transaction));
            final var removed = secrets.remove(new SecretKey(name));
            if (removed == null) {
                throw missing(name);
            }
            if (!Arrays.equals(removed.getSealed(), expected)) {
                throw new ServiceException(ErrorTag.IN_USE, "The credentials '" + name + "' were changed meanwhile");
            }
            final var devices = BlockingTransactions.read(transaction, DEVICES_PATH).orElseGet(() ->
                ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(Devices.QNAME)).build());
            requireUnused(name, (Devices) decode(DEVICES_PATH, devices));

            // Neither a read nor a delete conflicts with a concurrent write, but a put of the tree that was read does
            transaction.put(CONFIGURATION, DEVICES_PATH, devices);
            transaction.put(CONFIGURATION, SECRETS_PATH,
                serializer.toNormalizedDataObject(SECRETS, new SecretsBuilder().setSecret(secrets).build()).node());
        });
    }

    private static void requireUnused(final String name, final Devices devices) {
        final var users = devices.nonnullDevice().values().stream()
            .filter(device -> CredentialSource.isUsedBy(name, device))
            .map(DeviceSettings::getName).sorted().limit(MAX_NAMES_SHOWN).toList();
        if (!users.isEmpty()) {
            throw new ServiceException(ErrorTag.IN_USE, "The credentials '" + name + "' are used by devices: " + users);
        }
    }

    private void putIn(final DOMDataTreeReadWriteTransaction transaction, final String name, final byte[] encrypted) {
        final var entry = serializer.toNormalizedDataObject(pathOf(name),
            new SecretBuilder().setName(name).setSealed(encrypted).build());
        transaction.put(CONFIGURATION, entry.path(), entry.node());
    }

    private Optional<byte[]> readIn(final DOMDataTreeReadOperations transaction, final String name) {
        final var path = serializer.toYangInstanceIdentifier(pathOf(name));
        return BlockingTransactions.read(transaction, path).map(node -> ((Secret) decode(path, node)).requireSealed());
    }

    private Map<SecretKey, Secret> readAll(final DOMDataTreeReadOperations transaction) {
        return BlockingTransactions.read(transaction, SECRETS_PATH)
            .map(node -> ((Secrets) decode(SECRETS_PATH, node)).nonnullSecret()).orElse(Map.of());
    }

    private DataObject decode(final YangInstanceIdentifier path, final NormalizedNode node) {
        return requireNonNull(serializer.fromNormalizedNode(path, node)).getValue();
    }

    private static InstanceIdentifier<Secret> pathOf(final String name) {
        return SECRETS.child(Secret.class, new SecretKey(name));
    }

    private static ServiceException missing(final String name) {
        return new ServiceException(ErrorTag.DATA_MISSING, "No credentials are named '" + name + "'");
    }
}
